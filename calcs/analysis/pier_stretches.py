"""The stretches of a wall that are checked for vertical load, and how each is held."""

from itertools import pairwise

import numpy as np

from calcs.analysis.bearing import Bearing, Patch
from calcs.analysis.contact import lies_along
from calcs.analysis.piers import SPREAD
from calcs.analysis.stretches import under, windows
from calcs.analysis.surroundings import Surroundings
from calcs.analysis.walls import WallPath
from calcs.sheet import Array


class PierStretches:
    """A pier counts as a whole if a load can spread over all of it within the storey. Under a concentrated load,
    the width that it has reached at mid-height is tried too (EN 1996-1-1 6.1.3).

    Each array has an entry for each stretch.
    """

    def __init__(self, path: WallPath, around: Surroundings, bearing: Bearing) -> None:
        wall = path.wall.wall
        number, self.start_m, self.end_m, self.face_m = _stretches(path, bearing.patches_m[path.wall.index])
        self.pier = number.astype(int)
        self.cover = path.elevation.covered(self.start_m, self.end_m)  # stretches × cells
        self.length_m = path.elevation.net_length_m(self.start_m, self.end_m)
        self.middle = path.wall.at((self.start_m + self.end_m) / 2)
        self.own_weight_kN = self.cover @ path.own_weight_kN

        self.is_outdoors = self._mostly(~around.indoors)  # on the left and on the right
        self.floor_sides = self._mostly(around.slab).sum(axis=0)
        beside = (self.cover > 1e-3) & (around.slab_m > 0)
        self.clear_height_m = path.height_m - np.where(
            beside.any(axis=1), np.where(beside, around.slab_m, np.inf).min(axis=1), 0
        )
        # Unless the file tells, a slab bears to the centre line, or to the far face if it is drawn so.
        passes_through = self._mostly(around.slab_reaches_through) & (self.floor_sides < 2)
        self.bearing_mm = np.where(
            passes_through, wall.slab_bearing_mm or wall.t_mm, wall.slab_bearing_mm or wall.t_mm / 2
        )
        concrete = self._mostly(around.concrete).sum(axis=0)
        self.is_clamped = (concrete == 2) | ((concrete == 1) & (self.bearing_mm >= 2 * wall.t_mm / 3))
        self.is_clamped &= self._mostly(around.foot_is_clamped)
        self.foot_is_held = self._mostly(around.foot_is_held)
        self.holds_a_cantilever = self._holds_a_cantilever(path, bearing)

    def _mostly(self, cells: Array) -> Array:
        return np.asarray(cells @ self.cover.T > 0.5001 * self.cover.sum(axis=1))

    def _holds_a_cantilever(self, path: WallPath, bearing: Bearing) -> Array:
        """Whether a slab is fixed along the stretch, with no span behind it to take the moment."""
        wall, is_fixed = path.wall, np.zeros(len(self.pier), dtype=bool)
        for _, deck in bearing.layout.slabs_near(wall.line, wall.width_m):
            for edge in (edge for edge in deck.fixed_edges if lies_along(wall, edge)):
                start_m, end_m = np.sort(wall.distance_along(edge))
                is_beside = (self.start_m < end_m - 0.01) & (self.end_m > start_m + 0.01)
                is_fixed |= is_beside & (bearing.path(deck).is_cantilever | (self.floor_sides < 2))
        return is_fixed


def _stretches(path: WallPath, patches: list[Patch]) -> Array:
    """Pier, start, end, and the width of facade whose wind each takes, with its part of the openings beside it."""
    rows = []
    piers, spread_m = path.elevation.piers, SPREAD * path.height_m
    bounds_m = [0.0, *((a.end_m + b.start_m) / 2 for a, b in pairwise(piers)), path.wall.length_m]
    for i, pier in enumerate(piers):
        stretches = windows(pier.start_m, pier.end_m, 2 * spread_m) + under(
            patches, pier.start_m, pier.end_m, spread_m / 2
        )
        face = (bounds_m[i + 1] - bounds_m[i]) / pier.length_m
        rows += [(i, a, b, face * (b - a)) for a, b in dict.fromkeys(stretches)]
    return np.reshape(rows, (-1, 4)).T
