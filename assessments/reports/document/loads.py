"""The loads, their combinations, and the proof that all of them reach the ground."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext, pgettext

from assessments.presentation import labels
from assessments.presentation.numbers import number
from assessments.reports.document.tables import Column, Scenario, Table, figure, scenario_list, scenario_title

LEVEL_LOADS = ("dead_kN", "imposed_kN", "snow_kN", "wind_x_kN", "wind_y_kN")


def context(scenarios: Sequence[Scenario]) -> dict[str, Any]:
    return {
        "derivations": _shared(scenarios, lambda each: each["loads"]),
        "levels": [_levels(each) for each in scenarios],
        "combinations": _combinations(scenarios),
        "equilibrium": [_equilibrium(each) for each in scenarios],
    }


def action_label(action: str) -> str:
    """An extra load keeps the id that the file gave it."""
    if action in ("wind_+x", "wind_-x", "wind_+y", "wind_-y", "wind_x", "wind_y"):
        return f"{pgettext('action', 'wind')}\xa0{action.removeprefix('wind_').replace('-', '−')}"
    names = {
        "dead": pgettext("action", "dead"),
        "imposed": pgettext("action", "imposed"),
        "snow": pgettext("action", "snow"),
    }
    return names.get(action, action)


def factors_text(factors: Mapping[str, float]) -> str:
    return " + ".join(
        f"{number(factor)}\xa0×\xa0{action_label(action)}" for action, factor in factors.items() if factor
    )


def _shared(scenarios: Sequence[Scenario], items: Callable[[Scenario], Iterable[Any]]) -> list[tuple[Any, str]]:
    """Each distinct item once, with the scenarios that have it."""
    found: dict[str, tuple[Any, list[Scenario]]] = {}
    for scenario in scenarios:
        for item in items(scenario):
            found.setdefault(json.dumps(item), (item, []))[1].append(scenario)
    ids = list(dict.fromkeys(item["id"] for item, _ in found.values()))
    ordered = sorted(found.values(), key=lambda each: ids.index(each[0]["id"]))
    return [(item, scenario_list(within, scenarios)) for item, within in ordered]


def _levels(scenario: Scenario) -> Table:
    levels = scenario["levels"]
    columns = [Column(pgettext("table", "Level"), 1.5), figure("z, m")]
    columns += [figure(f"{action_label(key.removesuffix('_kN')).capitalize()}, kN", 1.2) for key in LEVEL_LOADS]
    rows = [
        [labels.engine_text(each["id"]), number(each["z_m"], 2), *(number(each[key], 1) for key in LEVEL_LOADS)]
        for each in reversed(levels)
    ]
    return Table(columns, rows, scenario_title(scenario))


def _combinations(scenarios: Sequence[Scenario]) -> Table:
    shared = _shared(scenarios, lambda each: each["combinations"])
    # Scenarios need naming only where they give one combination different factors.
    ambiguous = len({each["id"] for each, _ in shared}) < len(shared)
    columns = [
        Column(pgettext("table", "Combination"), 1.1),
        Column(gettext("Description"), 2),
        Column(gettext("Factors"), 2.6),
    ]
    rows = [
        [
            each["id"],
            labels.engine_text(each["description"]) + (f" ({within})" if ambiguous else ""),
            factors_text(each["factors"]),
        ]
        for each, within in sorted(shared, key=lambda pair: pair[0]["id"])
    ]
    return Table(columns, rows)


def _equilibrium(scenario: Scenario) -> Table:
    directions = ("x", "y", pgettext("direction", "down"))
    columns = [Column(pgettext("table", "Action"), 1.3)]
    columns += [
        figure(f"{side}, {each}") for side in (pgettext("table", "Load"), gettext("Reaction")) for each in directions
    ]
    rows = [
        [action_label(action), *(number(each, 1) for each in (*sums["applied_kN"], *sums["reactions_kN"]))]
        for action, sums in scenario["actions"].items()
    ]
    return Table(columns, rows, scenario_title(scenario))
