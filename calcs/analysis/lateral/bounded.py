"""The least of a convex quadratic within bounds, by projected Newton steps."""

import numpy as np

from calcs.sheet import Array

_MOST_STEPS = 200


def bounded_minimum(hessian: Array, slope: Array, low: Array, high: Array, start: Array) -> Array:
    """Of ½ xᵀ·hessian·x + slope·x. Every iterate lies within the bounds, so even an unfinished one is admissible."""
    x = np.clip(start, low, high)
    for _ in range(_MOST_STEPS):
        gradient = hessian @ x + slope
        # A sweep along the gradient first settles many bounds at once.
        x = _descend(hessian, gradient, x, -gradient / np.diag(hessian), low, high)
        gradient = hessian @ x + slope
        free = ~(((x <= low) & (gradient >= 0)) | ((x >= high) & (gradient <= 0)))
        step = np.zeros_like(x)
        step[free] = np.linalg.solve(hessian[np.ix_(free, free)], -gradient[free])
        if np.abs(step).max(initial=0) < 1e-8:
            break
        x = _descend(hessian, gradient, x, step, low, high)
    return np.asarray(x)


def _descend(hessian: Array, gradient: Array, x: Array, step: Array, low: Array, high: Array) -> Array:
    for halvings in range(40):
        moved = np.clip(x + step / 2**halvings, low, high)
        change = moved - x
        if change @ (0.999 * gradient + hessian @ change / 2) <= 0:
            return np.asarray(moved)
    return x
