"""What is not verified, grouped by check and reason."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext

from assessments.presentation import labels
from assessments.presentation.drawings import FOOTINGS
from assessments.presentation.outcomes import Check
from assessments.reports.document.tables import (
    Scenario,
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
            _element_list([element for element, _ in places]),
        )
        for (kind, reason), (within, places) in sorted(found.items(), key=lambda each: kinds.index(each[0][0]))
    ]


def _element_list(elements: list[str]) -> str:
    """Storeys with the same elements are named together: `Storey 2, 3: S, N`."""
    by_storey: dict[str, list[str]] = defaultdict(list)
    for element in dict.fromkeys(elements):
        storey, _, name = element.partition("/")
        if name:
            by_storey[storey].append(name)
    said = [labels.place_label({"element": "building"})] if "building" in elements else []
    footings = by_storey.pop(FOOTINGS, [])
    alike: dict[str, list[str]] = defaultdict(list)
    for storey, names in by_storey.items():
        alike[", ".join(names)].append(storey)
    for listed, storeys in alike.items():
        said.append(gettext("Storey %(storey)s") % {"storey": ", ".join(storeys)} + f": {listed}")
    if footings:
        said.append(gettext("Footings") + f": {', '.join(footings)}")
    return ". ".join(said)
