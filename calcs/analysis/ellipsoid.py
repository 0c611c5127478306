"""The ellipsoid method: the least of many convex functions of three unknowns, all at once."""

from collections.abc import Callable

import numpy as np

from calcs.sheet import Array


def least(
    score: Callable[[Array], tuple[Array, Array]], start: Array, radii: Array, rounds: int
) -> tuple[Array, Array]:
    """The best points found, and their scores. `score` gives, for problems × 3, values and uphill directions.

    Each round shrinks the region's size by 5.5 %.
    """
    point, axes = start.copy(), radii[:, :, None] * np.eye(3)
    best, lowest = start.copy(), np.full(len(start), np.inf)
    for _ in range(rounds):
        value, uphill = score(point)
        is_better = value < lowest
        best[is_better], lowest[is_better] = point[is_better], value[is_better]
        way = (uphill[:, None] @ axes)[:, 0]
        way /= np.maximum(np.sqrt((way * way).sum(axis=1, keepdims=True)), 1e-300)
        step = axes @ way[:, :, None]
        point = point - step[:, :, 0] / 4
        axes = np.sqrt(9 / 8) * (axes - (1 - np.sqrt(1 / 2)) * step * way[:, None])
    return best, lowest
