"""The weight, leaning with the sway, as more horizontal load."""

from dataclasses import dataclass

import numpy as np

from calcs.loads.loading import Loading
from calcs.sheet import Array

_TOO_NEAR_BUCKLING = 1.1


@dataclass(frozen=True)
class Magnifier:
    buckling_factor: float
    matrix: Array  # loads × loads; the identity where the building would buckle


def magnifier(loading: Loading, factors: Array, flexibility: Array) -> Magnifier:
    """`factors` give the heaviest design load from the cases. `flexibility` gives each storey's drift from the loads,
    and the slope of the old top floor, with which the new storeys lean."""
    plan = loading.stage.plan
    N, N_x, N_y = (loading.vertical[1:] @ factors).T
    layouts = [plan.storeys[min(level, len(plan.storeys) - 1)].layout for level in range(len(N))]
    spread_m2 = np.array([(np.ptp(layout.bounds, axis=0) ** 2).sum() / 12 for layout in layouts])
    polar = (N_x**2 + N_y**2) / np.maximum(N, 1e-9) + N * spread_m2
    weights = np.array([[N, 0 * N, -N_y], [0 * N, N, N_x], [-N_y, N_x, polar]]).transpose(2, 0, 1)

    geometric = np.zeros_like(flexibility)
    for k, storey in enumerate(plan.storeys):
        geometric[3 * k : 3 * k + 3, 3 * k : 3 * k + 3] = weights[k:].sum(axis=0) / storey.layout.height_m
    above_m = np.maximum(np.array(loading.stage.levels_m) - plan.top.top_m, 0)
    geometric[-3:, -3:] = np.tensordot(above_m, weights, axes=1)

    feedback = geometric @ flexibility
    factor = 1 / max(float(np.linalg.eigvals(feedback).real.max()), 1e-6)
    identity = np.eye(len(feedback))
    return Magnifier(factor, np.linalg.inv(identity - feedback) if factor > _TOO_NEAR_BUCKLING else identity)
