"""Thrust lines in a masonry arch. x runs from the left jamb, y up from the springing of the intrados.

A line is (H, V, K): the thrust, the upward force left of every load, and their moment about the origin, so that
H y = K + V x − Σ P (x − x_P). Any line that fits proves that the arch can stand; the search only looks for a good one.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcs.analysis.ellipsoid import least
from calcs.sheet import Array

_SKEWBACK = math.radians(30)  # of a flat arch, from the vertical
_BACKED = math.radians(60)  # from the crown; lower down, a ring that is built into a wall is part of its pier
_PASSES = ((1, 110), (2e-3, 90), (1e-4, 70))  # each search's size, and its rounds
_OUTSIDE = 1e6  # added to the score of a line that breaks a condition, for each condition that it has not reached


class Joints(NamedTuple):
    """Their centres, their lengths, and the slope of the ring's axis at each."""

    x_m: Array
    y_m: Array
    d_m: Array
    slope: Array


@dataclass(frozen=True)
class Ring:
    span_m: float
    rise_m: float
    d_m: float
    is_backed: bool = False

    @property
    def radius_m(self) -> float:
        return (self.span_m**2 / 4 + self.rise_m**2) / (2 * self.rise_m)

    @property
    def is_flat(self) -> bool:
        return self.rise_m < 1e-3

    def joints(self, count: int, *, whole: bool = False) -> Joints:
        if self.is_flat:
            lean = np.linspace(-1, 1, count) * math.tan(_SKEWBACK)
            x_m = self.span_m / 2 + lean * (self.span_m / 2 / math.tan(_SKEWBACK) + self.d_m / 2)
            return Joints(x_m, np.full(count, self.d_m / 2), self.d_m * np.hypot(1, lean), -np.arctan(lean))
        half = math.asin(min(self.span_m / 2 / self.radius_m, 1))
        angle = np.linspace(-1, 1, count) * (min(half, _BACKED) if self.is_backed and not whole else half)
        axis_m = self.radius_m + self.d_m / 2
        x_m, y_m = self.span_m / 2 + axis_m * np.sin(angle), self.rise_m - self.radius_m + axis_m * np.cos(angle)
        return Joints(x_m, y_m, np.full(count, self.d_m), -angle)

    def outline(self, side: int, count: int = 25) -> Array:
        """The intrados for −1, the extrados for 1."""
        x_m, y_m, d_m, slope = self.joints(count, whole=True)
        return np.c_[x_m - side * d_m / 2 * np.sin(slope), y_m + side * d_m / 2 * np.cos(slope)]


class Loads(NamedTuple):
    """Each is spread evenly over a width about its place; a point load has none."""

    x_m: Array
    width_m: Array
    P_kN: Array

    def left_of(self, x_m: Array) -> tuple[Array, Array]:
        """The load to the left of some points, and its moment about each. Leading axes are arches."""
        beyond_m = x_m[..., None] - (self.x_m - self.width_m / 2)[..., None, :]
        width_m = self.width_m[..., None, :]
        share = np.clip(beyond_m / np.maximum(width_m, 1e-12), 0, 1)
        P_kN = self.P_kN[..., None]
        return (share @ P_kN)[..., 0], ((share * (beyond_m - share * width_m / 2)) @ P_kN)[..., 0]

    def heights_m(self, line: Array, x_m: Array) -> Array:
        return np.asarray((line[2] + line[1] * x_m - self.left_of(x_m)[1]) / line[0])

    def line_through(self, left: Array, middle: Array, right: Array) -> Array:
        """Karlsson & Rosin (2018) 5.3.6"""
        x_m, y_m = np.array([left, middle, right]).T
        return np.linalg.solve(np.c_[-y_m, x_m, np.ones(3)], self.left_of(x_m)[1])


class Strength(NamedTuple):
    """Design values for each arch, per metre of a joint's length."""

    crushing_kN_m: Array
    cohesion_kN_m: Array
    friction: Array
    shear_limit_kN_m: Array


