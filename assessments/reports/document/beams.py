"""The forces in the beams, from which a reader can check them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext, pgettext

from assessments.presentation.actions import action_label
from assessments.presentation.numbers import list_separator, number
from assessments.reports.document.tables import Column, Row, Scenario, Table, figure, scenario_list

EXTREMES = {"V_max_kN": "max V, kN", "M_max_kNm": "max M, kNm", "M_min_kNm": "min M, kNm"}

Forces = tuple[tuple[str, ...], ...]  # as printed, a line for each action


def forces(scenarios: Sequence[Scenario]) -> Table:
    """Beams and scenarios whose forces read the same share their rows."""
    within: dict[str, dict[Forces, list[Scenario]]] = defaultdict(lambda: defaultdict(list))
    for scenario in scenarios:
        lines: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        for each in scenario["beam_forces"]:
            lines[each["element"]].append(_line(each))
        for beam, own in lines.items():
            within[beam][tuple(own)].append(scenario)

    alike: dict[tuple[Forces, str], list[str]] = defaultdict(list)
    for beam, cases in within.items():
        for case, some in cases.items():
            alike[case, scenario_list(some, scenarios)].append(beam)

    rows: list[Row] = [
        ["" if index else ", ".join(beams), "" if index else named, *line]
        for (case, named), beams in alike.items()
        for index, line in enumerate(case)
    ]
    columns = [
        Column(pgettext("table", "Beams"), 2),
        Column(gettext("Scenarios"), 1.7),
        Column(pgettext("table", "Action"), 1),
        figure(gettext("Reactions, kN"), 1.7),
        *map(figure, EXTREMES.values()),
    ]
    return Table(columns, rows)


def _line(row: Mapping[str, Any]) -> tuple[str, ...]:
    reactions = list_separator().join(number(each, 1) for each in row["reactions_kN"])
    return action_label(row["action"]), reactions, *(number(row[key], 1) for key in EXTREMES)
