"""What the assessment rests on: rules, assumptions and rule values."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.translation import gettext, pgettext

from assessments.presentation import labels, numbers
from assessments.presentation.formulas import unit_text
from assessments.reports.document.tables import Cell, Column, Table
from calcs import Building

RuleValue = Mapping[str, Any]


def context(building: Building, result: Mapping[str, Any]) -> dict[str, Any]:
    assumed = [each["text"] for each in result["assumptions"] if each["kind"] == "assumed"]
    defaults = [each["text"] for each in result["assumptions"] if each["kind"] != "assumed"]
    conditions = [text for each in result["scenarios"] for text in each["conditions"] if text not in defaults]
    values = result["rule_values"]
    return {
        "rule_set": _rule_set_name(building.rule_set),
        "is_swedish": building.rule_set in ("bfs2024", "eks12"),
        "assumed": list(dict.fromkeys([*assumed, *conditions])),
        "defaults": defaults,
        "unconfirmed": _rule_values(each for each in values if not each["confirmed"]),
        "confirmed": _rule_values(each for each in values if each["confirmed"]),
    }


def _rule_set_name(rule_set: str) -> str:
    names = {
        "bfs2024": gettext("Eurocodes with Boverket's BFS 2024:6"),
        "eks12": gettext("Eurocodes with Boverket's EKS 12"),
        "fi": gettext("Eurocodes with the Finnish national annexes"),
        "cen": gettext("Eurocodes with the recommended values"),
    }
    return names.get(rule_set, rule_set)


def _rule_values(values: Iterable[RuleValue]) -> Table:
    columns = [
        Column(gettext("Rule value"), 3),
        Column(pgettext("table", "Value"), 1.3),
        Column(pgettext("table", "Source"), 2.2),
    ]
    return Table(
        columns,
        [
            [
                Cell(labels.engine_text(each["label"]), each["key"]),
                Cell(f"{_value_text(each['value'])} {unit_text(each['unit'])}".strip(), style="lines"),
                Cell(labels.engine_text(each["source"]), _override(each)),
            ]
            for each in values
        ],
    )


def _override(value: RuleValue) -> str:
    reason = value.get("override_reason")
    return gettext("Set for this project: %(reason)s") % {"reason": reason} if reason else ""


def _value_text(value: Any) -> str:
    """A table is given row by row."""
    if isinstance(value, bool):
        return pgettext("truth", "yes") if value else pgettext("truth", "no")
    if isinstance(value, int | float):
        return numbers.exact(value)
    if isinstance(value, list) and all(isinstance(row, list) for row in value):
        return "\n".join(f"{_value_text(row[0])} → {_value_text(row[1:])}" for row in value if row)
    if isinstance(value, list):
        return numbers.list_separator().join(map(_value_text, value))
    return numbers.UNKNOWN if value is None else labels.engine_text(str(value))
