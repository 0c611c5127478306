"""Through one wall: over its openings to the piers, and down them to its foot."""

from dataclasses import dataclass

import numpy as np

from calcs.analysis.bearing import Bearing
from calcs.analysis.contact import firmest, members_at
from calcs.analysis.piers import SPREAD, Elevation, Gap, Stretch
from calcs.analysis.seats import Lane, Transfer, joined
from calcs.errors import BadInput
from calcs.model.layout import Member
from calcs.sheet import Array
from calcs.words import say


@dataclass(frozen=True)
class WallForces:
    """Each array has the load cases along its last axis."""

    path: "WallPath"
    top_kN: Array  # lanes × cells, with the lintels' loads on the piers
    storey_couple_kN: Array  # cells: what this storey's shear adds to the foot
    foot_kN: Array  # cells
    shear_kN: Array  # piers
    loads_kN: Array  # lanes × cells, where they land: over the gaps too
    entering_kN: Array  # cells: the moments that enter at the top


@dataclass(frozen=True)
class Jamb:
    """What holds one end of a lintel: a pier of its own wall, other members, or nothing."""

    at_m: float
    pier: int | None
    neighbours: list[Member]

    @property
    def holds(self) -> bool:
        return self.pier is not None or bool(self.neighbours)


class WallPath:
    def __init__(self, wall: Member, bearing: Bearing, weight_kN_m2: float, *, carries_a_beam: bool) -> None:
        self.wall, self.weight_kN_m2, self._carries_a_beam = wall, weight_kN_m2, carries_a_beam
        self.elevation: Elevation = bearing.seats.elevations[wall.index]
        self.height_m = bearing.layout.height_m
        centres_m, piers = self.elevation.centres_m, self.elevation.piers
        self.head_weight_kN, self.own_weight_kN = (weight_kN_m2 * area for area in self._face_areas_m2())

        self.in_pier = np.zeros((len(piers), len(centres_m)))
        self.arm_m = np.zeros_like(self.in_pier)  # from each pier's middle
        self._spreading = np.zeros((len(centres_m), len(centres_m)))
        for i, pier in enumerate(piers):
            self.in_pier[i, pier.cells] = 1
            self.arm_m[i, pier.cells] = centres_m[pier.cells] - pier.middle_m
            self._spreading[pier.cells, pier.cells] = _spreading(pier, self.arm_m[i, pier.cells], self.height_m)
        self._couple = (self.arm_m / (self.arm_m**2).sum(axis=1, keepdims=True)).T  # a unit moment as cell forces

        self._lintels = np.diag(self.in_pier.sum(axis=0))
        self._jamb_moment_m = np.zeros_like(self.in_pier)  # what is lost by spreading a lintel's reaction along a pier
        self.shed = np.zeros((2, len(centres_m)))  # what a lintel at either end hands to another member
        self.jambs = [(self._jamb(g.start_m, bearing), self._jamb(g.end_m, bearing)) for g in self.elevation.gaps]
        onto_neighbours: list[Transfer] = []
        for gap, jambs in zip(self.elevation.gaps, self.jambs, strict=True):
            onto_neighbours += self._bridge(gap, jambs, bearing)
        self.onto_neighbours = joined(onto_neighbours)
        self.rests_on_a_beam = any(m.is_beam for jambs in self.jambs for jamb in jambs for m in jamb.neighbours)

    def forces(
        self, loads_kN: Array, shear_kN: Array, couples_kN: tuple[Array, Array], is_sideways: Array
    ) -> WallForces:
        """`couples_kN`: as cell forces, the moments that enter at the top, and that this storey's shear adds."""
        entering_kN, storey_couple_kN = couples_kN
        top_kN = self._lintels @ loads_kN if self.elevation.gaps else loads_kN.copy()
        # The spandrels keep the weight centred on a pier, but nothing may be lost of the wind's moment.
        jamb_kNm = self._jamb_moment_m @ loads_kN[: Lane.MOMENT].sum(axis=0) * is_sideways
        top_kN[Lane.ABOVE] += self._couple @ jamb_kNm + entering_kN
        foot_kN = self._spreading @ top_kN[: Lane.MOMENT].sum(axis=0) + storey_couple_kN
        foot_kN[:, 0] += self.own_weight_kN
        return WallForces(self, top_kN, storey_couple_kN, foot_kN, shear_kN, loads_kN, entering_kN)

    def _face_areas_m2(self) -> tuple[Array, Array]:
        """Of each cell: what a lintel carries, and what stands on the wall's foot."""
        widths_m = np.diff(self.elevation.edges_m)
        solid_m2 = widths_m * self.height_m
        for opening in self.wall.wall.openings:
            solid_m2 -= (
                widths_m * self.elevation.covered(opening.at_m, opening.at_m + opening.width_m) * opening.height_m
            )
        standing_m2 = solid_m2.copy()
        for gap in self.elevation.gaps:
            standing_m2[gap.cells] = widths_m[gap.cells] * gap.sill_m
        return solid_m2 - standing_m2, standing_m2

    def _jamb(self, at_m: float, bearing: Bearing) -> Jamb:
        pier = next((i for i, pier in enumerate(self.elevation.piers) if at_m in (pier.start_m, pier.end_m)), None)
        return Jamb(at_m, pier, [] if pier is not None else self._neighbours(at_m, bearing))

    def _bridge(self, gap: Gap, jambs: tuple[Jamb, Jamb], bearing: Bearing) -> list[Transfer]:
        """A lintel is simply supported: on piers, or at the wall's end on the member that it meets there."""
        centres_m = self.elevation.centres_m
        is_held = [jamb.holds for jamb in jambs]
        if not all(is_held) and not self.elevation.piers:
            cause = say(
                "{name} has no support: its openings leave no pier, and nothing holds both its ends",
                name=self.wall.label,
            )
            raise BadInput(self.wall.place, cause)

        far = (centres_m[gap.cells] - gap.start_m) / gap.length_m
        shares = (1 - far, far) if all(is_held) else tuple(np.full_like(far, held) for held in is_held)
        transfers = []
        for side, (jamb, share) in enumerate(zip(jambs, shares, strict=True)):
            if (number := jamb.pier) is not None:
                reach_m = 2 * SPREAD * self.height_m
                spread = self.elevation.covered(jamb.at_m - reach_m, jamb.at_m + reach_m) * self.in_pier[number]
                spread /= spread.sum()
                self._lintels[:, gap.cells] += np.outer(spread, share)
                bears_at_m = jamb.at_m if all(is_held) else centres_m[gap.cells]
                self._jamb_moment_m[number, gap.cells] += share * (bears_at_m - spread @ centres_m)
            elif jamb.neighbours:
                self.shed[side, gap.cells] = share
                transfers.append(bearing.on_members(side, jamb.neighbours, self.wall.at(jamb.at_m)))
        return transfers

    def _neighbours(self, at_m: float, bearing: Bearing) -> list[Member]:
        point = self.wall.at(at_m)
        standing = [
            other
            for other in members_at(bearing.layout, point)
            if other.is_column
            # Beams are solved once, so a wall cannot both load one and be loaded by one.
            or (other.is_beam and not self._carries_a_beam)
            or (
                other.is_wall
                and not bearing.seats.elevations[other.index].is_open_end(float(other.distance_along(point)))
            )
        ]
        return firmest(standing, point, self.wall)


def _spreading(pier: Stretch, arms_m: Array, height_m: float) -> Array:
    """Foot cells × top cells. Load spreads at 30° and turns back at the pier's ends; its sum and moment are kept."""
    count = len(arms_m)
    steps = round(SPREAD * height_m * count / pier.length_m)
    top = np.arange(count)
    foot = (top[:, None] + np.arange(-steps, steps + 1)) % (2 * count)
    foot = np.minimum(foot, 2 * count - 1 - foot)
    matrix = np.bincount((foot * count + top[:, None]).ravel(), minlength=count**2).reshape(count, count) / (
        2 * steps + 1
    )
    return np.asarray(matrix + np.outer(arms_m / (arms_m @ arms_m), arms_m - arms_m @ matrix))
