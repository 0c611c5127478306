"""What the building types are put together from. The long facades run along x."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

Document = dict[str, Any]


class Outer(NamedTuple):
    """As it is seen from the street. The sizes are taken between the centre lines of the outer walls."""

    year: int
    length_m: float
    width_m: float
    storeys: int


@dataclass(frozen=True)
class BuildingType:
    years: tuple[int, int]
    widths_m: tuple[float, float]
    most_storeys: int
    structure: Callable[[Outer], Document]  # the file's keys, and `bearing_lines`: the walls that carry new floors


class Hole(NamedTuple):
    width_m: float
    sill_m: float
    height_m: float
    lintel: str | None = None


def grid(size_m: float, bay_m: float) -> list[float]:
    """Equal bays, as near to `bay_m` as may be."""
    return [round(float(at_m), 3) for at_m in np.linspace(0, size_m, max(1, round(size_m / bay_m)) + 1)]


def openings(lines_m: list[float], spacing_m: float, hole: Hole) -> list[Document]:
    """Evenly spread within each bay, so that none meets a crossing wall."""
    middles_m = [
        start_m + (a + b) / 2
        for start_m, end_m in pairwise(lines_m)
        for a, b in pairwise(grid(end_m - start_m, spacing_m))
    ]
    sizes = {key: value for key, value in hole._asdict().items() if value is not None}
    return [{"id": f"O{i}", "at_m": round(at - hole.width_m / 2, 3), **sizes} for i, at in enumerate(middles_m, 1)]


def wall(name: str, start: tuple[float, float], end: tuple[float, float], t_mm: float, **more: Any) -> Document:
    return {"id": name, "from_m": list(start), "to_m": list(end), "t_mm": t_mm, "material": "brick", **more}


def cross_walls(lines_m: list[float], width_m: float, gable_mm: float, inner_mm: float) -> list[Document]:
    inner = [wall(f"cross-{i}", (x, 0), (x, width_m), inner_mm) for i, x in enumerate(lines_m[1:-1], 1)]
    gables = (("west", lines_m[0]), ("east", lines_m[-1]))
    return [wall(name, (x, 0), (x, width_m), gable_mm) for name, x in gables] + inner


def rectangle(x_0: float, y_0: float, x_1: float, y_1: float) -> list[list[float]]:
    return [[x_0, y_0], [x_1, y_0], [x_1, y_1], [x_0, y_1]]


def strip(under: Document, width_m: float, t_mm: float, material: str, **more: Any) -> Document:
    name = under["id"]
    return {"id": name, "under": name, "width_m": round(width_m, 2), "t_mm": t_mm, "material": material, **more}


def concrete_of(year: int) -> Document:
    """E-cement was the cement of the war years. Ribbed bars replaced plain ones in the 1950s."""
    grade = "E-cement" if 1941 <= year <= 1949 else "K200" if year < 1955 else "K250"
    return {
        "kind": "concrete",
        "weight_kN_m3": 24,
        "period_concrete": grade,
        **({"cube_MPa": 16} if grade == "E-cement" else {}),
        "period_steel": "St 44" if year < 1955 else "Ks 40",
        "basis": "assumed",
    }


def brick_of(year: int) -> Document:
    brick = {"kind": "masonry", "weight_kN_m3": 16, "period_brick": "solid 1940s", "basis": "assumed"}
    return brick | ({"period_mortar": "lime", "period_bond": "MUR 90"} if year < 1955 else {"period_mortar": "KC 21/4"})
