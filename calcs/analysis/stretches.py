"""The lengths of wall and of footing over which load is averaged. A check takes the worst of them."""

import math

import numpy as np

from calcs.analysis.bearing import Patch


def under(patches: list[Patch], start_m: float, end_m: float, reach_m: float) -> list[tuple[float, float]]:
    """What each concentrated load between two points has spread over, `reach_m` beyond its bearing on each side."""
    stretches = []
    for at_m, length_m, _ in patches:
        if start_m - length_m < at_m < end_m + length_m:
            half_m = min(length_m, end_m - start_m) / 2
            at_m = min(max(at_m, start_m + half_m), end_m - half_m)
            stretches.append((max(at_m - half_m - reach_m, start_m), min(at_m + half_m + reach_m, end_m)))
    return stretches


def windows(start_m: float, end_m: float, length_m: float) -> list[tuple[float, float]]:
    """Equal lengths from one end to the other, each overlapping the next by at least half."""
    if end_m - start_m <= length_m:
        return [(start_m, end_m)]
    steps = 2 * math.ceil((end_m - start_m - length_m) / length_m)
    return [(at_m, at_m + length_m) for at_m in np.linspace(start_m, end_m - length_m, steps + 1).tolist()]
