"""Each wall as the checks see it, found once for all scenarios."""

from dataclasses import dataclass
from functools import cached_property

from calcs.analysis.pier_stretches import PierStretches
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
        return self.structure.storey

    @cached_property
    def name(self) -> str:
        return self.storey.name_of(self.path.wall)

    @cached_property
    def piers(self) -> list[Subject]:
        elevation = self.path.elevation
        return [
            Subject(self.name, say("pier {n}", n=i + 1) if elevation.gaps else None, (pier.start_m, pier.end_m))
            for i, pier in enumerate(elevation.piers)
        ]

    @cached_property
    def cantilevers(self) -> Array:
        """The cantilever that each pier is, or is part of."""
        walls = self.structure.bracing.walls
        return walls.pier_owner[walls.piers_of[self.path.wall]]

    def holds_roof(self, stage: Stage) -> bool:
        """Whether the roof or a new floor, and no slab, rests on it."""
        if self.storey is not stage.plan.top:
            return False
        named = [deck.supports or () for deck, _ in (stage.floor_cover if stage.added_storeys else stage.roof_cover)]
        return not self.storey.layout.decks or any(self.path.wall.element.id in supports for supports in named)


def survey(structure: Structure) -> list[SurveyedWall]:
    """In the order of the storeys and of their walls. Like walls in like places share what is found."""
    found: dict[object, tuple[Surroundings, PierStretches]] = {}
    walls, below = [], None
    for storey in structure.storeys:
        for path in storey.walls:
            key = (path, below, *storey.bearing.patches_m[path.wall.index])
            if key not in found:
                around = surroundings_of(structure.plan.building, storey.bearing.layout, below, path)
                found[key] = around, PierStretches(path, around, storey.bearing)
            walls.append(SurveyedWall(storey, path, *found[key]))
        below = storey.bearing.layout
    return walls
