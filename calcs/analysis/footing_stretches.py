"""The stretches of a strip footing that share a wall's load."""

from dataclasses import dataclass

import numpy as np

from calcs.analysis.bearing import Patch
from calcs.analysis.piers import SPREAD, overlap
from calcs.analysis.stretches import under, windows
from calcs.analysis.walls import WallPath
from calcs.sheet import Array


@dataclass(frozen=True)
class FootingStretches:
    start_m: Array
    end_m: Array
    is_whole: Array  # a whole loaded run of the footing, not a window within one
    cover: Array  # stretches × cells at the wall's foot
    arm_m: Array  # stretches × cells; zero for a window
    piers: Array  # stretches × piers: whose shear tips a whole run


def footing_stretches(path: WallPath, thickness_m: float, patches: list[Patch]) -> FootingStretches:
    """A pier's load spreads under the openings beside it: at 30° below the sill and at 45° in the footing."""
    elevation = path.elevation
    edges_m, centres_m = elevation.edges_m, elevation.centres_m
    onto = np.eye(len(centres_m))  # footing cells × foot cells
    runs: list[list[float]] = []
    for pier in elevation.piers:
        start_m, end_m = pier.start_m, pier.end_m
        for gap in elevation.gaps:
            is_at_end = gap.start_m == 0 or gap.end_m == edges_m[-1]
            reach_m = min(SPREAD * gap.sill_m + thickness_m, gap.length_m / (1 if is_at_end else 2))
            start_m -= reach_m * (gap.end_m == pier.start_m)
            end_m += reach_m * (gap.start_m == pier.end_m)
        widened_m = np.linspace(start_m, end_m, pier.cells.stop - pier.cells.start + 1)
        onto[:, pier.cells] = (
            overlap(edges_m[:-1], edges_m[1:], widened_m[:-1], widened_m[1:]) / np.diff(widened_m)[:, None]
        ).T
        if runs and start_m <= runs[-1][1] + 1e-4:
            runs[-1][1] = end_m
        else:
            runs.append([start_m, end_m])

    window_m = 2 * (SPREAD * path.height_m + thickness_m)
    whole = [(a, b) for a, b in runs] or [(0.0, path.wall.length_m)]
    parts = [window for a, b in whole if b - a > window_m for window in windows(a, b, window_m)]
    points = [patch for patch in patches if patch.is_point]
    parts += [part for a, b in whole for part in under(points, a, b, window_m / 2) if part != (a, b)]
    starts_m, ends_m = np.array(whole + parts).T
    is_whole = (np.arange(len(starts_m)) < len(whole))[:, None]
    # A cell at the edge of a run is only partly in it, but all its load belongs to the run.
    in_run = overlap(edges_m[:-1], edges_m[1:], *np.array(whole).T).sum(axis=0)
    cover = overlap(edges_m[:-1], edges_m[1:], starts_m, ends_m) / np.maximum(in_run, 1e-9)
    arm_m = cover * (centres_m - ((starts_m + ends_m) / 2)[:, None]) * is_whole
    middles_m = np.array([pier.middle_m for pier in elevation.piers])
    piers = (starts_m[:, None] < middles_m) & (middles_m < ends_m[:, None]) & is_whole
    return FootingStretches(starts_m, ends_m, is_whole[:, 0], cover @ onto, arm_m @ onto, piers.astype(float))
