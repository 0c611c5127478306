"""The statics of a floor in its own plane, on straight cuts across one of the building's axes.

The forces on it are those of the piers and columns below and above, and any extra loads. What they leave out of balance
is the wind and the tilt, spread along the floor evenly, with a linear part for the twist.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from calcs.analysis.diaphragm import Diaphragm
from calcs.model.layout import Layout
from calcs.sheet import Array

_BESIDE_M = 0.0213  # cuts lie this far from each wall and corner; an odd length, so that they miss the others
_GAP_M = 0.3  # half the widest wall that slabs may be drawn to the faces of
_TIP_M = 0.999  # where a floor ends in a point, the last of it is no beam
_ONE_LINE_M = 0.501
_LEAST_SOLID = 0.599
_LEAST_LINE = 0.0999  # of the stiffest: a weaker line of walls does not end a span


@dataclass(frozen=True)
class Cuts:
    at_m: Array
    shear: Array  # cuts × forces, for a unit of each
    moment: Array
    shear_depth_m: Array
    moment_depth_m: Array  # of the one rectangle that is as strong in bending as the cut's pieces, each by itself
    is_whole: Array  # whether voids take little enough of the cut


def floor_of(layout: Layout) -> BaseGeometry:
    """The slabs within the outer walls, as one."""
    solid = shapely.union_all([deck.solid for deck in layout.decks]) if layout.decks[1:] else layout.decks[0].solid
    if solid.geom_type != "Polygon":
        solid = solid.buffer(_GAP_M, join_style="mitre").buffer(-_GAP_M, join_style="mitre")
    inside = solid.intersection(layout.rooms) if layout.rooms.area > solid.area / 2 else solid
    return shapely.union_all([part for part in shapely.get_parts(inside) if part.area > 0.01] or [solid])


def edges_of(floor: BaseGeometry) -> Array:
    """Edges × 2 × (x, y)"""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(floor))]
    return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]).round(6)


def cuts_across(edges: Array, axis: int, ends: Array, directions: Array) -> Cuts:
    """`ends` is forces × 2 × (x, y): each force acts evenly between two points, along its direction."""
    turn = np.eye(2) if axis == 0 else np.array([[0.0, -1.0], [1.0, 0.0]])
    edges, ends, (F_x, F_y) = edges @ turn, ends @ turn, (directions @ turn).T
    low, high = edges.min(axis=(0, 1)), edges.max(axis=(0, 1))
    centre, L = (low + high) / 2, high[0] - low[0]
    edges, ends = edges - centre, ends - centre
    marks = np.concatenate([edges[:, 0, 0], ends[np.abs(F_y) > 0.1, :, 0].ravel(), L * np.linspace(-0.5, 0.5, 17)])
    x = np.unique(np.concatenate([marks - _BESIDE_M, marks + _BESIDE_M]).round(6))
    x = x[np.abs(x) < L / 2 - _BESIDE_M / 2]
    x = (x if len(x) else np.zeros(1))[:, None]
    pieces, y, extent = _pieces(edges, x)
    if len(deep := np.flatnonzero(extent > _TIP_M)):
        x, pieces, y, extent = (values[deep[0] : deep[-1] + 1] for values in (x, pieces, y, extent))

    ends = np.where((ends[:, :1, :1] > ends[:, 1:, :1]), ends[:, ::-1], ends)
    start, run = ends[:, 0].T, (ends[:, 1] - ends[:, 0]).T
    left = np.clip((x - start[0]) / np.maximum(run[0], 1e-9), 0, 1)
    moment = left * ((start[0] + left * run[0] / 2 - x) * F_y - (start[1] + left * run[1] / 2 - y) * F_x)
    middle, share = start + run / 2, x / L + 0.5
    slope = -12 * (middle[0] * F_y - middle[1] * F_x) / L**3
    shear = (left - share) * F_y + slope * (x**2 - L**2 / 4) / 2
    moment += F_y * L * share**2 / 2 - y * F_x * share + slope * ((x**3 + L**3 / 8) / 3 - x * (x**2 - L**2 / 4) / 2)
    solid = pieces.sum(axis=1)
    depths = np.maximum([solid, np.sqrt((pieces**2).sum(axis=1))], 0.01)
    return Cuts(x[:, 0] + centre[0], shear, moment, depths[0], depths[1], solid > _LEAST_SOLID * extent)


def longest_span(cuts: Cuts, springs: Diaphragm, axis: int) -> tuple[float, float, float]:
    """The span and depth where the floor bends most, and the mean stiffness of the lines of walls, in kN/m."""
    stiffness = springs.stiffness * springs.directions[:, 1 - axis] ** 2
    is_across = stiffness > 0.1 * springs.stiffness
    order = np.flatnonzero(is_across)[np.argsort(springs.points_m[is_across, axis])]
    at_m, stiffness = springs.points_m[order, axis], stiffness[order]
    if not len(order):
        return float(np.ptp(cuts.at_m)), float(cuts.shear_depth_m.min()), float(springs.stiffness.sum())
    first = np.flatnonzero(np.diff(at_m, prepend=-np.inf) > _ONE_LINE_M)
    lines = np.add.reduceat(stiffness, first)
    counts = lines >= _LEAST_LINE * lines.max()
    at_m = (np.add.reduceat(stiffness * at_m, first) / lines)[counts].tolist()
    stops_m = [min(cuts.at_m[0], at_m[0]), *at_m, max(cuts.at_m[-1], at_m[-1])]
    spans = []
    for i, (a, b) in enumerate(pairwise(stops_m)):
        if len(depths_m := cuts.shear_depth_m[(cuts.at_m >= a) & (cuts.at_m <= b)]) and b > a:
            overhangs = i in (0, len(stops_m) - 2)
            spans.append(((b - a) * (2 if overhangs else 1), float(depths_m.max() + depths_m.min()) / 2))
    span_m, depth_m = max(spans or [(0.01, 1.0)], key=lambda span: span[0] / span[1])
    return span_m, depth_m, float(lines[counts].mean())


def _pieces(edges: Array, x: Array) -> tuple[Array, Array, Array]:
    """The lengths of floor on each cut, their centroid, and the cut's length from first to last."""
    (x_0, y_0), (x_1, y_1) = edges[:, 0].T, edges[:, 1].T
    crosses = (x_0 < x) != (x_1 < x)
    y = np.where(crosses, y_0 + (x - x_0) * (y_1 - y_0) / np.where(x_1 == x_0, 1, x_1 - x_0), np.inf)
    count = max(int(crosses.sum(axis=1).max()), 2)
    y = np.sort(y, axis=1)[:, :count]
    is_piece = np.isfinite(y[:, 1::2])
    starts, ends = (np.where(is_piece, side, 0) for side in (y[:, ::2], y[:, 1::2]))
    lengths = ends - starts
    centroid = (lengths * (starts + ends) / 2).sum(axis=1) / np.maximum(lengths.sum(axis=1), 1e-9)
    extent = np.where(is_piece, ends, starts[:, :1]).max(axis=1) - starts[:, 0]
    return lengths, centroid[:, None], extent
