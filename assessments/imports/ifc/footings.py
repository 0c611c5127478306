"""The footing under each wall and column of the lowest storey."""

import math
from typing import Any

import numpy as np
import shapely

from assessments.imports.ifc.bodies import Body, crossing, left_of
from assessments.imports.ifc.ledger import Ledger, source
from assessments.imports.ifc.levels import NEAR_M, Storey
from assessments.imports.ifc.materials import CONCRETE, Materials
from assessments.imports.imported import metres
from calcs.sheet import Array
from calcs.words import say

_STATIONS = np.linspace(0.1, 0.9, 9)
_WIDEST_M = 6.0  # more is a raft


def footings_of(bodies: list[Body], lowest: Storey, materials: Materials, ledger: Ledger) -> list[dict[str, Any]]:
    low = [body for body in bodies if body.top_m <= lowest.base_m + NEAR_M]
    tree = shapely.STRtree([body.plan for body in low])
    footings: list[dict[str, Any]] = []
    used: set[Body] = set()
    for element in (*lowest.elements.get("walls", ()), *lowest.elements.get("columns", ())):
        points, directions = _stations(element)
        under = [[low[i] for i in sorted(tree.query(shapely.Point(point), "within"))] for point in points]
        if not all(under):
            continue
        chosen = [max(found, key=lambda body: body.top_m) for found in under]
        sizes_m = {
            key: min(_centred_m(body, point, direction) for body, point in zip(chosen, points, strict=True))
            for key, direction in directions.items()
        }
        if not all(0.05 <= size_m <= _WIDEST_M for size_m in sizes_m.values()):
            continue
        body = chosen[len(chosen) // 2]
        used.update(chosen)
        footings.append(
            {
                "id": element["id"],
                "under": element["id"],
                **{key: metres(size_m) for key, size_m in sizes_m.items()},
                "t_mm": max(10, round(1000 * min(b.volume_m3 / b.plan.area or b.height_m for b in chosen))),
                "material": materials.id_of(materials.main(body.element), CONCRETE),
                "note": "; ".join(source(one.element) for one in dict.fromkeys(chosen)),
            }
        )
        ledger.assume(say("Of a footing, only the width that is centred under its wall or column is counted."))
    for body in bodies:
        if body not in used:
            ledger.leave_out(
                body.element, say("not a strip or a pad under a whole wall or column of the lowest storey")
            )
    return footings


def _stations(element: dict[str, Any]) -> tuple[Array, dict[str, Array]]:
    """Where a footing is measured, and the direction of each of its sizes."""
    if "at_m" in element:
        angle_rad = math.radians(element["angle_deg"])
        along = np.array([math.cos(angle_rad), math.sin(angle_rad)])
        return np.array([element["at_m"]]), {"width_m": along, "length_m": left_of(along)}
    start, run = np.array(element["from_m"]), np.subtract(element["to_m"], element["from_m"])
    length_m = float(np.hypot(*run))
    # Near a corner the wall stands on the footing of the wall that it meets.
    margin = min(0.5, 0.6 / length_m)
    return start + np.outer(np.clip(_STATIONS, margin, 1 - margin), run), {"width_m": left_of(run) / length_m}


def _centred_m(body: Body, point: Array, direction: Array) -> float:
    return max((2 * min(-low_m, high_m) for low_m, high_m in crossing(body.plan, point, direction)), default=0.0)
