"""Each wall as the checks see it, found once for all scenarios."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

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
    def pier_lengths_m(self) -> Array:
        """Less any small holes."""
        ends_m = np.array([(pier.start_m, pier.end_m) for pier in self.path.elevation.piers])
        return self.path.elevation.net_length_m(*ends_m.T)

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
            pier_stretches(path, storey.bearing.point_loads_m[path.wall.index]),
        )
        for storey in structure.storeys
        for path in storey.walls
    }
