"""Reactions of a beam or a slab strip of constant stiffness on rigid point supports."""

import numpy as np

from calcs.sheet import Array


def reactions(
    supports_m: Array, loads_m: Array, *, continuous: bool, fixed: tuple[bool, bool] = (False, False)
) -> Array:
    """Supports × loads: the reactions to a unit load at each of `loads_m`. Supports ascend; overhangs cantilever."""
    count, columns = len(supports_m), np.arange(len(loads_m))
    if count == 1:
        return np.ones((1, len(loads_m)))
    spans_m = np.diff(supports_m)
    span = np.clip(np.searchsorted(supports_m, loads_m) - 1, 0, count - 2)
    within_m = np.clip(loads_m, supports_m[0], supports_m[-1])
    share = (within_m - supports_m[span]) / spans_m[span]
    result = np.zeros((count, len(loads_m)))
    result[span, columns] = 1 - share
    result[span + 1, columns] = share

    # The three-moment equation, with sagging positive. A support that holds no moment keeps its row of the identity.
    rotations = np.zeros_like(result)
    simple = spans_m[span] ** 2 * share * (1 - share)
    rotations[span, columns] = -simple * (2 - share)
    rotations[span + 1, columns] = -simple * (1 + share)
    padded = np.pad(spans_m, 1)
    matrix = np.diag(2 * (padded[:-1] + padded[1:])) + np.diag(spans_m, 1) + np.diag(spans_m, -1)
    hinged = ~np.array([fixed[0], *[continuous] * (count - 2), fixed[1]])
    matrix[hinged], rotations[hinged] = np.eye(count)[hinged], 0
    if not fixed[0]:
        rotations[0] = np.minimum(loads_m - supports_m[0], 0)
    if not fixed[1]:
        rotations[-1] = np.minimum(supports_m[-1] - loads_m, 0)
    shears = np.diff(np.linalg.solve(matrix, rotations), axis=0) / spans_m[:, None]
    result[:-1] += shears
    result[1:] -= shears
    return result
