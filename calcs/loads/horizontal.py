"""The wind on the whole building, gathered at its floors."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcs.loads.cases import DIRECTIONS, WINDS, Case
from calcs.loads.climate import Climate
from calcs.model.stage import Stage
from calcs.sheet import Array


@dataclass(frozen=True)
class Push:
    level: int  # the storey, old or new, at whose top it enters; -1 for the base
    z_m: float
    at_m: Array
    force_kN: Array  # [x, y]
    case: Case


def wind_pushes(stage: Stage, climate: Climate) -> Iterator[Push]:
    """Each floor takes half of the storeys below and above it. The roof counts as a vertical face."""
    for action, direction in zip(WINDS, DIRECTIONS, strict=True):
        axis = int(direction[1] != 0)
        for level, z_m, bounds, height_m in _faces(stage, direction):
            area_m2 = height_m * np.ptp(bounds[:, 1 - axis])
            force_kN = direction * climate.net_pressure_kPa[axis] * area_m2
            yield Push(level, z_m, bounds.mean(axis=0), force_kN, Case(action))


def _faces(stage: Stage, direction: Array) -> Iterator[tuple[int, float, Array, float]]:
    storeys, ground_m = stage.plan.storeys, stage.building.site.ground_m
    levels_m = [0.0, *stage.levels_m]
    for level in range(len(stage.levels_m)):
        bounds = storeys[min(level, len(storeys) - 1)].layout.bounds
        base_m, top_m = levels_m[level : level + 2]
        middle_m = (base_m + top_m) / 2
        yield level - 1, base_m, bounds, max(middle_m - max(base_m, ground_m), 0)
        yield level, top_m, bounds, max(top_m - max(middle_m, ground_m), 0)
    rise_m = stage.ridge_m - stage.eaves_m
    on_gable = all(abs(span @ direction) < 0.01 for span in stage.roof_spans)
    share, centroid = (1 / 2, 1 / 3) if on_gable else (1, 1 / 2)
    yield len(stage.levels_m) - 1, stage.eaves_m + centroid * rise_m, storeys[-1].layout.bounds, share * rise_m
