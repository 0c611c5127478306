"""The members of the top storey that a roof or added storeys stand on, and what each metre of them takes."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.analysis.diaphragm import Diaphragm
from calcs.analysis.seats import Lane
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS, DEAD_FACTOR
from calcs.checks.elements.face_wind import worst_coefficients
from calcs.checks.elements.joints.contacts import walls_by_storey
from calcs.checks.joints import anchorage, anchors
from calcs.checks.rows import Rows
from calcs.loads.cases import DIRECTIONS
from calcs.model.joint_details import Anchors
from calcs.model.layout import Member
from calcs.model.stage import Cover
from calcs.sheet import Array, Quantity, Sheet, Term
from calcs.words import say

_OLD_FLOOR = Quantity("g_old", "kN/m", "Weight of the old floor that bears on the support")


@dataclass(frozen=True)
class Supports:
    """Each member has two rows: its mean metre, and its metre with the most roof."""

    members: list[Member]
    names: list[str]
    basis: list[str]
    roof_m: Array  # width of roof and of added floor carried
    floor_m: Array
    is_outer: Array

    @cached_property
    def rows(self) -> Rows:
        return Rows(self.names, self.basis, [1] * len(self.members))

    def under_roof(self) -> "Supports":
        kept = np.flatnonzero(np.repeat(self.roof_m[1::2] > 0, 2))
        members = [self.members[i] for i in kept]
        names, basis = ([texts[i] for i in kept] for texts in (self.names, self.basis))
        return Supports(members, names, basis, self.roof_m[kept], self.floor_m[kept], self.is_outer[kept])


def supports_of(context: Context) -> Supports:
    stage = context.stage
    floors = stage.floor_cover if stage.added_storeys else ()

    def find() -> Supports:
        seats, top = context.forces.storeys[-1].structure.bearing.seats, stage.plan.top
        areas_m2 = np.array([_areas_m2(context, stage.roof_cover), _areas_m2(context, floors)])
        outer = {
            wall.path.wall for wall in walls_by_storey(context)[-1] if wall.around.is_exterior and wall.path.wall.bears
        }
        members, widths_m = [], []
        for member in top.layout.members:
            own = areas_m2[:, seats.cells(member)]
            if np.abs(own).sum() > 1e-6 or (floors and member in outer):
                per_metre = own / np.diff(seats.edges_m(member))
                most_roof = per_metre[:, per_metre[0] >= per_metre[0].max() - 1e-6]
                members += [member] * 2
                widths_m += [own.sum(axis=1) / member.length_m, most_roof.min(axis=1)]
        bases: list[str] = [context.building.basis_of(member.element) for member in members]
        names = [top.name_of(member) for member in members]
        roof_m, floor_m = np.array(widths_m).round(9).T
        return Supports(members, names, bases, roof_m, floor_m, np.array([member in outer for member in members]))

    return context.shared.once(
        ("supports", *(deck for deck, _ in stage.roof_cover), None, *(d for d, _ in floors)), find
    )


def face_coefficients_of(context: Context, supports: Supports) -> Array:
    """Rows × wind directions"""
    walls = walls_by_storey(context)[-1]
    of_members = dict(
        zip((w.path.wall for w in walls), worst_coefficients(walls, context) if walls else [], strict=True)
    )
    return np.array([of_members.get(member, np.zeros(len(DIRECTIONS))) for member in supports.members])


def shear_shares(supports: Supports) -> Array | None:
    """Rows × (F_x, F_y, moment): the shear along each metre, shared by length among the outer walls, if those can."""
    members = supports.members
    middles, alongs = np.array([m.middle for m in members]), np.array([m.along for m in members])
    lengths_m = np.array([m.length_m for m in members])
    for chosen in (supports.is_outer, np.array([member.is_wall for member in members])):
        if chosen.any() and (springs := Diaphragm(middles, alongs, lengths_m * chosen)).is_stable:
            return np.asarray(2 * springs.shares() / lengths_m[:, None])  # each member is there twice
    return None


def lift_shares(supports: Supports) -> Array:
    """Rows × ends × (about y, about x): the lift on a metre from a unit overturning moment towards +x and +y.

    The storeys turn as one body on all their supports.
    """
    ends = np.array([[member.start, member.end] for member in supports.members])
    lengths_m = np.array([member.length_m for member in supports.members]) / 2
    ends = ends - lengths_m @ ends.mean(axis=1) / lengths_m.sum()
    middles, runs = ends.mean(axis=1), ends[:, 1] - ends[:, 0]
    inertia = (middles.T * lengths_m) @ middles + (runs.T * lengths_m) @ runs / 12
    return np.asarray(-ends @ np.linalg.pinv(inertia))


def check_joint(
    sheet: Sheet,
    context: Context,
    supports: Supports,
    given: Anchors | None,
    *,
    has_friction: bool,
    is_on_old: bool,
) -> Term:
    """For a sheet that holds the joint's forces."""
    n = anchorage.net_uplift(sheet)
    demands: list[anchors.Demand] = []
    if given:
        for key, quantity in anchors.KEYS.items():
            if (value := getattr(given, key)) is not None:
                sheet.given(quantity, value, say("anchors"), basis=context.building.basis_of(given))
        is_wall = np.array([[member.is_wall] for member in supports.members])
        demands.append((is_wall, say("Anchors on beams and columns are not checked; check them separately.")))
        if given.base == "brick":
            demands += _put_masonry(sheet, context, supports, given, n)
        elif is_on_old:
            g_old = sheet.given(_OLD_FLOOR, _old_floor_kN_m(context, supports), ANALYSIS)
            reason = say("The old floor is too light to hold the anchors down; tie them to a lower storey.")
            demands.append((n <= sheet[DEAD_FACTOR] * g_old, reason))
    base, is_solid = (given.base, given.solid_brick) if given else (None, False)
    return anchorage.check_anchorage(
        sheet, context.rules, base, has_friction=has_friction, is_solid=is_solid, demands=demands
    )