class Search:
    """Arches × joints. It repeats the sheet's formulas only to choose a line; the sheet then judges that line."""

    def __init__(self, joints: Joints, loads: Loads, strength: Strength) -> None:
        self.joints = joints
        self.P_kN, self.M_kNm = loads.left_of(joints.x_m)
        cos, sin, zero = np.cos(joints.slope), np.sin(joints.slope), np.zeros_like(joints.slope)
        # The normal force, the shear and the moment in a joint are linear in the line.
        rows = [[cos, sin, zero], [-sin, cos, zero], [-joints.y_m, joints.x_m, zero + 1]]
        self._matrix = np.array(rows).transpose(2, 3, 0, 1)
        self._stacked = np.ascontiguousarray(self._matrix.transpose(0, 2, 1, 3)).reshape(len(cos), -1, 3)
        self._constant = -np.stack([self.P_kN * sin, self.P_kN * cos, self.M_kNm], axis=1)
        self._strength = Strength(*(np.maximum(values, 1e-9)[:, None] for values in strength))
        self._total_kN = np.maximum(loads.P_kN.sum(axis=1), 1e-9)

    @cached_property
    def best(self) -> Array:
        """The lines that use the ring least."""
        return self._find(thrust_counts=False)

    @cached_property
    def slackest(self) -> Array:
        """The lines with the least thrust that the ring can carry: where an arch settles as its abutments yield."""
        return self._find(thrust_counts=True)

    def uses(self, lines: Array) -> tuple[Array, Array]:
        """In stress and in sliding."""
        return self._uses(self._forces(lines), self.joints.d_m)

    def _forces(self, lines: Array) -> Array:
        return np.asarray((self._stacked @ lines[:, :, None]).reshape(self._constant.shape) + self._constant)

    def _uses(self, forces: Array, d_m: Array) -> tuple[Array, Array]:
        N, T, M = np.maximum(forces[:, 0], 1e-12), np.abs(forces[:, 1]), np.abs(forces[:, 2])
        crushing, cohesion, friction, limit = self._strength
        lost_m = 2 * M / N
        closed_m = np.maximum(d_m - lost_m, 1e-9)
        return (lost_m + N / crushing) / d_m, T / np.minimum(cohesion * closed_m + friction * N, limit * closed_m)

    def _levels(self, forces: Array, d_m: Array) -> tuple[Array, Array]:
        """How many conditions a joint has yet to reach (stress within strength, compression), and its use."""
        stress, sliding = self._uses(forces, d_m)
        is_open, is_crushed = forces[:, 0] <= 1e-9, stress > 1
        use = np.where(is_open, -forces[:, 0], np.where(is_crushed, stress, np.maximum(stress, sliding)))
        return is_open * 1.0 + (is_open | is_crushed), use

    def _find(self, *, thrust_counts: bool) -> Array:
        arches = np.arange(len(self._total_kN))
        nudges = 1e-7 * self._total_kN[:, None, None] * np.c_[np.zeros(3), np.eye(3)]

        def score(lines: Array) -> tuple[Array, Array]:
            forces = self._forces(lines)
            level, use = self._levels(forces, self.joints.d_m)
            ranked = level * _OUTSIDE + np.minimum(use, _OUTSIDE / 2)
            worst = ranked.argmax(axis=1)
            value, matrix = ranked[arches, worst], self._matrix[arches, worst]
            nudged = forces[arches, :, worst][:, :, None] + matrix @ nudges
            stress, sliding = self._uses(nudged, self.joints.d_m[arches, worst][:, None])
            slides = (stress[:, :1] <= 1) & (sliding[:, :1] > stress[:, :1])
            near = np.where(nudged[:, 0, :1] <= 1e-9, -nudged[:, 0], np.where(slides, sliding, stress))
            uphill = near[:, 1:] - near[:, :1]
            if thrust_counts:
                holds = value <= 1
                value = np.where(holds, -1 / np.maximum(lines[:, 0], 1e-12), value)
                uphill[holds] = (1, 0, 0)
            return value, uphill

        # Cohesion makes the problem slightly non-convex, so a wide search can stop short. Narrower ones finish it.
        lines, radii = self._region()
        for share, rounds in _PASSES:
            lines = least(score, lines, share * radii, rounds)[0]
        return lines

    def _region(self) -> tuple[Array, Array]:
        """About the line through the crown's top and the springings' centres."""
        x_m, y_m, d_m, _ = self.joints
        crown, width_m = x_m.shape[1] // 2, x_m[:, -1] - x_m[:, 0]
        V = (self.M_kNm[:, -1] - self.M_kNm[:, 0]) / width_m
        rise_m = y_m[:, crown] - y_m[:, 0] + d_m[:, crown] / 2
        H = (V * width_m / 2 - self.M_kNm[:, crown] + self.M_kNm[:, 0]) / rise_m
        K = H * y_m[:, 0] - V * x_m[:, 0] + self.M_kNm[:, 0]
        size = 8 * (H + self._total_kN)
        return np.c_[H, V, K], np.c_[size, size, size * (rise_m + d_m[:, 0])]


