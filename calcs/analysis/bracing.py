"""What braces one storey: its piers as free cantilevers in their own planes, or else its columns."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from calcs.analysis.contact import reach
from calcs.analysis.diaphragm import Diaphragm
from calcs.analysis.seats import Seats
from calcs.errors import BadInput
from calcs.model.plan import Member, Plan
from calcs.sheet import Array
from calcs.words import say

_KPA_PER_MPA = 1000


@dataclass(frozen=True)
class Modulus:
    E_MPa: float
    G_MPa: float
    is_known: bool


def cantilever_stiffness_kN_m(modulus: Modulus, height_m: float, I_m4: Array, web_m2: Array) -> Array:
    """Against a force at the top, in bending and shear."""
    flexibility = height_m**3 / (3 * modulus.E_MPa * I_m4) + 1.2 * height_m / (modulus.G_MPa * web_m2)
    return np.asarray(_KPA_PER_MPA / flexibility)


@dataclass(frozen=True)
class _Springs:
    member: Member
    points_m: Array
    directions: Array
    stiffness_kN_m: Array
    EI_kNm2: Array


class Bracing:
    def __init__(self, plan: Plan, seats: Seats, moduli: Mapping[str, Modulus]) -> None:
        storey = seats.storey
        held = [wall for wall in storey.walls if not storey.decks or reach(wall, storey.footprint)]
        springs = [_piers(wall, seats, moduli[wall.element.material], plan.top.top_m) for wall in held]
        self.needs_columns = not _diaphragm(springs).is_stable
        if self.needs_columns:
            springs += [_column(c, moduli[c.element.material], storey.storey.height_m) for c in storey.columns]
        diaphragm = _diaphragm(springs)
        _check_stable(plan, storey.index, diaphragm)

        parts = np.split(diaphragm.shares(), np.cumsum([len(spring.points_m) for spring in springs])[:-1])
        self.shares = {spring.member: part for spring, part in zip(springs, parts, strict=True)}
        self.stiffness_kN_m = {spring.member: spring.stiffness_kN_m for spring in springs}
        self.EI_kNm2 = sum((s.EI_kNm2 @ s.directions**2 for s in springs if s.member.is_wall), np.zeros(2))
        materials = dict.fromkeys(spring.member.element.material for spring in springs)
        self.unknown_moduli = [name for name in materials if not moduli[name].is_known]
        self.shares_are_known = len(materials) == 1 or not self.unknown_moduli


def _piers(wall: Member, seats: Seats, modulus: Modulus, height_m: float) -> _Springs:
    piers = seats.elevations[wall.index].piers
    lengths_m = np.array([pier.length_m for pier in piers])
    I_m4 = wall.width_m * lengths_m**3 / 12
    return _Springs(
        wall,
        wall.at(np.array([pier.middle_m for pier in piers])),
        np.tile(wall.along, (len(piers), 1)),
        cantilever_stiffness_kN_m(modulus, height_m, I_m4, wall.width_m * lengths_m),
        modulus.E_MPa * _KPA_PER_MPA * I_m4,
    )


def _column(column: Member, modulus: Modulus, height_m: float) -> _Springs:
    b, h = column.length_m, column.width_m
    EI_kNm2 = modulus.E_MPa * _KPA_PER_MPA * np.array([h * b**3, b * h**3]) / 12
    directions = np.array([column.along, column.left])
    return _Springs(column, np.tile(column.middle, (2, 1)), directions, 3 * EI_kNm2 / height_m**3, EI_kNm2)


def _diaphragm(springs: list[_Springs]) -> Diaphragm:
    return Diaphragm(
        np.concatenate([np.zeros((0, 2)), *(spring.points_m for spring in springs)]),
        np.concatenate([np.zeros((0, 2)), *(spring.directions for spring in springs)]),
        np.concatenate([np.zeros(0), *(spring.stiffness_kN_m for spring in springs)]),
    )


def _check_stable(plan: Plan, index: int, diaphragm: Diaphragm) -> None:
    place, name = f"storeys[{index}]", plan.storeys[index].storey.id
    if (free := diaphragm.free_direction()) is not None:
        x, y = plan.axes.file_vector(free)
        angle_deg = round(math.degrees(math.atan2(y, x))) % 180
        direction = {0: "x", 90: "y"}.get(angle_deg, f"{angle_deg}°")
        cause = say(
            "nothing in storey {id} resists wind in the direction {way}; add a wall along it", id=name, way=direction
        )
        raise BadInput(place, cause)
    if diaphragm.can_twist():
        cause = say("nothing in storey {id} resists the twist from wind, as all its walls point to one spot", id=name)
        raise BadInput(place, cause)