def _put_masonry(sheet: Sheet, context: Context, supports: Supports, given: Anchors, n: Term) -> list[anchors.Demand]:
    materials = [context.building.materials[member.element.material] for member in supports.members]
    supports.rows.put(sheet, anchors.WALL_THICKNESS, (1000 * member.width_m for member in supports.members))
    supports.rows.put(sheet, anchors.WALL_WEIGHT, (material.weight_kN_m3 for material in materials))
    height_m = context.stage.plan.top.layout.height_m
    solid_m = [
        [height_m - max((o.sill_m + o.height_m for o in (m.wall.openings if m.is_wall else ())), default=0)]
        for m in supports.members
    ]
    is_whole = (1000 * np.array(solid_m) >= (given.embedment_mm or 0) - 0.01) | (n <= 0).value
    is_brick = np.array([[material.kind == "masonry" and material.group == 1] for material in materials])
    return [
        (is_whole, say("The anchors reach below the head of an opening or the storey's foot, so their wedge is cut.")),
        (is_brick, say("Anchors hold in solid brick only; find out if it is (solid_brick).")),
    ]


def _old_floor_kN_m(context: Context, supports: Supports) -> Array:
    """The mean along each wall."""
    of_walls = {
        forces.path.wall: forces.top_kN[Lane.LEFT : Lane.MOMENT, :, 0].sum()
        for forces in context.forces.storeys[-1].walls
    }
    return np.array([[of_walls.get(member, 0.0) / member.length_m] for member in supports.members])


def _areas_m2(context: Context, cover: Cover) -> Array:
    """For each cell of the top storey."""
    bearing = context.forces.storeys[-1].structure.bearing
    onto = np.zeros((len(Lane), bearing.seats.count, 1))
    for deck, region in cover:
        bearing.area(deck, region).carry(np.ones((1, 1)), onto, np.zeros(1, dtype=bool))
    return np.asarray(onto[: Lane.MOMENT, :, 0].sum(axis=0))
