"""A wall's centre line and thickness, from its body: the file's axis often lies on a face."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely

from assessments.imports.ifc.bodies import Body, Shapes, crossing, left_of
from assessments.imports.ifc.materials import MASONRY, Core, Materials
from calcs.sheet import Array

SHORTEST_M = 0.06
_CHORD_M = 0.04  # how far a straight piece may stray from a curve
_STATIONS = np.linspace(0.1, 0.9, 9)


@dataclass(eq=False)
class Line:
    """A straight piece of a wall's bearing layer, or a beam."""

    body: Body
    start: Array
    end: Array
    t_m: float
    reach_m: float  # from the line to the farther face of the whole wall
    core: Core | None = None
    is_uneven: bool = False
    twins: list[Body] = field(default_factory=list)  # other walls in the same place, whose openings it takes

    @property
    def length_m(self) -> float:
        return float(np.hypot(*(self.end - self.start)))

    @property
    def along(self) -> Array:
        return np.asarray((self.end - self.start) / self.length_m)

    @property
    def shape(self) -> shapely.LineString:
        return shapely.LineString([self.start, self.end])


def centre_lines(body: Body, shapes: Shapes, materials: Materials) -> list[Line]:
    """One for a straight wall, several for a bent one, and none for a shape that is no wall's."""
    along, left = body.direction, left_of(body.direction)
    (first_m, last_m), (right_m, left_m) = body.extent(along), body.extent(left)
    is_box = body.plan.convex_hull.area < 1.02 * body.plan.area
    if not is_box and (axis := shapes.axis(body.element)) is not None:
        corners = shapely.get_coordinates(shapely.LineString(axis).simplify(_CHORD_M))
        if len(corners) > 2:
            own_y = body.placement[:2, 0] @ left_of(body.placement[:2, 1]) < 0
            pieces = [_piece(body, a, b, materials, left_is_y=bool(own_y)) for a, b in pairwise(corners)]
            return _chained([piece for piece in pieces if piece])
    start, end = (at_m * along + (right_m + left_m) / 2 * left for at_m in (first_m, last_m))
    line = _piece(body, start, end, materials, left_is_y=bool(body.placement[:2, 1] @ left >= 0))
    if line is None or (not is_box and left_m - right_m > 2 * line.reach_m + 0.5):
        return []
    # Where the ends are mitred, the centre line is shorter than the body.
    if not (inside := crossing(body.plan, line.start, along)):
        return []
    line.start, line.end = line.start + inside[0][0] * along, line.start + inside[-1][1] * along
    return [line] if line.length_m >= SHORTEST_M else []


def _piece(body: Body, start: Array, end: Array, materials: Materials, *, left_is_y: bool) -> Line | None:
    left = left_of(end - start) / np.hypot(*(end - start))
    cuts = [_section(body, start + share * (end - start), left) for share in _STATIONS]
    sections = sorted((cut for cut in cuts if cut), key=lambda cut: cut[1] - cut[0])
    if not sections:
        return None
    low_m, high_m = sections[len(sections) // 2]
    if not 0.01 <= high_m - low_m <= 10:
        return None
    core = materials.core(body.element, high_m - low_m, MASONRY)
    middle_m = core.start_m + core.t_m / 2
    at_m = low_m + middle_m if left_is_y else high_m - middle_m
    widths_m = [high - low for low, high in sections]
    is_uneven = np.hypot(*(end - start)) > 10 * (high_m - low_m) and np.ptp(widths_m) > 0.02
    reach_m = max(at_m - low_m, high_m - at_m)
    return Line(body, start + at_m * left, end + at_m * left, core.t_m, reach_m, core, bool(is_uneven))


def _section(body: Body, point: Array, left: Array) -> tuple[float, float] | None:
    """From face to face, over any cavity between leaves."""
    cuts = crossing(body.plan, point, left)
    if not cuts:
        return None
    low_m, high_m = min(cuts, key=lambda cut: abs(cut[0] + cut[1]))
    near = [cut for cut in cuts if cut[0] < high_m + 0.3 and cut[1] > low_m - 0.3]
    return near[0][0], near[-1][1]


def _chained(pieces: list[Line]) -> list[Line]:
    """Joins the pieces of a curve. Sharper corners are closed like any other joint."""
    for a, b in pairwise(pieces):
        if a.along @ b.along > 0.8:
            a.end = b.start = (a.end + b.start) / 2
    return [piece for piece in pieces if piece.length_m >= SHORTEST_M]
