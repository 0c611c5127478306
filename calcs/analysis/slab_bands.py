"""Concentrated loads on a panel. Each is carried by a band of strips, and bands that overlap add up."""

from dataclasses import dataclass

import numpy as np

from calcs.sheet import Array

_SECTIONS = 41
_LEAST_SHEAR = 0.35  # above the standard's 0.25, so that the whole load stays within the strut's strength


@dataclass(frozen=True)
class Bands:
    """Per metre of width, for a unit force in each patch: places × patches."""

    moments: Array
    shears: Array


def bands_of(
    span_m: float,
    along_m: Array,
    across_m: Array,
    room_m: tuple[float, float],
    spread: float,
    *,
    overhang: bool,
    strut_m: float = 0.0,
) -> Bands:
    """`along_m` and `across_m` are the patches' (start, end) × patches. An overhang has its root at 0.

    A band is wider than its patch by `spread` × a(1 - a/l), and is cut off at `room_m`. Spans are simply supported.
    A load within `strut_m` of a support goes partly straight into it, and adds less shear (EN 1992-1-1 6.2.2(6)).
    """
    start_m, end_m = np.clip(along_m, 0, span_m)
    at_m = (start_m + end_m) / 2
    wider_m = spread * (at_m / 2 if overhang else at_m * (1 - at_m / span_m))
    low_m, high_m = np.clip(across_m + np.outer([-0.5, 0.5], wider_m), *room_m)
    edges_m = np.unique(np.concatenate([low_m, high_m]).round(4))
    lines_m = np.concatenate([(edges_m[:-1] + edges_m[1:]) / 2, (low_m + high_m) / 2])[:, None]
    # Bands that only touch must not add up.
    inside = np.where(np.isclose(lines_m, low_m, rtol=0) | np.isclose(lines_m, high_m, rtol=0), 0.5, 1.0)
    shares = inside * ((low_m - 1e-8 <= lines_m) & (lines_m <= high_m + 1e-8)) / np.maximum(high_m - low_m, 0.01)
    shares = np.unique(shares, axis=0)
    if overhang:
        return Bands(shares * at_m, shares)

    s = np.concatenate([np.linspace(0, span_m, _SECTIONS), at_m if len(at_m) < _SECTIONS else []])[:, None]
    loaded_m = np.clip(s, start_m, end_m) - start_m
    part = np.where(s >= end_m, 1, loaded_m / np.maximum(end_m - start_m, 1e-9))
    moments = (1 - at_m / span_m) * s - part * (s - start_m - loaded_m / 2)
    shears = np.array([1 - at_m / span_m, at_m / span_m])
    if strut_m:
        shears *= np.clip(np.array([start_m, span_m - end_m]) / strut_m, _LEAST_SHEAR, 1)
    return Bands(*((shares[:, None] * effects).reshape(-1, len(at_m)) for effects in (moments, shears)))


def greatest(influence: Array, forces_kN: Array) -> Array:
    """For each column of patches × combinations, at the place where it is worst."""
    return np.asarray(np.maximum((influence @ forces_kN).max(axis=0), 0))
