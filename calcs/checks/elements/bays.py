"""An outer wall cut into bays by the walls that hold it across. EN 1996-1-1:2005, 5.5.1.2 and 5.5.5."""

from itertools import pairwise

import numpy as np

from calcs.checks.masonry.panel_lines import Panel
from calcs.checks.survey import SurveyedWall
from calcs.model.building import Building
from calcs.model.layout import TOUCH_M, Member
from calcs.sheet import Array

_ONE_SUPPORT_M = 0.301  # cross walls this near each other, or the wall's end, count as one
_NOISE_M = 1e-4
Cut = tuple[tuple[float, float], Panel, Array]  # the extent, the panel, and the wall's stretches within it


def cut_into_bays(wall: SurveyedWall, building: Building) -> list[Cut]:
    """An edge is fixed where the wall runs on past a cross wall, simply supported at a corner, and otherwise free."""
    member, stretches = wall.path.wall, wall.stretches
    height_m, length_m = float(stretches.clear_height_m.max()), member.length_m
    held_m = _supports_m(wall, building, height_m)
    inner_m = _merged([at for at in held_m if _ONE_SUPPORT_M < at < length_m - _ONE_SUPPORT_M])
    gaps_m = [(gap.start_m, gap.end_m) for gap in wall.path.elevation.gaps]
    stops_m = [0.0, *(at for at in inner_m if not any(a - _NOISE_M < at < b + _NOISE_M for a, b in gaps_m)), length_m]
    boxes = [
        (o.at_m, min(o.at_m + o.width_m, length_m), min(o.sill_m, height_m), min(o.sill_m + o.height_m, height_m))
        for o in member.wall.openings
    ]

    def edge(stop: int, beyond: int) -> float | None:
        at_m = stops_m[stop]
        if not 0 <= beyond < len(stops_m):
            return 0.0 if any(abs(at - at_m) <= _ONE_SUPPORT_M for at in held_m) else None
        if abs(stops_m[beyond] - at_m) < height_m / 2 - _NOISE_M:
            return 0.0
        reach_m = height_m / 5 - _NOISE_M
        lost_m = sum(head - sill for a, b, sill, head in boxes if a - reach_m < at_m < b + reach_m)
        return round(max(height_m - lost_m, 0.0), 6)

    cuts = []
    for i, (start_m, end_m) in enumerate(pairwise(stops_m)):
        panel = Panel(
            round(end_m - start_m, 6),
            height_m,
            (edge(i, i - 1), edge(i + 1, i + 2)),
            tuple((*within, *box[2:]) for box in boxes if (within := _within(box[0], box[1], start_m, end_m))),
            tuple(within for a, b in gaps_m if (within := _within(a, b, start_m, end_m))),
        )
        inside = np.flatnonzero((stretches.start_m < end_m - _NOISE_M) & (stretches.end_m > start_m + _NOISE_M))
        cuts.append(((start_m, end_m), panel, inside))
    return cuts


def _within(a: float, b: float, start_m: float, end_m: float) -> tuple[float, float] | None:
    """Measured from the bay's start, and rounded so that like bays share one search."""
    a, b = max(a, start_m), min(b, end_m)
    return (round(a - start_m, 6), round(b - start_m, 6)) if b > a + _NOISE_M else None


def _merged(points_m: list[float]) -> list[float]:
    groups: list[list[float]] = []
    for at_m in sorted(points_m):
        if groups and at_m - groups[-1][-1] <= _ONE_SUPPORT_M:
            groups[-1].append(at_m)
        else:
            groups.append([at_m])
    return [sum(group) / len(group) for group in groups]


def _supports_m(wall: SurveyedWall, building: Building, height_m: float) -> list[float]:
    """Where a wall of masonry or concrete meets it, 0.3 t thick and solid for h/5 from the junction."""
    member, found = wall.path.wall, []
    for other in wall.storey.layout.near(member.line, member.width_m / 2):
        crossing = float(other.along @ member.left)
        if abs(crossing) < 0.7 or not _may_stiffen(other, member, building):
            continue
        on_other_m = -float(member.distance_left(other.start)) / crossing
        at_m, face_m = float(member.distance_along(other.at(on_other_m))), member.width_m / 2
        end_m = other.width_m / 2 + TOUCH_M
        if -end_m <= at_m <= member.length_m + end_m and any(
            pier.start_m - face_m - TOUCH_M <= on_other_m <= pier.end_m + face_m + TOUCH_M
            and max(pier.end_m - on_other_m, on_other_m - pier.start_m) >= face_m + height_m / 5 - _NOISE_M
            for pier in wall.structure.bearing.seats.elevations[other.index].piers
        ):
            found.append(at_m)
    return found


def _may_stiffen(other: Member, wall: Member, building: Building) -> bool:
    is_solid = building.materials[other.element.material].kind in ("masonry", "concrete")
    return other.is_wall and is_solid and other.wall.braces and other.width_m >= 0.3 * wall.width_m - _NOISE_M
