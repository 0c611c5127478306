"""What is not verified, grouped by check and reason."""

from collections.abc import Sequence
from dataclasses import dataclass

from assessments.presentation import labels
from assessments.presentation.outcomes import Check
from assessments.reports.document.tables import (
    Scenario,
    element_list,
    scenario_list,
)


@dataclass(frozen=True)
class Unverified:
    check: str
    reason: str
    scenarios: str
    count: int
    places: str


def groups(scenarios: Sequence[Scenario]) -> list[Unverified]:
    found: dict[tuple[str, str], tuple[dict[str, Scenario], dict[tuple[str, str], Check]]] = {}
    for scenario in scenarios:
        for check in scenario["checks"]:
            if check["status"] not in ("pass", "fail"):
                within, places = found.setdefault((check["check"], check.get("reason") or ""), ({}, {}))
                within[scenario["id"]] = scenario
                places[check["element"], check.get("part") or ""] = check
    kinds = list(dict.fromkeys(kind for kind, _ in found))
    return [
        Unverified(
            labels.check_title(kind),
            labels.engine_text(reason),
            scenario_list(list(within.values()), scenarios),
            len(places),
            element_list([element for element, _ in places]),
        )
        for (kind, reason), (within, places) in sorted(found.items(), key=lambda each: kinds.index(each[0][0]))
    ]
