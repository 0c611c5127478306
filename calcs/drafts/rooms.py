"""The rooms that a storey's bearing walls and beams enclose, as outlines for slabs."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
import shapely
from pydantic import TypeAdapter, ValidationError

from calcs.model.fields import Outline, Point

REACH_M = 0.3  # how far short of another a wall may end, as it does when drawn to that wall's face
SMALLEST_M2 = 0.5
_GRID_M = 0.001
_LINE, _OUTLINE = TypeAdapter(tuple[Point, Point]), TypeAdapter(Outline)
Corners = list[list[float]]


def open_rooms(storey: Mapping[str, Any]) -> list[Corners]:
    """Along the centre lines. Rooms that already have a slab are left out, and so are faulty elements."""
    lines = np.array(list(_lines(storey))).reshape(-1, 2, 2)
    run = lines[:, 1] - lines[:, 0]
    reach = REACH_M * run / np.linalg.norm(run, axis=1, keepdims=True)
    longer = np.stack([lines[:, 0] - reach, lines[:, 1] + reach], axis=1)
    net = shapely.union_all(shapely.linestrings(longer), grid_size=_GRID_M)
    covered = shapely.union_all(list(_slabs(storey)))
    rooms = []
    for face in shapely.get_parts(shapely.polygonize(shapely.get_parts(net))):
        room = shapely.orient_polygons(shapely.Polygon(face.exterior).normalize().simplify(3 * _GRID_M))
        is_roomy = face.area >= SMALLEST_M2 and not face.buffer(-REACH_M).is_empty
        if is_roomy and face.intersection(covered).area < face.area / 2:
            rooms.append(room)
    # A room within a room lies under the outer one's slab.
    inner, outer = shapely.STRtree(rooms).query(np.array(rooms, dtype=object), "within")
    nested = set(inner[inner != outer])
    return sorted(shapely.get_coordinates(r)[:-1].round(3).tolist() for i, r in enumerate(rooms) if i not in nested)


def _records(storey: Mapping[str, Any], kind: str) -> list[dict[str, Any]]:
    listed = storey.get(kind)
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []


def _lines(storey: Mapping[str, Any]) -> Iterator[Any]:
    for element in (*_records(storey, "walls"), *_records(storey, "beams")):
        with suppress(ValidationError):
            ends = _LINE.validate_python((element.get("from_m"), element.get("to_m")))
            if ends[0] != ends[1] and element.get("bears") is not False:
                yield ends


def _slabs(storey: Mapping[str, Any]) -> Iterator[Any]:
    for slab in _records(storey, "slabs"):
        with suppress(ValidationError):
            yield shapely.make_valid(shapely.Polygon(_OUTLINE.validate_python(slab.get("outline_m"))))
