"""Members that pass vertical shear from one cantilever to another: spandrels, slabs and the junctions of flanges."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
import shapely

from calcs.analysis.cantilevers import KPA_PER_MPA, Modulus
from calcs.analysis.piers import Gap
from calcs.analysis.structure import StoreyStructure
from calcs.analysis.walls import WallPath
from calcs.model.building import Building, Opening, Slab
from calcs.model.layout import MM_PER_M, TOUCH_M, Member
from calcs.sheet import Array

_SLAB_WIDTHS = 3  # slab thicknesses beside the wall that bend with it
_ACROSS = 0.5  # the greatest cosine between a wall and its flange


@dataclass(frozen=True, eq=False)
class Link:
    """A positive force presses down on `first` and lifts `second`, both at `point`."""

    kind: Literal["spandrel", "slab", "junction"]
    structure: StoreyStructure
    wall: Member
    first: int  # cantilevers of its storey
    second: int
    point: Array
    flexibility_m_kN: float
    depth_m: float  # of the section that is sheared
    width_m: float
    span_m: float = 0.0
    signs: tuple[int, int] = (-1, 1)  # the directions in which it can carry force
    opening: Opening | None = None
    slab: Slab | None = None
    other_wall: Member | None = None


def couplings(
    building: Building, structure: StoreyStructure, above: StoreyStructure | None, moduli: Mapping[str, Modulus]
) -> Iterator[Link]:
    walls = structure.bracing.walls
    for path in structure.walls:
        owners = walls.pier_owner[walls.piers_of[path.wall]]
        for left, (first, second) in zip(path.elevation.piers, pairwise(owners), strict=False):
            if walls.braces[first] and building.materials[path.wall.element.material].kind == "masonry":
                gap = next(gap for gap in path.elevation.gaps if gap.start_m == left.end_m)
                yield from _over_gap(structure, above, path, gap, (int(first), int(second)), moduli)


def junctions(building: Building, structure: StoreyStructure, moduli: Mapping[str, Modulus]) -> Iterator[Link]:
    layout, walls = structure.storey.layout, structure.bracing.walls
    masonry = [wall for wall in layout.walls if building.materials[wall.element.material].kind == "masonry"]
    joined = set()
    for wall in masonry:
        for other in layout.near(wall.line, wall.width_m):
            if other.index <= wall.index or other not in masonry or abs(wall.along @ other.along) > _ACROSS:
                continue
            point = wall.at(float(other.distance_left(wall.start) / -(wall.along @ other.left)))
            first, second = _cantilever_at(structure, wall, point, other), _cantilever_at(structure, other, point, wall)
            if first is None or second is None or (first, second) in joined or not walls.braces[[first, second]].all():
                continue
            joined.add((first, second))
            width_m = min(wall.width_m, other.width_m)
            slabs_m = [slab.t_mm / MM_PER_M for slab, _ in layout.slabs_near(shapely.Point(point), width_m)]
            depth_m = layout.height_m - max(slabs_m, default=0.0)
            G_kPa = KPA_PER_MPA * min(moduli[member.element.material].G_MPa for member in (wall, other))
            # The shear is taken to strain one thickness of each wall.
            flexibility = (wall.width_m + other.width_m) / (G_kPa * width_m * depth_m)
            yield Link(
                "junction", structure, wall, first, second, point, flexibility, depth_m, width_m, other_wall=other
            )


def _cantilever_at(structure: StoreyStructure, wall: Member, point: Array, crossing: Member) -> int | None:
    at_m, slack_m = float(wall.distance_along(point)), crossing.width_m / 2 + TOUCH_M
    walls, piers = structure.bracing.walls, structure.bearing.seats.elevations[wall.index].piers
    for pier, owner in zip(piers, walls.pier_owner[walls.piers_of[wall]], strict=True):
        if pier.start_m - slack_m * (pier.start_m == 0) <= at_m <= pier.end_m + slack_m * (pier.end_m == wall.length_m):
            return int(owner)
    return None


def _over_gap(
    structure: StoreyStructure,
    above: StoreyStructure | None,
    path: WallPath,
    gap: Gap,
    pair: tuple[int, int],
    moduli: Mapping[str, Modulus],
) -> Iterator[Link]:
    wall, span_m = path.wall, gap.length_m
    openings = [
        opening for opening in wall.wall.openings if gap.start_m <= opening.at_m + opening.width_m / 2 <= gap.end_m
    ]
    highest = max(openings, key=lambda opening: (opening.sill_m + opening.height_m, opening.id))
    middle = wall.at(gap.middle_m)

    depth_m = path.height_m - highest.sill_m - highest.height_m + _parapet_m(wall, gap, above)
    if depth_m > 0.05:
        modulus = moduli[wall.element.material]
        bending = span_m**3 / (modulus.E_MPa * wall.width_m * depth_m**3)
        flexibility = (bending + 1.2 * span_m / (modulus.G_MPa * wall.width_m * depth_m)) / KPA_PER_MPA
        yield Link(
            "spandrel", structure, wall, *pair, middle, flexibility, depth_m, wall.width_m, span_m, opening=highest
        )

    # A slab's bottom bars hold a sagging moment only: it is hinged at one jamb or the other, by the way it is sheared.
    for slab, deck in structure.storey.layout.slabs_near(shapely.Point(middle), wall.width_m):
        depth_m = slab.t_mm / MM_PER_M
        probes = middle + np.outer([1, -1], wall.left) * (wall.width_m / 2 + _SLAB_WIDTHS * depth_m)
        width_m = _SLAB_WIDTHS * depth_m * int(shapely.contains_xy(deck.solid, probes).sum())
        if width_m and slab.bars is not None and moduli[slab.material].is_known:
            flexibility = 4 * span_m**3 / (KPA_PER_MPA * moduli[slab.material].E_MPa * width_m * depth_m**3)
            for jamb_m, signs in ((gap.start_m, (0, 1)), (gap.end_m, (-1, 0))):
                point = wall.at(jamb_m)
                yield Link(
                    "slab", structure, wall, *pair, point, flexibility, depth_m, width_m, span_m, signs, highest, slab
                )


def _parapet_m(wall: Member, gap: Gap, above: StoreyStructure | None) -> float:
    """The masonry of the storey above that stands on the whole spandrel, up to a third of that storey."""
    if above is None:
        return 0.0
    ends = wall.at(np.array([gap.start_m, gap.end_m]))
    for upper in above.storey.layout.near(shapely.LineString(ends)):
        start_m, end_m = np.sort(upper.distance_along(ends))
        is_over = np.abs(upper.distance_left(ends)).max() <= wall.width_m / 2
        if (
            upper.is_wall
            and is_over
            and upper.width_m >= wall.width_m - TOUCH_M
            and start_m >= 0
            and end_m <= upper.length_m
        ):
            sills_m = [
                o.sill_m
                for o in upper.wall.openings
                if o.at_m < end_m - TOUCH_M and o.at_m + o.width_m > start_m + TOUCH_M
            ]
            return min([above.storey.layout.height_m / 3, *sills_m])
    return 0.0
