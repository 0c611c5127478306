"""Scenarios and runs, reached through their property."""

from collections.abc import Collection

from django.db.models import Prefetch, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from assessments.projects.access import ENGINEERS, access_property
from assessments.projects.errors import Refused
from assessments.projects.models import Property, User
from assessments.scenarios.models import Run, Scenario, ScenarioResult


def outcomes_at(path: str) -> "Prefetch[str]":
    """Each scenario's verdict and counts, without its checks."""
    return Prefetch(path, ScenarioResult.objects.defer("packed"))


def _runs() -> QuerySet[Run]:
    runs = Run.objects.select_related("property", "job", "revision", "started_by")
    return runs.defer("packed_input", "revision__content").prefetch_related(outcomes_at("outcomes"))


def runs_of(prop: Property) -> QuerySet[Run]:
    return _runs().filter(property=prop)


def access_run(user: User, run_id: int, roles: Collection[str] = ENGINEERS, *, lock: bool = False) -> Run:
    run = get_object_or_404(_runs(), pk=run_id)
    run.property = access_property(user, run.property_id, roles, lock=lock)
    return run


def access_finished_run(user: User, run_id: int, roles: Collection[str] = ENGINEERS, *, lock: bool = False) -> Run:
    run = access_run(user, run_id, roles, lock=lock)
    if not run.job.done:
        raise Refused(_("This run has no result."))
    return run


def access_scenario(user: User, scenario_id: int, roles: Collection[str], *, lock: bool = False) -> Scenario:
    property_id = get_object_or_404(Scenario, pk=scenario_id).property_id
    prop = access_property(user, property_id, roles, lock=lock)
    return get_object_or_404(prop.scenarios, pk=scenario_id)  # read again, now under the lock