def thrust_range_kN(ring: Ring, loads: Loads) -> tuple[float, float] | None:
    """The least and the greatest thrust of the lines that lie within a ring of unlimited strength, if any do."""
    lower, upper = ring.outline(-1, 181), ring.outline(1, 181)
    x_m = np.unique(np.r_[lower[:, 0], upper[:, 0], loads.x_m])
    clear_m = x_m[(x_m >= -1e-9) & (x_m <= ring.span_m + 1e-9)]
    total_kN = loads.P_kN.sum()

    # With the unknowns (total/H, V/H, K/H), each bound on the line's height is linear.
    def heights(at_m: Array) -> Array:
        return np.c_[-loads.left_of(at_m)[1] / total_kN, at_m, np.ones(len(at_m))]

    matrix = np.vstack([heights(x_m), -heights(clear_m), [-1, 0, 0]])
    bounds = np.r_[np.interp(x_m, *upper.T), -np.interp(clear_m, *lower.T), 0]
    aims = np.array([[-1.0, 0, 0], [1, 0, 0]])

    def score(points: Array) -> tuple[Array, Array]:
        excess = points @ matrix.T - bounds
        fits = excess.max(axis=1) <= 0
        value = np.where(fits, (points * aims).sum(axis=1), _OUTSIDE + excess.max(axis=1))
        return value, np.where(fits[:, None], aims, matrix[excess.argmax(axis=1)])

    height_m = ring.rise_m + ring.d_m
    radii = 40 * height_m / ring.span_m * np.array([1, 1, ring.span_m / 4])
    points, values = least(score, np.zeros((2, 3)), np.array([radii, radii]), rounds=250)
    if values.max() >= _OUTSIDE:
        return None
    is_straight = ring.rise_m <= upper[0, 1] or ring.is_flat
    return float(total_kN / points[0, 0]), math.inf if is_straight else float(total_kN / points[1, 0])


def figure_of(ring: Ring, loads: Loads, line: Array) -> dict[str, Any]:
    ends_m = ring.joints(2).x_m
    x_m = np.unique(np.clip(np.r_[np.linspace(ends_m[0], ends_m[1], 25), loads.x_m[loads.width_m == 0]], *ends_m))
    points = np.c_[x_m, loads.heights_m(line, x_m)] if line[0] > 1e-9 else np.zeros((0, 2))
    return {
        "kind": "arch",
        "intrados_m": _plain(ring.outline(-1)),
        "extrados_m": _plain(ring.outline(1)),
        "thrust_line_m": _plain(points),
        "loads": _plain(np.c_[loads.x_m, loads.P_kN][loads.P_kN > 0]),
    }


def _plain(points: Array) -> list[list[float]]:
    return list((points.round(4) + 0.0).tolist())
