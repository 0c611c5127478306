"""Adding, changing and removing scenarios."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

import calcs
from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.audit import record_edit
from assessments.projects.errors import Invalid
from assessments.projects.models import Action, Property, User
from assessments.scenarios.access import access_scenario
from assessments.scenarios.inputs import compose, newest_revision
from assessments.scenarios.models import Scenario


@transaction.atomic
def add_scenario(property_id: int, *, by: User, given: dict[str, Any]) -> Scenario:
    """`given` has the keys of a scenario in the building file."""
    return _save(Scenario(property=access_property(by, property_id, CONSULTANTS, lock=True)), given, by)


@transaction.atomic
def change_scenario(scenario_id: int, *, by: User, given: dict[str, Any]) -> Scenario:
    return _save(access_scenario(by, scenario_id, CONSULTANTS, lock=True), given, by)


def _save(scenario: Scenario, given: dict[str, Any], by: User) -> Scenario:
    prop = scenario.property
    before = scenario.as_input()
    scenario.take_input(given)
    if prop.scenarios.filter(key=scenario.key).exclude(pk=scenario.pk).exists():
        raise Invalid("id", _("Another scenario has this id."))
    compose(newest_revision(prop), [scenario.as_input()], load_paths=True)
    if scenario.as_input() != before:
        scenario.save()
        record_edit(Action.SCENARIO_SAVED, scenario, by=by, prop=prop)
    return scenario


@transaction.atomic
def remove_scenario(scenario_id: int, *, by: User) -> Property:
    scenario = access_scenario(by, scenario_id, CONSULTANTS, lock=True)
    scenario.delete()
    record_edit(Action.SCENARIO_REMOVED, scenario, by=by, prop=scenario.property)
    return scenario.property


def import_scenarios(prop: Property, building: calcs.Building) -> bool:
    """Part of an upload, under its lock: the file's scenarios replace their namesakes. True if any changed."""
    stored = {scenario.key: scenario for scenario in prop.scenarios.all()}
    changed = False
    for given in building.to_dict().get("scenarios", []):
        scenario = stored.get(given["id"]) or Scenario(property=prop)
        before = scenario.as_input()
        scenario.take_input(given)
        if scenario.as_input() != before:
            scenario.save()
            changed = True
    return changed
