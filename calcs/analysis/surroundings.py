"""What lies on either side of a wall: the floors that hold it, or the open air."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from calcs.analysis.walls import WallPath
from calcs.model.building import Building
from calcs.model.layout import MM_PER_M, Layout
from calcs.sheet import Array

_PROBE_M = 0.1  # beyond the wall's face


@dataclass(frozen=True, eq=False)
class Surroundings:
    """For each cell of the wall. Arrays with two rows are its left and its right side."""

    indoors: Array
    slab: Array
    concrete: Array
    slab_m: Array  # the thinner of the slabs beside it; 0 for none
    slab_reaches_through: Array
    foot_is_held: Array  # by the ground or by any floor
    foot_is_clamped: Array  # by the ground or by a concrete floor

    @cached_property
    def is_exterior(self) -> bool:
        """A stray cell where a crossing wall parts two slabs does not count."""
        outside = ~self.indoors.all(axis=0)
        return bool(outside.mean() > 0.5 or outside.sum() > 4)


def surroundings_of(building: Building, layout: Layout, path: WallPath) -> Surroundings:
    """As if the wall stood on the ground."""
    probes = _beside(path, _PROBE_M)
    thickness_m, concrete = _slabs_at(building, layout, probes)
    slab, everywhere = np.isfinite(thickness_m), np.ones(probes.shape[1], dtype=bool)
    return Surroundings(
        indoors=_within(layout.indoors, probes),
        slab=slab,
        concrete=concrete,
        slab_m=np.where(slab.any(axis=0), thickness_m.min(axis=0), 0.0),
        slab_reaches_through=_within(layout.footprint, _beside(path, -0.005)).min(axis=0),
        foot_is_held=everywhere,
        foot_is_clamped=everywhere,
    )


def standing_on(
    around: Surroundings, building: Building, layout: Layout, below: Layout, path: WallPath
) -> Surroundings:
    """The same object, if the storey below holds the wall as well as the ground would."""
    slab, concrete = around.slab, around.concrete
    if below is not layout:
        thickness_m, concrete = _slabs_at(building, below, _beside(path, _PROBE_M))
        slab = np.isfinite(thickness_m)
    is_clamped = concrete.max(axis=0)
    return around if is_clamped.all() else replace(around, foot_is_held=slab.max(axis=0), foot_is_clamped=is_clamped)


def _beside(path: WallPath, beyond_face_m: float) -> Array:
    wall = path.wall
    distance_m = wall.width_m / 2 + beyond_face_m
    offsets = np.multiply.outer([distance_m, -distance_m], wall.left)[:, None]
    return np.asarray(wall.at(path.elevation.centres_m) + offsets)


def _slabs_at(building: Building, layout: Layout, points: Array) -> tuple[Array, Array]:
    """The thickness of the slab over each point, infinite for none, and whether it is of concrete."""
    thickness_m, concrete = np.full(points.shape[:-1], np.inf), np.zeros(points.shape[:-1], dtype=bool)
    for slab, deck in layout.slabs_near(shapely.box(*points.min(axis=(0, 1)), *points.max(axis=(0, 1))), _PROBE_M):
        inside = _within(deck.solid, points)
        thickness_m[inside] = np.minimum(thickness_m[inside], slab.t_mm / MM_PER_M)
        concrete |= inside & (building.materials[slab.material].kind == "concrete")
    return thickness_m, concrete


def _within(shape: BaseGeometry, points: Array) -> Array:
    return np.asarray(shapely.intersects_xy(shape, points[..., 0], points[..., 1]))
