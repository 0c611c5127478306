"""Chooses the checks that are printed in full, and gathers what it takes to redo each."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext

from assessments.presentation import numbers
from assessments.presentation.actions import FORCE_HEADINGS, action_label
from assessments.presentation.outcomes import Check, is_computed, severity
from assessments.reports.document.loads import VERTICAL_ACTIONS, combination_numbers
from assessments.reports.document.tables import Column, Scenario, Table, figure, scenario_title


@dataclass(frozen=True)
class Sheet:
    anchor: str
    scenario: str
    check: Check
    combination_name: str
    combination: Mapping[str, Any] | None
    forces: Table


def sheets(scenarios: Sequence[Scenario]) -> list[Sheet]:
    found: list[Sheet] = []
    names = combination_numbers(scenarios)
    for scenario in scenarios:
        combinations = {each["id"]: each for each in scenario["combinations"]}
        for check in _governing(scenario["checks"]):
            if "steps" not in check:
                raise ValueError("The report needs a result with steps: use to_dict(explain=True).")
            combination = combinations.get(check["combination"])
            forces = _forces(scenario, check["element"], combination["factors"] if combination else {})
            name = names.get(check["combination"], "")
            found.append(Sheet(f"sheet-{len(found) + 1}", scenario_title(scenario), check, name, combination, forces))
    return found


def _governing(checks: Sequence[Check]) -> list[Check]:
    """The worst of each kind, and the worst failure that the extension causes, which an old one may overshadow."""
    by_kind: dict[str, list[Check]] = defaultdict(list)
    for check in filter(is_computed, checks):
        by_kind[check["check"]].append(check)
    worst = [max(each, key=severity) for each in by_kind.values()]
    caused = [each for each in checks if each["status"] == "fail" and each.get("origin") == "extension"]
    if caused and (newest := max(caused, key=severity)) not in worst:
        worst.append(newest)
    return worst


def _forces(scenario: Scenario, element: str, factors: Mapping[str, float]) -> Table:
    """What the analysis found at the element's base, less the winds and extra loads that the combination lacks."""
    actions = {*VERTICAL_ACTIONS, *factors}
    rows = [each for each in scenario["forces"] if each["element"] == element and each["action"] in actions]
    keys = [key for key in FORCE_HEADINGS if any(each.get(key) for each in rows)]
    return Table(
        [
            Column(gettext("Whole element at its base, unfactored"), 2.4),
            *(figure(action_label(each["action"])) for each in rows),
        ],
        [[FORCE_HEADINGS[key], *(numbers.number(each.get(key, 0), 1) for each in rows)] for key in keys],
    )
