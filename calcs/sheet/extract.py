"""The steps of chosen elements, kept after a sheet's large arrays are gone."""

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from calcs.sheet.term import Array

Step = dict[str, Any]
_NAME = re.compile(r"[A-Za-z_]\w*")


@dataclass(frozen=True)
class Line:
    """One line of a sheet. `origin` holds its expression and clause, or its source; a text may vary by element."""

    symbol: str
    label: str
    value: Array
    unit: str
    origin: dict[str, Any]


def picked(values: Array, index: tuple[Array, ...], count: int) -> Array:
    """As if `values` were first broadcast to the shape that `index` points into."""
    found = values[
        tuple(at if size > 1 else 0 for at, size in zip(index[len(index) - values.ndim :], values.shape, strict=True))
    ]
    return found if found.ndim else np.full(count, found)


class Extract:
    def __init__(self, lines: list[Line], index: tuple[Array, ...]) -> None:
        count = len(index[0]) if index else 1

        def chosen(values: Array) -> Array:
            return picked(values, index, count)

        self._lines = [
            Line(
                line.symbol,
                line.label,
                chosen(line.value),
                line.unit,
                {key: chosen(text) if isinstance(text, np.ndarray) else text for key, text in line.origin.items()},
            )
            for line in lines
        ]

    def steps(self, element: int = 0) -> list[Step]:
        """The steps of one of the chosen elements, less those that rest on an unknown value."""
        steps: list[Step] = []
        unknown: set[str] = set()
        for line in self._lines:
            value = float(line.value[element])
            if math.isnan(value) or (
                unknown and unknown.intersection(_NAME.findall(line.origin.get("expression", "")))
            ):
                unknown.add(line.symbol)
                continue
            origin = {key: str(x[element]) if isinstance(x, np.ndarray) else x for key, x in line.origin.items()}
            shown = value + 0.0 if math.isfinite(value) else None  # adding zero turns -0.0 into 0.0
            steps.append({"symbol": line.symbol, "label": line.label, "value": shown, "unit": line.unit, **origin})
        return steps
