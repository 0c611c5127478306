"""Joins stretches of wall across junctions and openings, and makes their ends meet."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely

from assessments.imports.dxf.faces import Strip, left_of

WIDEST_GAP_M = 1.3  # with nothing drawn in it
WIDEST_OPENING_M = 5.0
NARROWEST_M = 0.3
_TOUCH_M = 0.03


class Gap(NamedTuple):
    start_m: float
    end_m: float
    is_window: bool


@dataclass(eq=False)
class Wall(Strip):
    gaps: list[Gap] = field(default_factory=list)


class Surroundings:
    """The lines that are no wall's faces: frames, glass, sills and door leaves."""

    def __init__(self, lines: list[shapely.LineString], of_openings: list[shapely.LineString]) -> None:
        self._all, self._of_openings = shapely.STRtree(lines), shapely.STRtree(of_openings)

    def marks(self, place: shapely.Polygon) -> bool:
        return bool(len(self._of_openings.query(place, "dwithin", _TOUCH_M)))

    def spans(self, place: shapely.Polygon, strip: Strip, width_m: float) -> bool:
        """Whether lines run along within the gap, as a window's do."""
        inside = shapely.intersection(self._all.geometries[self._all.query(place, "intersects")], place.buffer(0.01))
        runs_m = [np.ptp(shapely.get_coordinates(line) @ strip.along) for line in inside if not line.is_empty]
        return len([run_m for run_m in runs_m if run_m > 0.35 * width_m]) >= 2

    def symbols(self, strip: Strip) -> list[tuple[float, float]]:
        """The stretches of a wall over which doors and windows are drawn."""
        core = strip.body().buffer(-0.01)
        found = shapely.intersection(self._of_openings.geometries[self._of_openings.query(core, "intersects")], core)
        spans_m = sorted(
            (min(at_m), max(at_m)) for line in found if len(at_m := shapely.get_coordinates(line) @ strip.along)
        )
        merged: list[tuple[float, float]] = []
        for start_m, end_m in spans_m:
            if merged and start_m <= merged[-1][1] + _TOUCH_M:
                merged[-1] = merged[-1][0], max(merged[-1][1], end_m)
            else:
                merged.append((start_m, end_m))
        return [(start_m, end_m) for start_m, end_m in merged if end_m - start_m >= NARROWEST_M]


def walls_of(strips: list[Strip], around: Surroundings) -> list[Wall]:
    bodies = shapely.STRtree([strip.body() for strip in strips])
    walls: list[Wall] = []
    for row in _in_line(strips):
        first = len(walls)
        for strip in sorted(row, key=lambda strip: strip.start_m):
            if len(walls) == first or not _joined(walls[-1], strip, strips, bodies, around):
                walls.append(Wall(**vars(strip)))
    for wall in walls:
        # Some drawings run the faces on past a window.
        drawn = [Gap(a, b, True) for a, b in around.symbols(wall)]
        wall.gaps += [new for new in drawn if all(min(new[1], old[1]) <= max(new[0], old[0]) for old in wall.gaps)]
        wall.gaps.sort()
    _close_joints(walls)
    return walls


def _in_line(strips: list[Strip]) -> list[list[Strip]]:
    rows: list[list[Strip]] = []
    by_way: dict[tuple[float, ...], list[list[Strip]]] = defaultdict(list)
    for strip in sorted(strips, key=lambda strip: strip.offset_m):
        parallel = by_way[tuple(strip.along.round(6))]
        near = (row for row in parallel[-8:] if abs(row[0].offset_m - strip.offset_m) < 0.006)
        if row := next((row for row in near if abs(row[0].t_m - strip.t_m) < 0.006), None):
            row.append(strip)
        else:
            rows.append([strip])
            parallel.append(rows[-1])
    return rows


def _joined(wall: Wall, strip: Strip, strips: list[Strip], bodies: shapely.STRtree, around: Surroundings) -> bool:
    start_m, end_m = wall.end_m, strip.start_m
    if end_m - start_m > WIDEST_OPENING_M:
        return False
    if end_m - start_m > _TOUCH_M:
        place = wall.body(start_m, end_m)
        near = [strips[i] for i in bodies.query(place, "dwithin", _TOUCH_M)]
        crossing = [other for other in near if abs(other.along @ left_of(wall.along)) > 0.2]
        if any(other not in crossing and other.body().intersection(place).area > place.area / 4 for other in near):
            return False  # a wall of another thickness stands between
        is_junction = any(
            end_m - start_m <= other.t_m / abs(other.along @ left_of(wall.along)) + _TOUCH_M for other in crossing
        )
        if not is_junction:
            is_window = around.spans(place, wall, end_m - start_m)
            if not (is_window or around.marks(place) or end_m - start_m <= WIDEST_GAP_M):
                return False
            wall.gaps.append(Gap(start_m, end_m, is_window))
    wall.end_m = max(wall.end_m, strip.end_m)
    return True


def _close_joints(walls: list[Wall]) -> None:
    """Moves each end to the centre line of the wall that it touches."""
    if not walls:
        return
    lines = shapely.STRtree([shapely.LineString([wall.at(wall.start_m), wall.at(wall.end_m)]) for wall in walls])
    reach_m = max(wall.t_m for wall in walls)
    moves = []
    for wall in walls:
        ends_m = []
        for end_m in (wall.start_m, wall.end_m):
            near = lines.query(shapely.Point(wall.at(end_m)), "dwithin", reach_m + wall.t_m)
            steps_m = [step for i in near if (step := _step_m(wall, end_m, walls[i])) is not None]
            ends_m.append(end_m + min(steps_m, key=abs, default=0.0))
        moves.append(ends_m)
    for wall, (start_m, end_m) in zip(walls, moves, strict=True):
        if end_m - start_m > wall.length_m / 2:
            wall.start_m, wall.end_m = start_m, end_m


def _step_m(wall: Wall, end_m: float, other: Wall) -> float | None:
    left = left_of(other.along)
    sine, point = float(wall.along @ left), wall.at(end_m)
    if abs(sine) < 0.2:
        return None
    off_m = other.offset_m - float(point @ left)
    at_m = float((point + off_m / sine * wall.along) @ other.along)
    slack_m = (wall.t_m + other.t_m) / 2 * np.sqrt(max(0, 1 - sine**2)) + _TOUCH_M
    is_near = abs(off_m) <= other.t_m / 2 + slack_m
    is_beside = max(other.start_m - at_m, at_m - other.end_m) <= (wall.t_m / 2 + slack_m) / abs(sine)
    return off_m / sine if is_near and is_beside else None
