"""Floors that are soft in plan: each spans simply between lines of walls, whatever their stiffness."""

import numpy as np

from calcs.analysis import strip
from calcs.analysis.lateral.stack import Stack
from calcs.sheet import Array

_ONE_LINE_M = 0.5
_ALONG = 0.72  # the least cosine between a wall and a load that it takes directly


def by_tributary_width(stack: Stack, points: Array | None = None) -> Array:
    """Cantilevers × loads. The load lies evenly over each storey's width, or else at a point."""
    matrix = np.zeros_like(stack.by_stiffness)
    for k, own in enumerate(stack.of_storey):
        direct = np.zeros((own.stop - own.start, 3))
        bounds = stack.storeys[k].storey.layout.bounds if points is None else np.array([points, points])
        for axis in (0, 1):
            direct[:, axis] = _shares(stack, own, axis, *bounds[:, 1 - axis])
        # What slanting walls push sideways, and any twist, is left to the floor's stiffness.
        left_over = np.eye(3) - stack.lines[own].T @ direct
        matrix[own, 3 * k : 3 * k + 3] = direct + stack.by_stiffness[own, 3 * k : 3 * k + 3] @ left_over
    return matrix


def _shares(stack: Stack, own: slice, axis: int, low_m: float, high_m: float) -> Array:
    cosines, across_m = stack.along[own, axis], stack.middle[own, 1 - axis]
    stiffness = stack.stiffness_kN_m[own] * (np.abs(cosines) > _ALONG)
    order = np.flatnonzero(stiffness)[np.argsort(across_m[stiffness > 0], kind="stable")]
    shares = np.zeros(len(cosines))
    if not len(order):
        return shares
    lines = np.split(order, np.flatnonzero(np.diff(across_m[order]) > _ONE_LINE_M + 1e-4) + 1)
    lines_m = np.array([np.average(across_m[line], weights=stiffness[line]) for line in lines])
    stops_m = np.unique(np.clip([low_m, high_m, *lines_m], low_m, high_m))
    at_m, parts = (
        ((stops_m[:-1] + stops_m[1:]) / 2, np.diff(stops_m) / np.ptp(stops_m)) if len(stops_m) > 1 else (stops_m, [1])
    )
    for line, share in zip(lines, strip.reactions(lines_m, at_m, continuous=False) @ parts, strict=True):
        shares[line] = share * stiffness[line] * cosines[line] / (stiffness[line] @ cosines[line] ** 2)
    return shares
