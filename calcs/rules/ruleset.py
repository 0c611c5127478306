"""Loads a rule set, and remembers which of its values a calculation used.

Each file in `data/` holds one subject: `labels` (label and unit, by key or by the part before its last dot), then a
table for each rule set. `confirmed` means that the value was read in the secondary source named after the semicolon;
no standard was read in the original. CEN recommends no single partial factor for masonry and no design approach, so
those are vext's choice.
"""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from typing import Any, Literal

import numpy as np

from calcs.sheet import Quantity, Sheet, Term
from calcs.words import say

RuleSetName = Literal["bfs2024", "eks12", "fi", "cen"]
_INHERITS = {"bfs2024": "eks12", "eks12": "cen", "fi": "cen"}


@dataclass(frozen=True)
class RuleValue:
    key: str
    label: str
    value: Any
    unit: str
    source: str
    confirmed: bool
    override_reason: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if value is not None}


class RuleSet:
    def __init__(self, name: RuleSetName, overrides: Mapping[str, tuple[Any, str]] | None = None) -> None:
        self._values = dict(published_values(name))
        for key, (value, reason) in (overrides or {}).items():
            self._values[key] = replace(
                self._values[key], value=value, source=say("project override"), confirmed=False, override_reason=reason
            )
        self._used: set[str] = set()

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def __getitem__(self, key: str) -> Any:
        return self.entry(key).value

    def entry(self, key: str) -> RuleValue:
        self._used.add(key)
        return self._values[key]

    def term(self, sheet: Sheet, symbol: str, key: str, value: Any = None) -> Term:
        """Puts a rule value on a sheet; or `value`, read from the table `key`. A value already there wins."""
        if symbol in sheet:
            return sheet[symbol]
        rule = self.entry(key)
        value = rule.value if value is None else value
        return sheet.given(Quantity(symbol, rule.unit, rule.label), value, rule.source, confirmed=rule.confirmed)

    def interpolated(self, sheet: Sheet, symbol: str, key: str, at: Term) -> Term:
        """Reads a table of [x, y] rows: linear between them, and level beyond its ends."""
        x, y = zip(*self[key], strict=True)
        return self.term(sheet, symbol, key, np.interp(at.value, x, y))

    def class_value(self, key: str, at: float) -> float:
        """Reads a table of [x, y] rows as classes: the last row whose x is not above `at`, and 0 below the first."""
        return next((float(y) for x, y in reversed(self[key]) if x <= at), 0.0)

    def used(self) -> list[RuleValue]:
        return [self._values[key] for key in sorted(self._used)]


@cache
def published_values(name: str) -> dict[str, RuleValue]:
    """A value taken over from another set is unconfirmed: nobody has checked that it holds in this one."""
    inherited = published_values(_INHERITS[name]) if name in _INHERITS else {}
    values = {key: replace(rule, confirmed=False) for key, rule in inherited.items()}
    for key, entry in section(name).items():
        label, unit = _label(key)
        values[key] = RuleValue(key, label, entry["value"], unit, entry["source"], entry["confirmed"])
    return values


def _label(key: str) -> tuple[str, str]:
    labels = section("labels")
    if key in labels:
        return tuple(labels[key])
    family, _, member = key.rpartition(".")
    label, unit = labels[family]
    return say("{text} [{member}]", text=label, member=member), unit


@cache
def section(name: str) -> dict[str, Any]:
    return {key: entry for subject in _subjects() for key, entry in subject.get(name, {}).items()}


@cache
def _subjects() -> list[dict[str, Any]]:
    paths = sorted(files("calcs.rules").joinpath("data").iterdir(), key=str)
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]
