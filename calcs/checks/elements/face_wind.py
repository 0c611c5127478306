"""The wind across an outer wall. EN 1991-1-4:2005, 7.2.2 and 7.2.9."""

import numpy as np

from calcs.checks.context import Context
from calcs.checks.survey import SurveyedWall
from calcs.loads.cases import DIRECTIONS
from calcs.sheet import Array

_FACING = 0.9  # the cosine beyond which a wall is windward or leeward; between, the harsher side zones apply


def face_coefficients(walls: list[SurveyedWall], context: Context) -> Array:
    """Towards the wall's right and left × stretches × wind directions: the greatest net pressure coefficient."""
    climate, rules, ground_m = context.forces.loading.climate, context.rules, context.building.site.ground_m
    counts = [len(wall.stretches.pier) for wall in walls]
    is_exposed = np.repeat([wall.around.is_exterior and wall.storey.top_m > ground_m for wall in walls], counts)
    is_open = np.concatenate([wall.stretches.is_outdoors for wall in walls], axis=1) & is_exposed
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
