"""Makes centre lines meet. In a model a wall ends at the face of the next, or runs on to its far face."""

import numpy as np
import shapely

from assessments.imports.ifc.bodies import left_of
from assessments.imports.ifc.centre_lines import SHORTEST_M, Line
from calcs.sheet import Array

GAP_M = 0.06  # between bodies that are meant to touch
_PARALLEL = 0.17  # the sine of 10°


def close_joints(lines: list[Line], others: list[Line]) -> None:
    """Moves each end along its own line, to the centre line of the one among `others` that it touches."""
    if not lines or not others:
        return
    tree = shapely.STRtree([other.shape for other in others])
    widest_m = max(other.reach_m for other in others)
    moved = []
    for line in lines:
        ends = []
        for end, outward in ((line.start, -line.along), (line.end, line.along)):
            near = tree.query(shapely.Point(end), "dwithin", widest_m + line.reach_m + 2 * GAP_M)
            steps = [step for i in near if others[i] is not line and (step := _step(line, end, outward, others[i]))]
            ends.append(end + min(steps, default=(0, 0.0, 0.0))[2] * outward)
        moved.append(ends)
    for line, (start, end) in zip(lines, moved, strict=True):
        if (end - start) @ line.along >= SHORTEST_M:
            line.start, line.end = start, end


def _step(line: Line, end: Array, outward: Array, other: Line) -> tuple[int, float, float] | None:
    """A rank, a distance, and how far outward the end must move."""
    left = left_of(other.along)
    sine, off_m = float(outward @ left), float((other.start - end) @ left)
    if abs(sine) < _PARALLEL:
        gap_m = min(float((point - end) @ outward) for point in (other.start, other.end))
        return (1, gap_m, gap_m / 2) if abs(off_m) < 0.02 and 0 < gap_m <= GAP_M else None
    step_m = off_m / sine
    along_m = float((end + step_m * outward - other.start) @ other.along)
    beyond_m = max(-along_m, along_m - other.length_m)
    skew_m = line.reach_m * np.sqrt(max(0, 1 - sine**2))
    if abs(off_m) <= other.reach_m + skew_m + GAP_M and beyond_m <= (line.reach_m + GAP_M) / abs(sine):
        return 0, abs(step_m), step_m
    return None


def without_overlaps(lines: list[Line]) -> list[Line]:
    """Walls on one line within a storey would resist twice. The shorter is cut back, or goes."""
    tree = shapely.STRtree([line.shape for line in lines])
    kept: set[Line] = set()
    for line in sorted(lines, key=lambda line: (-round(line.length_m, 1), line.t_m)):
        for other in (lines[i] for i in sorted(tree.query(line.shape, "dwithin", line.t_m + GAP_M))):
            if other not in kept or not (shared := _shared(line, other)):
                continue
            other.twins.append(line.body)
            before_m, after_m = shared[0], line.length_m - shared[1]
            if max(before_m, after_m) < max(line.t_m, SHORTEST_M):
                break
            if before_m > after_m:
                line.end = line.start + before_m * line.along
            else:
                line.start = line.end - after_m * line.along
        else:
            kept.add(line)
    return [line for line in lines if line in kept]


def _shared(line: Line, other: Line) -> tuple[float, float] | None:
    """The stretch of a line that lies within another's thickness."""
    if abs(line.along @ left_of(other.along)) > 0.05:
        return None
    low_m, high_m = np.clip(np.sort((np.array([other.start, other.end]) - line.start) @ line.along), 0, line.length_m)
    middle = line.start + (low_m + high_m) / 2 * line.along
    is_within = abs((middle - other.start) @ left_of(other.along)) < max(line.t_m / 2, other.t_m / 2, GAP_M) - 0.005
    return (float(low_m), float(high_m)) if is_within and high_m - low_m > GAP_M else None
