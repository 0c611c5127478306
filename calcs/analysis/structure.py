"""Every load path of the old building. It is found once, and serves all scenarios."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcs.analysis.beams import BeamPath, beam_paths
from calcs.analysis.bearing import Bearing
from calcs.analysis.bracing import Bracing
from calcs.analysis.cantilevers import Modulus
from calcs.analysis.seats import Seats, Transfer, joined
from calcs.analysis.walls import WallPath
from calcs.loads.dead import wall_weight_kN_m2
from calcs.model.plan import Plan


@dataclass(frozen=True, eq=False)
class StoreyStructure:
    bearing: Bearing
    from_above: Transfer  # from the cells at the foot of the storey above
    extra_loads: Transfer  # from the file's extra loads
    beams: list[BeamPath]
    walls: list[WallPath]
    bracing: Bracing


@dataclass(frozen=True, eq=False)
class Structure:
    plan: Plan
    storeys: list[StoreyStructure]


def structure_of(plan: Plan, moduli: Mapping[str, Modulus]) -> Structure:
    """Raises BadInput for anything that has no path to the ground."""
    bearings = [Bearing(storey) for storey in plan.storeys]
    storeys = []
    for bearing, above in zip(bearings, [*bearings[1:], None], strict=True):
        for deck in bearing.storey.decks:
            bearing.path(deck)
        storeys.append(
            StoreyStructure(
                bearing,
                _from_above(bearing, above.seats) if above else joined([]),
                _extra_loads(plan, bearing),
                beam_paths(bearing),
                [WallPath(wall, bearing, wall_weight_kN_m2(plan.building, wall.wall)) for wall in bearing.storey.walls],
                Bracing(plan, bearing.seats, moduli),
            )
        )
    return Structure(plan, storeys)


def _from_above(bearing: Bearing, above: Seats) -> Transfer:
    walls = [bearing.wall(wall, above.elevations[wall.index], above.cells(wall).start) for wall in above.storey.walls]
    columns = [bearing.point(above.cells(c).start, c.middle, c.place, c.name) for c in above.storey.columns]
    return joined(walls + columns)


def _extra_loads(plan: Plan, bearing: Bearing) -> Transfer:
    return joined(
        [
            bearing.point(i, plan.axes.points(load.at_m), f"extra_loads[{i}]", load.id)
            for i, load in enumerate(plan.building.extra_loads)
            if load.storey == bearing.storey.storey.id and load.force_kN[2]
        ]
    )
