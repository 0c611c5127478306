"""Masonry that arches over a lintel, and leaves it only the load within a triangle of 60°."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.analysis.lintels import MIDDLES, STRIPS, Span
from calcs.analysis.walls import WallForces, WallPath
from calcs.model.building import Building
from calcs.model.layout import MM_PER_M, TOUCH_M, Layout
from calcs.rules import RuleSet
from calcs.sheet import Array

_SLOPE = math.tan(math.radians(60))


@dataclass(frozen=True)
class Burden:
    """What a lintel carries of the load over its span."""

    takes_storey: bool  # what the take-down lays on the wall over the span
    weight_kN: Array  # strips: masonry that is not in that load
    arches: bool = False
    passing: tuple[int, Array] | None = None  # the wall above, and strips × its cells: the load that the arch takes

    def loads_kN(self, over_kN: Array, above: list[WallForces]) -> Array:
        """Strips × cases"""
        loads_kN = over_kN * self.takes_storey
        if self.passing:
            index, shares = self.passing
            loads_kN -= shares @ above[index].foot_kN
        loads_kN[:, 0] += self.weight_kN
        return loads_kN


def unarched(span: Span) -> Burden:
    weight_kN = 0.0 if span.is_gap else span.weight_kN_m2 * span.head_m * span.clear_m / STRIPS
    return Burden(span.covered_at_m is None, np.full(STRIPS, weight_kN))


def burden_of(span: Span, layout: Layout, above: list[WallPath], building: Building, rules: RuleSet) -> Burden:
    plain = unarched(span)
    if not _has_abutments(span, building, rules):
        return plain
    heights_m = _SLOPE * span.clear_m * np.minimum(MIDDLES, 1 - MIDDLES)
    needed_m = _SLOPE * span.clear_m / 2 + rules["lintel.arching.cover"]
    strip_m = span.clear_m / STRIPS
    if needed_m <= span.head_m - _floor_depth_m(span, layout):
        return Burden(False, span.weight_kN_m2 * strip_m * heights_m, arches=True)
    for path in above:
        if building.materials[path.wall.wall.material].kind == "masonry" and is_unbroken(
            path, span, needed_m - span.head_m, rules
        ):
            upper_kN = path.weight_kN_m2 * strip_m * np.maximum(heights_m - span.head_m, 0)
            return Burden(True, plain.weight_kN + upper_kN, True, (path.wall.index, span.shares_of(path)))
    return plain


def _floor_depth_m(span: Span, layout: Layout) -> float:
    """How far below the storey's top a slab, a joist or a beam may press on the wall."""
    slabs_mm = (max(slab.t_mm, slab.joists.h_mm if slab.joists else 0) for slab in layout.slabs)
    beams_mm = (m.beam.h_mm for m in layout.near(shapely.LineString(span.edges[[0, -1]])) if m.is_beam)
    return (max(slabs_mm, default=0) + max(beams_mm, default=0)) / MM_PER_M


def _has_abutments(span: Span, building: Building, rules: RuleSet) -> bool:
    if span.covered_at_m is not None or span.clear_m > rules["lintel.arching.span"]:
        return False
    needed_m = max(rules["lintel.arching.pier"], rules["lintel.arching.pier_share"] * span.clear_m)
    return (
        all(end.pier_m >= min(needed_m, 2 * span.clear_m) - 1e-4 for end in span.ends)
        and all(building.materials[piece.path.wall.wall.material].kind == "masonry" for piece in span.pieces)
        and all(opening.sill_m + opening.height_m > span.top_m - TOUCH_M for _, opening in span.openings)
    )


def is_unbroken(path: WallPath, span: Span, height_m: float, rules: RuleSet) -> bool:
    """Whether a wall of the storey above stands on the span, unbroken over it and beside it up to a height."""
    wall, ends = path.wall, span.edges[[0, -1]]
    if height_m > path.height_m or np.abs(wall.distance_left(ends)).max() > span.pieces[0].path.wall.width_m / 2:
        return False
    margin_m = rules["lintel.arching.cover"] - 1e-6
    start_m, end_m = np.sort(wall.distance_along(ends)) + np.array([-margin_m, margin_m])
    breaks = (o.at_m < end_m and o.at_m + o.width_m > start_m and o.sill_m < height_m for o in wall.wall.openings)
    return bool(start_m >= 0 and end_m <= wall.length_m and not any(breaks))
