"""Tables that stand beside the checks, and never enter them or the verdict."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Protocol

from calcs.checks.history.takedown import OldCheck, OldTakeDown
from calcs.checks.history.translation import Translation
from calcs.model.history import OriginalCode
from calcs.sheet import Step
from calcs.words import say

Row = dict[str, Any]
Column = tuple[str, str, str]  # key, label and unit


class Calculation(Protocol):
    def steps(self) -> list[Step]: ...


@dataclass
class Comparison:
    id: str
    title: str
    note: str
    columns: list[Column]
    rows: list[tuple[Row, Calculation | None]] = field(default_factory=list)

    def add(self, values: Iterable[Any], calculation: Calculation | None, *, governs: bool = False) -> None:
        row = {key: value for (key, _, _), value in zip(self.columns, values, strict=True)}
        self.rows.append((row | {"governs": True} if governs else row, calculation))

    def to_dict(self, explain: bool) -> Row:
        return {
            "id": self.id,
            "title": self.title,
            "note": self.note,
            "columns": [{"key": key, "label": label, "unit": unit} for key, label, unit in self.columns],
            "rows": [row | {"steps": worked.steps()} if explain and worked else dict(row) for row, worked in self.rows],
        }


def period_names(translations: list[Translation]) -> Comparison:
    table = Comparison(
        "period-names",
        say("Period names and the values taken for them"),
        say("These are starting points until the materials are tested. Strengths and moduli are in MPa."),
        [
            ("material", say("Material"), ""),
            ("name", say("Period name"), ""),
            ("key", say("Property"), ""),
            ("value", say("Value"), ""),
        ],
    )
    for one in translations:
        table.add((one.material, one.period_name, one.key, one.value), one.sheet)
    return table


def original_code(code: OriginalCode, stages: dict[str, OldTakeDown]) -> list[Comparison]:
    notes = [
        say("A comparison only: it enters no check and no verdict."),
        say("The original code sums dead load, imposed load and snow with no factors and no wind."),
        say("Both stresses are means over the stretch that is worst by the original code."),
        say("Today's utilisation is that of the element's own check, with wind and eccentricity."),
        say("With added storeys, the snow is no less than today's."),
    ]
    if code.code == "1880s":
        notes.append(say("The loads of the 1880s are not known, so today's stand in for them."))
    shown = say("Shown are the walls of the lowest storey, and in each storey above the worst wall of each masonry.")
    walls = _take_down("original-code-walls", say("Walls by the original code ({code}) and today", code=code.code))
    footings = _take_down(
        "original-code-footings", say("Footings by the original code ({code}) and today", code=code.code)
    )
    walls.note, footings.note = " ".join([*notes, shown]), " ".join(notes)
    for scenario, stage in stages.items():
        _add_checks(walls, scenario, stage.walls)
        _add_checks(footings, scenario, stage.footings)
    return [walls, footings]


def _take_down(name: str, title: str) -> Comparison:
    columns = [
        ("scenario", say("Scenario"), ""),
        ("element", say("Element"), ""),
        ("stress_kPa", say("Stress by the original code"), "kPa"),
        ("utilisation", say("Utilisation by the original code"), ""),
        ("design_stress_kPa", say("Today's design stress"), "kPa"),
        ("utilisation_today", say("Today's utilisation"), ""),
    ]
    return Comparison(name, title, "", columns)


def _add_checks(table: Comparison, scenario: str, checks: list[OldCheck]) -> None:
    for c in checks:
        today = say("no resistance") if c.utilisation_today == math.inf else c.utilisation_today
        table.add((scenario, c.element, c.stress_kPa, c.utilisation, c.design_stress_kPa, today), c)
