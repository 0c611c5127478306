"""A result's comparisons as text. They have no marks and no colours, since they are not checks."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from assessments.presentation import labels, numbers
from assessments.presentation.formulas import Step, key_symbol, unit_text
from calcs.calculators.definitions import choice_label

USERS_TEXT = ("material", "element")


@dataclass(frozen=True)
class Row:
    cells: list[tuple[str, bool]]  # each with whether it is a number
    governs: bool
    steps: list[Step]
    utilisation: float | None

    @property
    def name(self) -> str:
        return ", ".join(text for text, is_number in self.cells[:2] if not is_number)


@dataclass(frozen=True)
class Comparison:
    id: str
    title: str
    note: str
    heads: list[tuple[str, bool]]
    rows: list[Row]


def in_words(table: Mapping[str, Any], scenario_titles: Mapping[str, str]) -> Comparison:
    keys = [each["key"] for each in table["columns"]]
    numeric = {key: not any(isinstance(row.get(key), str) for row in table["rows"]) for key in keys}
    heads = [
        (", ".join(filter(None, [labels.engine_text(each["label"]), unit_text(each["unit"])])), numeric[each["key"]])
        for each in table["columns"]
    ]
    rows = [
        Row(
            [(_text(key, row.get(key), scenario_titles), numeric[key]) for key in keys],
            bool(row.get("governs")),
            row.get("steps", []),
            row.get("utilisation"),
        )
        for row in table["rows"]
    ]
    return Comparison(table["id"], labels.engine_text(table["title"]), labels.engine_text(table["note"]), heads, rows)


def _text(key: str, value: Any, scenario_titles: Mapping[str, str]) -> str:
    if not isinstance(value, str):
        return numbers.percent(value) if key.startswith("utilisation") else numbers.number(value)
    if key == "scenario":
        return scenario_titles.get(value, value)
    if key == "key":
        return key_symbol(value)
    return value if key in USERS_TEXT else labels.engine_text(choice_label(value))
