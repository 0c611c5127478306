"""The wind across an outer wall. EN 1991-1-4:2005, 7.2.2 and 7.2.9."""

from collections.abc import Sequence

import numpy as np

from calcs.checks.context import Context
from calcs.checks.design_values import WIND_FACTOR, Design
from calcs.checks.survey import SurveyedWall
from calcs.loads.cases import DIRECTIONS, WINDS
from calcs.loads.wind import PEAK_PRESSURE
from calcs.sheet import Array, Quantity, Sheet, Term
from calcs.words import say

FACE_ZONES = "EN 1991-1-4 7.2.2, 7.2.9"
_COEFFICIENT = Quantity("c_net", "", "Greatest net wind coefficient across the wall")
_FACING = 0.9  # the cosine beyond which a wall is windward or leeward; between, the harsher side zones apply


def is_exposed(wall: SurveyedWall, context: Context) -> bool:
    return wall.around.is_exterior and wall.storey.top_m > context.building.site.ground_m


def face_coefficients(walls: list[SurveyedWall], context: Context) -> Array:
    """Towards the wall's right and left × stretches × wind directions: the greatest net pressure coefficient."""
    return np.concatenate([_of_stage(context)[wall][0] for wall in walls], axis=1)


def worst_coefficients(walls: Sequence[SurveyedWall], context: Context) -> Array:
    """Walls × wind directions: the greatest anywhere on each wall, either way."""
    found = _of_stage(context)
    return np.array([found[wall][1] for wall in walls])


def put_face_wind(sheet: Sheet, context: Context, design: Design, coefficients: Array) -> Term:
    """The design pressure, from rows × wind directions of coefficients."""
    q_p = put_peak_pressure(sheet, context)
    c = sheet.given(_COEFFICIENT, coefficients[:, design.directions], FACE_ZONES)
    return design.put_factor(sheet, WIND_FACTOR, *WINDS) * q_p * c


def put_peak_pressure(sheet: Sheet, context: Context) -> Term:
    if PEAK_PRESSURE not in sheet:
        sheet.given(PEAK_PRESSURE, context.forces.loading.climate.peak_pressure_kPa, say("wind calculation"))
    return sheet[PEAK_PRESSURE]


def _of_stage(context: Context) -> dict[SurveyedWall, tuple[Array, Array]]:
    def find() -> dict[SurveyedWall, tuple[Array, Array]]:
        walls = [wall for wall, _ in context.walls]
        coefficients = _coefficients(walls, context)
        either = coefficients.max(axis=0)
        anywhere, found, start = either.max(axis=0, initial=0), {}, 0
        for wall in walls:
            own = slice(start, start := start + len(wall.stretches.pier))
            worst = either[own].max(axis=0) if wall.piers else anywhere * is_exposed(wall, context)
            found[wall] = coefficients[:, own], worst
        return found

    return context.shared.once(("face wind", context.stage), find)


def _coefficients(walls: list[SurveyedWall], context: Context) -> Array:
    climate, rules = context.forces.loading.climate, context.rules
    counts = [len(wall.stretches.pier) for wall in walls]
    is_open = np.concatenate([wall.stretches.is_outdoors for wall in walls], axis=1)
    is_open &= np.repeat([is_exposed(wall, context) for wall in walls], counts)
    left_faces = np.repeat([wall.path.wall.left for wall in walls], counts, axis=0) @ DIRECTIONS.T
    middles = np.concatenate([wall.stretches.middle for wall in walls])

    axis = np.abs(DIRECTIONS[:, 1]).astype(int)
    corner_m = np.minimum(np.ptp(climate.bounds_m, axis=0)[1 - axis], 2 * climate.height_m) / 5
    is_at_corner = middles @ DIRECTIONS.T - (climate.bounds_m @ DIRECTIONS.T).min(axis=0) < corner_m + 1e-4
    pushed = np.take(climate.windward, axis) - rules["wind.c_pi_suction"]
    sucked = rules["wind.c_pi_pressure"] - np.take(climate.leeward, axis)
    side = rules["wind.c_pi_pressure"] - np.where(is_at_corner, rules["wind.c_pe.A"], rules["wind.c_pe.B"])

    facing = np.array([left_faces, -left_faces])
    inward = np.where(facing < -0.1, pushed, 0) * is_open[..., None]
    outward = np.where(facing < -_FACING, 0, np.where(facing > _FACING, sucked, side)) * is_open[..., None]
    return np.asarray(np.maximum(inward, outward[::-1]))
