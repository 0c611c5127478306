"""Whether a drawing's unit can be trusted: files often state none, or the wrong one."""

from dataclasses import dataclass

import numpy as np

from assessments.imports.dxf import UNITS_M
from assessments.imports.dxf.faces import THICKEST_M, THINNEST_M, strips_between
from assessments.imports.dxf.linework import Linework
from assessments.imports.imported import Question
from calcs.model.geometry_faults import MAX_PLAN_M
from calcs.words import say

_SMALLEST_PLAN_M = 3.0
_USUAL_T_M = (0.085, 0.65)
_USUAL_SIZE_M, _LARGE_PLAN_M = 20.0, 200.0


@dataclass(frozen=True)
class Reading:
    """What the wall layers would be in one unit."""

    unit: str
    size_m: float
    paired: float  # the share of the lines that are the faces of walls of a usual thickness

    @property
    def is_plausible(self) -> bool:
        return _SMALLEST_PLAN_M <= self.size_m <= MAX_PLAN_M

    @property
    def rank(self) -> tuple[bool, bool, float, float]:
        oddness = abs(np.log(self.size_m / _USUAL_SIZE_M))
        return self.is_plausible, self.size_m <= _LARGE_PLAN_M, round(self.paired, 1), -oddness


def unit_for(linework: Linework, layers: list[str]) -> tuple[str, Question | None]:
    """The likeliest unit, and a question unless the file states one that fits."""
    readings = [_reading(linework, layers, unit) for unit in UNITS_M]
    best = max(readings, key=lambda reading: reading.rank)
    stated = next((reading for reading in readings if reading.unit == linework.stated_unit), None)
    if stated and stated.is_plausible and stated.paired >= best.paired / 2:
        return stated.unit, None
    if stated:
        doubt = say(
            "The file says {unit}, but then the plan is {size:.3g} m across, with unlikely walls.",
            unit=stated.unit,
            size=stated.size_m,
        )
    else:
        doubt = say("The file states no unit that vext knows.")
    guess = say("With the unit {unit}, it is {size:.3g} m across.", unit=best.unit, size=best.size_m)
    text = " ".join([doubt, guess, say("Which unit is it drawn in?")])
    return best.unit, Question("unit", text, list(UNITS_M), [best.unit])


def _reading(linework: Linework, layers: list[str], unit: str) -> Reading:
    lines = linework.straight(layers) * UNITS_M[unit]
    wide = [(ends * UNITS_M[unit], width * UNITS_M[unit]) for ends, width in linework.wide(layers)]
    points = np.concatenate([lines.reshape(-1, 2), *(ends for ends, _ in wide)])
    # A mark left at the origin of map coordinates is no part of the plan.
    low, high = np.quantile(points, [0.02, 0.98], axis=0, method="nearest")
    reading = Reading(unit, max(1e-9, float((high - low).max())), 0.0)
    if not reading.is_plausible:
        return reading
    walls = [(2 * strip.length_m, strip.t_m) for strip in strips_between(lines - low)]
    walls += [(2 * float(np.hypot(*(b - a))), t_m) for (a, b), t_m in wide if THINNEST_M <= t_m <= THICKEST_M]
    drawn_m = np.hypot(*(lines[:, 1] - lines[:, 0]).T).sum() + 2 * sum(np.hypot(*(b - a)) for (a, b), _ in wide)
    return Reading(unit, reading.size_m, sum(m for m, t_m in walls if _USUAL_T_M[0] <= t_m <= _USUAL_T_M[1]) / drawn_m)
