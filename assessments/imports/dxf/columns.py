"""Columns, from the circles and the small closed shapes of their layers."""

import math
from typing import Any

import numpy as np
import shapely

from calcs.sheet import Array

_SIDES_M = (0.05, 1.5)


def columns_of(lines: Array, circles: list[tuple[Array, float]]) -> list[dict[str, Any]]:
    """Each is a rectangle with the area of the shape that is drawn."""
    net = shapely.union_all(shapely.linestrings(lines), grid_size=0.001)
    shapes = [*shapely.get_parts(shapely.polygonize(shapely.get_parts(net)))]
    shapes += [shapely.Point(centre).buffer(radius_m, quad_segs=32) for centre, radius_m in circles]
    columns = []
    for shape in shapely.get_parts(shapely.union_all(shapes)):
        sides = np.diff(shapely.get_coordinates(shapely.oriented_envelope(shape))[:3], axis=0)
        sides = sides[np.argsort(-np.abs(sides[:, 0]) / np.hypot(*sides.T))]
        b_m, h_m = np.hypot(*sides.T)
        if _SIDES_M[0] <= min(b_m, h_m) and max(b_m, h_m) <= _SIDES_M[1]:
            scale = 1000 * math.sqrt(shape.area / (b_m * h_m))
            columns.append(
                {
                    "at_m": list(shape.centroid.coords[0]),
                    "b_mm": max(10, round(b_m * scale)),
                    "h_mm": max(10, round(h_m * scale)),
                    "angle_deg": round(math.degrees(math.atan2(sides[0, 1], sides[0, 0])), 1) % 180,
                }
            )
    return sorted(columns, key=lambda column: column["at_m"])
