"""The wind across an outer wall. EN 1991-1-4:2005, 7.2.2 and 7.2.9."""

import numpy as np

from calcs.checks.context import Context
from calcs.checks.survey import SurveyedWall
from calcs.loads.cases import DIRECTIONS
from calcs.sheet import Array

_FACING = 0.9  # the cosine beyond which a wall is windward or leeward; between, the harsher side zones apply


def face_coefficients(wall: SurveyedWall, context: Context) -> Array:
    """Towards the wall's right and left × stretches × wind directions: the greatest net pressure coefficient."""
    stretches, member, rules = wall.stretches, wall.path.wall, context.rules
    if not wall.around.is_exterior or wall.storey.top_m <= context.building.site.ground_m:
        return np.zeros((2, len(stretches.pier), len(DIRECTIONS)))
    climate, axis = context.forces.loading.climate, np.abs(DIRECTIONS[:, 1]).astype(int)
    corner_m = np.minimum(np.ptp(climate.bounds_m, axis=0)[1 - axis], 2 * climate.height_m) / 5
    middles = member.at((stretches.start_m + stretches.end_m) / 2)
    downwind_m = middles @ DIRECTIONS.T - (climate.bounds_m @ DIRECTIONS.T).min(axis=0)

    pushed = np.take(climate.windward, axis) - rules["wind.c_pi_suction"]
    sucked = rules["wind.c_pi_pressure"] - np.take(climate.leeward, axis)
    side = rules["wind.c_pi_pressure"] - np.where(
        downwind_m < corner_m + 1e-4, rules["wind.c_pe.A"], rules["wind.c_pe.B"]
    )
    worst = np.zeros((2, *side.shape))
    for i, is_open in enumerate(wall.mostly(~wall.around.indoors)):
        facing = DIRECTIONS @ (member.left, -member.left)[i]
        inward = np.where(facing < -0.1, pushed, 0)
        outward = np.where(facing < -_FACING, 0, np.where(facing > _FACING, sucked, side))
        worst[i] = np.maximum(worst[i], inward * is_open[:, None])
        worst[1 - i] = np.maximum(worst[1 - i], outward * is_open[:, None])
    return worst
