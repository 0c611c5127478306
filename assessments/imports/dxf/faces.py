"""From the two faces of each wall to its centre line and thickness. Sizes are in metres."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from calcs.sheet import Array

THINNEST_M, THICKEST_M = 0.06, 1.25
_SAME_LINE_M = 0.004
_SAME_WAY_RAD = 0.005
_SHORTEST_M = 0.05
_PATTERN_LINES = 5


@dataclass(eq=False)
class Strip:
    """A stretch of wall. It runs from `start_m` to `end_m` in the direction `along`, `offset_m` left of the origin."""

    along: Array
    offset_m: float
    start_m: float
    end_m: float
    t_m: float

    @property
    def length_m(self) -> float:
        return self.end_m - self.start_m

    def at(self, distance_m: float) -> Array:
        return np.asarray(distance_m * self.along + self.offset_m * left_of(self.along))

    def body(self, start_m: float | None = None, end_m: float | None = None) -> shapely.Polygon:
        ends = self.at(self.start_m if start_m is None else start_m), self.at(self.end_m if end_m is None else end_m)
        return shapely.LineString(ends).buffer(self.t_m / 2, cap_style="flat")


def left_of(direction: Array) -> Array:
    return np.array([-direction[1], direction[0]])


def strips_between(lines: Array) -> list[Strip]:
    """The nearest parallel lines are paired first, and each stretch of a line is the face of one wall."""
    return [
        strip for along, parallel in by_direction(lines) for strip in _paired(along, _faces(along, lines[parallel]))
    ]


def by_direction(lines: Array) -> Iterator[tuple[Array, Array]]:
    """Each direction, longest lines first, with the indices of the lines that run so."""
    runs = lines[:, 1] - lines[:, 0]
    lengths_m = np.hypot(*runs.T)
    left = np.flatnonzero(lengths_m > _SAME_LINE_M)
    left = left[np.argsort(-lengths_m[left], kind="stable")]
    while len(left):
        along = runs[left[0]] / lengths_m[left[0]]
        along *= np.sign(along @ (1, 0.9)) or 1
        is_parallel = np.abs(runs[left] @ left_of(along)) <= _SAME_WAY_RAD * lengths_m[left]
        yield along, left[is_parallel]
        left = left[~is_parallel]


def _faces(along: Array, lines: Array) -> Array:
    """Rows of offset, start and end, by offset. Lines that lie on or touch each other are one face."""
    offsets_m, spans_m = (lines @ left_of(along)).mean(axis=1), np.sort(lines @ along, axis=1)
    order = np.argsort(offsets_m)
    faces: list[list[float]] = []
    for group in np.split(order, np.flatnonzero(np.diff(offsets_m[order]) > _SAME_LINE_M) + 1):
        offset_m, first = float(np.median(offsets_m[group])), len(faces)
        for start_m, end_m in sorted(spans_m[group].tolist()):
            if len(faces) > first and start_m <= faces[-1][2] + _SAME_LINE_M:
                faces[-1][2] = max(faces[-1][2], end_m)
            else:
                faces.append([offset_m, start_m, end_m])
    return np.array(faces)


def _paired(along: Array, faces: Array) -> Iterator[Strip]:
    offsets_m, starts_m, ends_m = faces.T
    pairs = []
    for i, (offset_m, start_m, end_m) in enumerate(faces):
        others = np.arange(*np.searchsorted(offsets_m, [offset_m + THINNEST_M - 1e-6, offset_m + THICKEST_M]))
        apart_m = offsets_m[others] - offset_m
        shared_m = np.minimum(end_m, ends_m[others]) - np.maximum(start_m, starts_m[others])
        # Faces shorter than their distance are the ends of a wall, or the jambs of an opening.
        fits = shared_m >= np.maximum(apart_m - 1e-6, _SHORTEST_M)
        pairs += [(round(apart, 3), -shared, i, j) for apart, shared, j in np.c_[apart_m, shared_m, others][fits]]
    used: list[list[tuple[float, float]]] = [[] for _ in faces]
    for _, _, i, j in sorted((a, b, i, int(j)) for a, b, i, j in pairs):
        t_m = offsets_m[j] - offsets_m[i]
        if _is_in_a_pattern(faces, i, j):
            continue
        for start_m, end_m in _free(max(starts_m[[i, j]]), min(ends_m[[i, j]]), used[i] + used[j]):
            if end_m - start_m >= max(t_m - 1e-6, _SHORTEST_M):
                used[i].append((start_m, end_m))
                used[j].append((start_m, end_m))
                yield Strip(along, offsets_m[i] + t_m / 2, start_m, end_m, t_m)


def _is_in_a_pattern(faces: Array, i: int, j: int) -> bool:
    """Tiles, boards and stairs are many lines at one spacing, with or without joints between them."""
    offsets_m, starts_m, ends_m = faces.T
    beside_m = offsets_m[np.minimum(ends_m, min(ends_m[[i, j]])) > np.maximum(starts_m, max(starts_m[[i, j]]))]
    joints_m = np.concatenate(
        [beside_m[beside_m > offsets_m[j]] - offsets_m[j], offsets_m[i] - beside_m[beside_m < offsets_m[i]]]
    )
    spacing_m = offsets_m[j] - offsets_m[i] + min(joints_m[joints_m < THINNEST_M], default=0)
    expected_m = offsets_m[i] + spacing_m * np.arange(1 - _PATTERN_LINES, _PATTERN_LINES)
    is_there = (np.abs(expected_m[:, None] - beside_m) <= _SAME_LINE_M).any(axis=1)
    return bool(is_there.sum() >= _PATTERN_LINES)


def _free(start_m: float, end_m: float, used: list[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    for low_m, high_m in sorted(used):
        if low_m > start_m:
            yield start_m, min(low_m, end_m)
        start_m = max(start_m, high_m)
    yield start_m, end_m


def strips_along(pieces: list[tuple[Array, float]]) -> list[Strip]:
    """Of polylines that are drawn as wide as their wall."""
    lines = np.reshape([ends for ends, _ in pieces], (-1, 2, 2))
    return [
        Strip(
            along, float((lines[i] @ left_of(along)).mean()), min(lines[i] @ along), max(lines[i] @ along), pieces[i][1]
        )
        for along, parallel in by_direction(lines)
        for i in parallel
    ]
