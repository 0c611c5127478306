"""The ends of timber joists on a wall."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.analysis.seats import Lane
from calcs.analysis.takedown import Forces
from calcs.checks.survey import SurveyedWall
from calcs.model.floor_details import Joists
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array

_PROBE_M = 0.1  # beyond the wall's face


@dataclass(frozen=True)
class JoistEnds:
    """Those of one floor on one side of the wall, or on both if the floor passes over it."""

    wall: SurveyedWall
    slab: str
    joists: Joists
    lanes: list[Lane]
    cells: Array

    @property
    def bearing_mm(self) -> float | None:
        wall = self.wall.path.wall.wall
        return wall.t_mm if len(self.lanes) == 2 else self.joists.bearing_mm or wall.slab_bearing_mm

    def force_kN(self, forces: Forces, _: object) -> Array:
        """Of a joist where the floor presses hardest, by load case."""
        path = self.wall.path
        loads_kN = forces.storeys[self.wall.storey.index].walls[path.wall.index].loads_kN[self.lanes].sum(axis=0)
        lines_kN_m = (loads_kN / np.diff(path.elevation.edges_m)[:, None])[self.cells]
        return np.asarray(lines_kN_m.max(axis=0) * self.joists.spacing_mm / MM_PER_M)


def joist_ends(wall: SurveyedWall) -> Iterator[JoistEnds]:
    member, layout = wall.path.wall, wall.storey.layout
    if not any(slab.joists for slab in layout.slabs):
        return
    centres, reach_m = member.at(wall.path.elevation.centres_m), member.width_m / 2 + _PROBE_M
    for slab, deck in layout.slabs_near(member.line, reach_m):
        if slab.joists and (deck.span is None or abs(deck.span @ member.left) > 0.05):
            sides = {
                lane: shapely.intersects_xy(deck.solid, *(centres + sign * reach_m * member.left).T)
                for lane, sign in ((Lane.LEFT, 1), (Lane.RIGHT, -1))
            }
            if lanes := [lane for lane, cells in sides.items() if cells.any()]:
                yield JoistEnds(wall, slab.id, slab.joists, lanes, np.asarray(sides[Lane.LEFT] | sides[Lane.RIGHT]))
