"""A wall in elevation: its piers, the gaps between them, and the cells that carry its load."""

import math
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.model.building import Opening
from calcs.model.layout import TOUCH_M, Layout, Member
from calcs.sheet import Array

SPREAD = math.tan(math.radians(30))  # sideways for each metre down. EN 1996-1-1 6.1.3
_CELL_M = 0.25
_MOST_CELLS = 300


@dataclass(frozen=True)
class Stretch:
    start_m: float
    end_m: float
    cells: slice

    @property
    def length_m(self) -> float:
        return self.end_m - self.start_m

    @property
    def middle_m(self) -> float:
        return (self.start_m + self.end_m) / 2


@dataclass(frozen=True)
class Gap(Stretch):
    """Where openings cut the wall. What stands above is carried by a lintel."""

    sill_m: float


@dataclass(frozen=True)
class Elevation:
    piers: list[Stretch]
    gaps: list[Gap]
    holes: Array  # [from, to] of each opening that is too small to end a pier
    edges_m: Array

    @property
    def centres_m(self) -> Array:
        return np.asarray((self.edges_m[:-1] + self.edges_m[1:]) / 2)

    def covered(self, start_m: float | Array, end_m: float | Array) -> Array:
        """The share of each cell that lies between two points."""
        return np.asarray(overlap(self.edges_m[:-1], self.edges_m[1:], start_m, end_m) / np.diff(self.edges_m))

    def net_length_m(self, start_m: Array, end_m: Array) -> Array:
        return np.asarray(end_m - start_m - overlap(self.holes[:, 0], self.holes[:, 1], start_m, end_m).sum(axis=-1))

    def is_open_end(self, at_m: float) -> bool:
        ends = (gap for gap in self.gaps if gap.start_m == 0 or gap.end_m == self.edges_m[-1])
        return any(gap.start_m - 0.1 <= at_m <= gap.end_m + 0.1 for gap in ends)


def overlap(starts: Array, ends: Array, start: float | Array, end: float | Array) -> Array:
    """The length that each of many intervals shares with one, or with each of several."""
    return np.maximum(
        np.minimum(ends, np.asarray(end)[..., None]) - np.maximum(starts, np.asarray(start)[..., None]), 0
    )


def elevation_of(wall: Member, layout: Layout) -> Elevation:
    groups = _groups(wall)
    holes = [group for group in groups if _is_hole(group, groups, wall, layout)]
    cuts = [group for group in groups if group not in holes]
    if cuts:
        # A stub that lies within a crossing wall is part of that wall, not a pier.
        if cuts[0].start_m <= _stub_m(wall, wall.start, layout):
            cuts[0].start_m = 0.0
        if wall.length_m - cuts[-1].end_m <= _stub_m(wall, wall.end, layout):
            cuts[-1].end_m = wall.length_m

    piers, gaps, edges_m = [], [], [0.0]
    cell_m = max(_CELL_M, wall.length_m / _MOST_CELLS)

    def cells_to(end_m: float) -> tuple[float, float, slice]:
        start_m, first = edges_m[-1], len(edges_m) - 1
        count = max(2, math.ceil((end_m - start_m) / cell_m - 1e-3))
        edges_m.extend([start_m + (end_m - start_m) * i / count for i in range(1, count)] + [end_m])
        return start_m, end_m, slice(first, first + count)

    for cut in cuts:
        if cut.start_m > 0:
            piers.append(Stretch(*cells_to(cut.start_m)))
        gaps.append(Gap(*cells_to(cut.end_m), sill_m=min(opening.sill_m for opening in cut.openings)))
    if edges_m[-1] < wall.length_m:
        piers.append(Stretch(*cells_to(wall.length_m)))
    return Elevation(
        piers, gaps, np.reshape([(hole.start_m, hole.end_m) for hole in holes], (-1, 2)), np.array(edges_m)
    )


@dataclass
class _Group:
    """Openings that overlap or touch in plan."""

    start_m: float
    end_m: float
    openings: list[Opening]


def _groups(wall: Member) -> list[_Group]:
    groups: list[_Group] = []
    for opening in sorted(wall.wall.openings, key=lambda opening: opening.at_m):
        end_m = min(opening.at_m + opening.width_m, wall.length_m)
        if groups and opening.at_m <= groups[-1].end_m + TOUCH_M + 1e-6:
            groups[-1].end_m = max(groups[-1].end_m, end_m)
            groups[-1].openings.append(opening)
        else:
            groups.append(_Group(opening.at_m, end_m, [opening]))
    return groups


def _is_hole(group: _Group, groups: list[_Group], wall: Member, layout: Layout) -> bool:
    """At most a quarter of the storey high and wide (EN 1996-1-1 5.5.1.2), with twice its width of wall each side."""
    width_m = group.end_m - group.start_m
    if max(width_m, sum(opening.height_m for opening in group.openings)) > layout.height_m / 4 + 1e-4:
        return False
    clear_m = [group.start_m, wall.length_m - group.end_m]
    clear_m += [max(other.start_m - group.end_m, group.start_m - other.end_m) for other in groups if other is not group]
    return min(clear_m) >= 2 * width_m - 1e-4


def _stub_m(wall: Member, end: Array, layout: Layout) -> float:
    point = shapely.Point(end)
    crossing = [
        other.width_m / 2
        for other in layout.near(point)
        if other.is_wall and not other.is_parallel_to(wall) and other.line.distance(point) <= TOUCH_M
    ]
    return max(crossing, default=0.0) + TOUCH_M + 1e-6
