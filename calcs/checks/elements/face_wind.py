"""The wind across an outer wall. EN 1991-1-4:2005, 7.2.2 and 7.2.9."""

from collections.abc import Sequence
from typing import NamedTuple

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
_AXIS = np.abs(DIRECTIONS[:, 1]).astype(int)


class _Face(NamedTuple):
    """Net pressure coefficients of one wall. The last axis is the wind's direction."""

    stretches: Array  # towards the right and the left × stretches
    zones: Array  # away from the windward corner and at it × stretches, either way
    worst: Array


def is_exposed(wall: SurveyedWall, context: Context) -> bool:
    return wall.around.is_exterior and wall.storey.top_m > context.building.site.ground_m


def face_coefficients(walls: list[SurveyedWall], context: Context) -> Array:
    """Towards the wall's right and left × stretches × wind directions: the greatest net pressure coefficient."""
    faces = _faces(context)
    return np.concatenate([faces[wall].stretches for wall in walls], axis=1)


def worst_coefficients(walls: Sequence[SurveyedWall], context: Context) -> Array:
    """Walls × wind directions: the greatest anywhere on each wall, either way."""
    faces = _faces(context)
    return np.array([faces[wall].worst for wall in walls])


def panel_coefficients(wall: SurveyedWall, context: Context, stretches: Array, spans_m: Array) -> Array:
    """Spans × wind directions, for mechanisms between two points along the wall.

    Where the corner zone covers a share z of a span, no shape that bulges out has more than 1 − (1 − z)² of its
    swept volume there.
    """
    away, at_corner = _faces(context)[wall].zones[:, stretches].max(axis=1)
    share = _corner_share(context, wall.path.wall.at(spans_m))
    return np.asarray(away + (at_corner - away) * (1 - (1 - share) ** 2))


def put_face_wind(sheet: Sheet, context: Context, design: Design, coefficients: Array) -> Term:
    """The design pressure, from rows × wind directions of coefficients."""
    return put_pressure(sheet, context, design, coefficients[:, design.directions])


def put_pressure(sheet: Sheet, context: Context, design: Design, coefficients: Array) -> Term:
    """The same, from rows × combinations."""
    q_p = put_peak_pressure(sheet, context)
    c = sheet.given(_COEFFICIENT, coefficients, FACE_ZONES)
    return design.put_factor(sheet, WIND_FACTOR, *WINDS) * q_p * c


def put_peak_pressure(sheet: Sheet, context: Context) -> Term:
    if PEAK_PRESSURE not in sheet:
        sheet.given(PEAK_PRESSURE, context.forces.loading.climate.peak_pressure_kPa, say("wind calculation"))
    return sheet[PEAK_PRESSURE]


def _faces(context: Context) -> dict[SurveyedWall, _Face]:
    def find() -> dict[SurveyedWall, _Face]:
        walls = [wall for wall, _ in context.walls]
        away, at_corner = zones = _in_zones(walls, context)
        counts = [len(wall.stretches.pier) for wall in walls]
        members = [wall.path.wall for wall in walls]
        lengths_m = np.concatenate([wall.stretches.end_m - wall.stretches.start_m for wall in walls])
        halves = np.repeat([member.along for member in members], counts, axis=0) * lengths_m[:, None] / 2
        middles = np.concatenate([wall.stretches.middle for wall in walls])
        share = _corner_share(context, np.stack([middles - halves, middles + halves], axis=1))
        stretches = away + (at_corner - away) * np.where(share > 0.4999, 1, share)

        either = zones.max(axis=1)
        reaches = _corner_share(context, np.array([[member.start, member.end] for member in members])) > 1e-4
        faces, start = {}, 0
        for wall, count, is_at_corner in zip(walls, counts, reaches, strict=True):
            own = slice(start, start := start + count)
            # A wall of openings alone takes the worst of the building.
            most = either[:, own].max(axis=1) if count else either.max(axis=1, initial=0) * is_exposed(wall, context)
            faces[wall] = _Face(stretches[:, own], either[:, own], np.where(is_at_corner, most[1], most[0]))
        return faces

    return context.shared.once(("face wind", context.stage), find)


def _corner_share(context: Context, ends: Array) -> Array:
    """Lines × wind directions: the share of each that lies in zone A. `ends` is lines × 2 × (x, y)."""
    climate = context.forces.loading.climate
    corner_m = np.minimum(np.ptp(climate.bounds_m, axis=0)[1 - _AXIS], 2 * climate.height_m) / 5
    downwind_m = ends @ DIRECTIONS.T - (climate.bounds_m @ DIRECTIONS.T).min(axis=0)
    near_m, far_m = downwind_m.min(axis=1), downwind_m.max(axis=1)
    return np.asarray(np.clip((corner_m - near_m) / np.maximum(far_m - near_m, 1e-4), 0, 1))


def _in_zones(walls: list[SurveyedWall], context: Context) -> Array:
    """With the side zone B and with A × towards the right and the left × stretches × wind directions."""
    climate, rules = context.forces.loading.climate, context.rules
    counts = [len(wall.stretches.pier) for wall in walls]
    is_open = np.concatenate([wall.stretches.is_outdoors for wall in walls], axis=1)
    is_open &= np.repeat([is_exposed(wall, context) for wall in walls], counts)
    left_faces = np.repeat([wall.path.wall.left for wall in walls], counts, axis=0) @ DIRECTIONS.T

    pushed = np.take(climate.windward, _AXIS) - rules["wind.c_pi_suction"]
    sucked = rules["wind.c_pi_pressure"] - np.take(climate.leeward, _AXIS)
    side = rules["wind.c_pi_pressure"] - np.reshape([rules["wind.c_pe.B"], rules["wind.c_pe.A"]], (2, 1, 1, 1))

    facing = np.array([left_faces, -left_faces])
    inward = np.where(facing < -0.1, pushed, 0) * is_open[..., None]
    outward = np.where(facing < -_FACING, 0, np.where(facing > _FACING, sucked, side)) * is_open[..., None]
    return np.asarray(np.maximum(inward, outward[:, ::-1]))
