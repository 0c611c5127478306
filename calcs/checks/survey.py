"""Each wall as the checks see it, found once for all scenarios."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.analysis.contact import lies_along
from calcs.analysis.stretches import PierStretches, pier_stretches
from calcs.analysis.structure import StoreyStructure, Structure
from calcs.analysis.surroundings import Surroundings, surroundings_of
from calcs.analysis.walls import WallPath
from calcs.checks.finding import Subject
from calcs.model.plan import StoreyPlan
from calcs.model.stage import Stage
from calcs.sheet import Array
from calcs.words import say


@dataclass(frozen=True, eq=False)
class SurveyedWall:
    structure: StoreyStructure
    path: WallPath
    around: Surroundings
    stretches: PierStretches

    @property
    def storey(self) -> StoreyPlan:
        return self.structure.bearing.storey

    @cached_property
    def piers(self) -> list[Subject]:
        elevation = self.path.elevation
        return [
            Subject(
                self.path.wall.name, say("pier {n}", n=i + 1) if elevation.gaps else None, (pier.start_m, pier.end_m)
            )
            for i, pier in enumerate(elevation.piers)
        ]

    @cached_property
    def cantilevers(self) -> Array:
        """The cantilever that each pier is, or is part of."""
        walls = self.structure.bracing.walls
        return np.asarray(walls.pier_owner[walls.piers_of[self.path.wall]])

    @cached_property
    def bearing_mm(self) -> Array:
        """For each stretch. Unless the file tells, a slab bears to the centre line, or to the far face if so drawn."""
        wall = self.path.wall.wall
        passes_through = self.mostly(self.around.slab_reaches_through) & ~self.mostly(self.around.slab).all(axis=0)
        return np.where(passes_through, wall.slab_bearing_mm or wall.t_mm, wall.slab_bearing_mm or wall.t_mm / 2)

    def mostly(self, cells: Array) -> Array:
        """For each stretch, whether more than half of its cells are true."""
        cover = self.stretches.cover
        return np.asarray(cells @ cover.T > 0.5001 * cover.sum(axis=1))

    def least(self, cells: Array) -> Array:
        """For each stretch, the least value of its cells that is above zero; zero if there is none."""
        counted = (self.stretches.cover > 1e-3) & (cells > 0)
        return np.where(counted.any(axis=1), np.where(counted, cells, np.inf).min(axis=1), 0.0)

    @cached_property
    def holds_a_cantilever(self) -> Array:
        """For each stretch, whether a slab is fixed along it with no span behind to take the moment."""
        bearing, wall = self.structure.bearing, self.path.wall
        is_fixed = np.zeros(len(self.stretches.pier), dtype=bool)
        for _, deck in self.storey.slabs_near(wall.line, wall.width_m):
            for edge in (edge for edge in deck.fixed_edges if lies_along(wall, edge)):
                start_m, end_m = np.sort(wall.distance_along(edge))
                is_beside = (self.stretches.start_m < end_m - 0.01) & (self.stretches.end_m > start_m + 0.01)
                is_fixed |= is_beside & (bearing.path(deck).is_cantilever | ~self.mostly(self.around.slab).all(axis=0))
        return is_fixed

    def holds_roof(self, stage: Stage) -> bool:
        """Whether the roof or a new floor, and no slab, rests on it."""
        named = [deck.supports or () for deck, _ in (stage.floor_cover if stage.added_storeys else stage.roof_cover)]
        return not self.storey.decks or any(self.path.wall.element.id in supports for supports in named)


def survey(structure: Structure) -> dict[WallPath, SurveyedWall]:
    return {
        path: SurveyedWall(
            storey,
            path,
            surroundings_of(structure.plan, storey.bearing.storey, path),
            pier_stretches(path, storey.bearing.patches_m[path.wall.index]),
        )
        for storey in structure.storeys
        for path in storey.walls
    }
