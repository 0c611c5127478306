"""What the checks of one stage work from."""

from collections import defaultdict

from calcs.analysis.takedown import Forces
from calcs.analysis.walls import WallForces, WallPath
from calcs.checks.design_values import Design
from calcs.checks.masonry.material import Masonry
from calcs.checks.survey import SurveyedWall
from calcs.loads.combinations import Combination, LimitState, combinations_of
from calcs.model.building import Building
from calcs.model.stage import Stage
from calcs.rules import RuleSet

LoadedWall = tuple[SurveyedWall, WallForces]


class Context:
    def __init__(self, walls: dict[WallPath, SurveyedWall], forces: Forces, rules: RuleSet) -> None:
        self.forces, self.rules = forces, rules
        self.stage: Stage = forces.loading.stage
        self.building: Building = self.stage.building
        self.walls: list[LoadedWall] = [(walls[wall.path], wall) for storey in forces.storeys for wall in storey.walls]
        self.combinations: list[Combination] = combinations_of(self.building, rules, forces.loading.cases)
        self._designs: dict[tuple[LimitState, ...], Design] = {}

    def design(self, *states: LimitState) -> Design:
        if states not in self._designs:
            chosen = [combination for combination in self.combinations if combination.equation.state in states]
            self._designs[states] = Design(self.forces.loading, self.rules, chosen)
        return self._designs[states]

    def masonry_walls(self) -> list[tuple[Masonry, list[LoadedWall]]]:
        """The walls that have piers, by masonry: one sheet then holds one derivation of the strength."""
        groups = defaultdict(list)
        for wall, forces in self.walls:
            name = wall.path.wall.element.material
            if self.building.materials[name].kind == "masonry" and wall.piers:
                groups[name].append((wall, forces))
        return [(Masonry(name, self.building.materials[name], self.rules), walls) for name, walls in groups.items()]
