"""Chooses the checks that are printed in full, and gathers what it takes to redo each."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext

from assessments.presentation import numbers
from assessments.presentation.outcomes import Check, is_computed, severity
from assessments.reports.document.loads import action_label, factors_text
from assessments.reports.document.tables import Column, Scenario, Table, figure, scenario_title

FORCES = {"N_kN": "N, kN", "V_kN": "V, kN", "M_kNm": "M, kNm", "Vx_kN": "Vx, kN", "Vy_kN": "Vy, kN"}


@dataclass(frozen=True)
class Sheet:
    anchor: str
    scenario: str
    check: Check
    combination: Mapping[str, Any] | None
    forces: Table

    @property
    def factors(self) -> str:
        return factors_text(self.combination["factors"]) if self.combination else ""


def sheets(scenarios: Sequence[Scenario]) -> list[Sheet]:
    """In each scenario, the worst of each kind of check."""
    found: list[Sheet] = []
    for scenario in scenarios:
        by_kind: dict[str, list[Check]] = defaultdict(list)
        for check in filter(is_computed, scenario["checks"]):
            by_kind[check["check"]].append(check)
        combinations = {each["id"]: each for each in scenario["combinations"]}
        for checks in by_kind.values():
            worst = max(checks, key=severity)
            if "steps" not in worst:
                raise ValueError("The report needs a result with steps: use to_dict(explain=True).")
            combination = combinations.get(worst["combination"])
            forces = _forces(scenario, worst["element"], combination["factors"] if combination else {})
            found.append(Sheet(f"sheet-{len(found) + 1}", scenario_title(scenario), worst, combination, forces))
    return found


def _forces(scenario: Scenario, element: str, factors: Mapping[str, float]) -> Table:
    """The actions of the governing combination, as the analysis found them at the element's base."""
    rows = [each for each in scenario["forces"] if each["element"] == element and factors.get(each["action"])]
    keys = [key for key in FORCES if any(each.get(key) for each in rows)]
    return Table(
        [
            Column(gettext("Whole element at its base, unfactored"), 2.4),
            *(figure(action_label(each["action"])) for each in rows),
        ],
        [[FORCES[key], *(numbers.number(each.get(key, 0), 1) for each in rows)] for key in keys],
    )
