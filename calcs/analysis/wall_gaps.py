"""Where the loss of a length of wall leaves a slab's edge without support."""

from dataclasses import dataclass

import numpy as np
import shapely

from calcs.analysis.slab_panels import SLACK_M, Panel
from calcs.model.layout import TOUCH_M, Layout, Member

Stretch = tuple[float, float]
_LEAST_CONTACT_M = 0.3


@dataclass(frozen=True, eq=False)
class Edge:
    """A panel beside a wall. Positions are along the wall, from its first end."""

    wall: Member
    panel: Panel
    axis: int  # of the panel, along the wall
    is_square: bool  # the panel's bars run along the wall
    is_left: bool
    extent_m: Stretch
    solids_m: list[Stretch]  # the piers within the extent, of this wall and of those in line with it
    ends_are_carried: bool  # by the wall beyond, or by one that meets it

    @property
    def length_m(self) -> float:
        return self.extent_m[1] - self.extent_m[0]


def edges_along(layout: Layout, wall: Member, panels: list[Panel]) -> list[Edge]:
    in_line = [other for other in layout.bearing_walls if is_in_line(wall, other)]
    solids_m = _merged([stretch for other in in_line for stretch in _piers(wall, other)])
    edges = []
    for panel in panels:
        if panel.room.distance(wall.line) > wall.width_m / 2 + TOUCH_M + SLACK_M:
            continue
        corners = shapely.get_coordinates(panel.room)
        along_m = wall.distance_along(corners)
        if min(along_m.max(), wall.length_m) - max(along_m.min(), 0) < min(_LEAST_CONTACT_M, wall.length_m / 2):
            continue
        turned = np.abs(wall.along @ panel.frame)
        low_m, high_m = np.sort(wall.distance_along(panel.bounds_m @ panel.frame.T)).tolist()
        inside_m = [(max(a, low_m), min(b, high_m)) for a, b in solids_m if min(b, high_m) - max(a, low_m) > 1e-3]
        are_carried = all(
            any(a < at_m + way * _LEAST_CONTACT_M < b for a, b in solids_m)
            or any(
                not other.is_parallel_to(wall) and other.line.distance(shapely.Point(wall.at(at_m))) <= other.width_m
                for other in layout.bearing_walls
            )
            for at_m, way in ((low_m, -1), (high_m, 1))
        )
        is_left = bool(wall.distance_left(corners).mean() > 0)
        is_square = bool(turned.min() < 0.05)
        edges.append(
            Edge(wall, panel, int(turned.argmax()), is_square, is_left, (low_m, high_m), inside_m, are_carried)
        )
    return edges


def is_in_line(wall: Member, other: Member) -> bool:
    return other.is_parallel_to(wall) and abs(float(wall.distance_left(other.middle))) <= wall.width_m / 2 + TOUCH_M


def widest_gap_m(extent_m: Stretch, solids_m: list[Stretch], removed_m: float) -> float:
    """Lintels fall with the pier that carries them, so the gap runs on to the next wall that is left."""
    low_m, high_m = extent_m
    widest_m = 0.0
    for start_m in (low_m, *(a for a, _ in solids_m), *(b - removed_m for _, b in solids_m)):
        end_m = start_m + removed_m
        left_m = max((min(b, start_m) for a, b in solids_m if a < start_m - 1e-4), default=low_m)
        right_m = min((max(a, end_m) for a, b in solids_m if b > end_m + 1e-4), default=high_m)
        widest_m = max(widest_m, right_m - left_m)
    return widest_m


def _piers(wall: Member, other: Member) -> list[Stretch]:
    openings = _merged([(o.at_m, o.at_m + o.width_m) for o in other.wall.openings])
    stops_m = np.clip([0, *(at for opening in openings for at in opening), other.length_m], 0, other.length_m)
    return [(min(a, b), max(a, b)) for a, b in wall.distance_along(other.at(stops_m)).reshape(-1, 2).tolist()]


def _merged(stretches: list[Stretch]) -> list[Stretch]:
    merged: list[Stretch] = []
    for a, b in sorted(stretches):
        if merged and a <= merged[-1][1] + TOUCH_M:
            merged[-1] = (merged[-1][0], max(merged[-1][1], b))
        else:
            merged.append((a, b))
    return merged
