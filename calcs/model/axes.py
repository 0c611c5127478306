"""The building's own axes. The analysis works in them, so that turning or moving the plan changes nothing."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calcs.model.building import Building
from calcs.sheet import Array

_ALIKE_RAD = math.radians(0.5)
_DECIMALS = 7  # removes the noise of turning, so that parallel lines stay exactly parallel


@dataclass(frozen=True)
class Axes:
    angle_rad: float
    origin_m: tuple[float, float]

    @property
    def _rotation(self) -> Array:
        cos, sin = math.cos(self.angle_rad), math.sin(self.angle_rad)
        return np.array([[cos, -sin], [sin, cos]])

    def points(self, points_m: ArrayLike) -> Array:
        """From the file's coordinates to the building's own."""
        return np.round((np.asarray(points_m, dtype=float) - self.origin_m) @ self._rotation, _DECIMALS)

    def vector(self, vector: ArrayLike) -> Array:
        return np.asarray(vector, dtype=float) @ self._rotation

    def direction(self, angle_deg: float) -> Array:
        angle_rad = math.radians(angle_deg) - self.angle_rad
        direction = np.round([math.cos(angle_rad), math.sin(angle_rad)], _DECIMALS)
        return np.asarray(direction / np.hypot(*direction))

    def file_vector(self, vector: Array) -> Array:
        return np.asarray(vector @ self._rotation.T)


def own_axes(building: Building) -> Axes:
    """Along the pair of perpendicular directions with the most wall, about the middle of the plan."""
    angle_rad = _main_angle_rad(building)
    points = plan_points(building)
    turned = Axes(angle_rad, (0.0, 0.0)).vector(points - points[0])
    middle = Axes(angle_rad, (0.0, 0.0)).file_vector((turned.min(axis=0) + turned.max(axis=0)) / 2) + points[0]
    return Axes(angle_rad, (float(middle[0]), float(middle[1])))


def plan_points(building: Building) -> Array:
    points: list[tuple[float, float]] = []
    for storey in building.storeys:
        points += [end for member in (*storey.walls, *storey.beams) for end in (member.from_m, member.to_m)]
        points += [column.at_m for column in storey.columns]
        points += [corner for slab in storey.slabs for corner in slab.outline_m]
    return np.array(points)


def _main_angle_rad(building: Building) -> float:
    storeys = building.storeys
    lines = [(wall.from_m, wall.to_m) for storey in storeys for wall in storey.walls]
    lines = lines or [
        (slab.outline_m[i - 1], corner) for s in storeys for slab in s.slabs for i, corner in enumerate(slab.outline_m)
    ]
    lines = lines or [(beam.from_m, beam.to_m) for storey in storeys for beam in storey.beams]
    if not lines:
        return 0.0
    vectors = np.diff(np.array(lines), axis=1)[:, 0]
    lengths = np.hypot(*vectors.T)
    angles = (np.arctan2(vectors[:, 1], vectors[:, 0]) + np.pi / 4) % (np.pi / 2) - np.pi / 4
    candidates = np.argsort(-np.round(lengths, 3), kind="stable")[:200]
    apart = np.abs((angles[candidates, None] - angles + np.pi / 4) % (np.pi / 2) - np.pi / 4)
    support = (apart < _ALIKE_RAD) @ lengths
    angle = float(angles[candidates[np.argmax(support >= support.max() * (1 - 1e-5))]])
    return 0.0 if abs(angle) < 1e-12 else angle
