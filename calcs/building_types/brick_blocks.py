"""Smalhus and lamellhus: brick facades, a spine wall, and concrete slabs. After Ekeröth & Ekman (2023)."""

from functools import partial
from itertools import pairwise

from calcs.building_types import parts
from calcs.building_types.parts import BuildingType, Document, Hole, Outer

STOREY_M = 2.8
WINDOW, DOOR = Hole(1.4, 0.8, 1.4, "window"), Hole(0.9, 0, 2.1, "door")
ALLOWABLE_KPA = 250


def _structure(outer: Outer, *, bay_m: float) -> Document:
    lines_m = parts.grid(outer.length_m, bay_m)
    storeys = [_storey(outer, number, lines_m) for number in range(1, outer.storeys + 1)]
    bars = {"bottom_mm2": 226, "d_mm": 370, "links_mm2": 56.5, "links_spacing_mm": 250}
    lintel = {"kind": "concrete", "material": "concrete", "h_mm": 400, "bearing_mm": 250, "bars": bars}
    return {
        "materials": {"brick": parts.brick_of(outer.year), "concrete": parts.concrete_of(outer.year)},
        "storeys": storeys,
        "roof": {"weight_kN_m2": 0.7, "pitch_deg": 25, "span_deg": 90, "supports": ["south", "north"]},
        "footings": [_footing(wall, outer) for wall in storeys[0]["walls"]],
        "soil": {"allowable_pressure_kPa": ALLOWABLE_KPA, "basis": "assumed"},
        "lintels": {"window": lintel, "door": lintel},
        "robustness": {"floors_anchored": True},
        "lateral": {"flanges": True, "second_order": True},
        "bearing_lines": ["south", "spine", "north"],
    }


def _storey(outer: Outer, number: int, lines_m: list[float]) -> Document:
    length_m, width_m, middle_m = outer.length_m, outer.width_m, round(outer.width_m / 2, 3)
    is_deep_down = outer.storeys - number >= 4
    outer_mm, inner_mm = (510, 380) if is_deep_down else (380, 250)
    facade = {"openings": parts.openings(lines_m, 3.2, WINDOW), "slab_bearing_mm": 250}
    walls = [
        parts.wall("south", (0, 0), (length_m, 0), outer_mm, **facade),
        parts.wall("north", (0, width_m), (length_m, width_m), outer_mm, **facade),
        parts.wall("spine", (0, middle_m), (length_m, middle_m), inner_mm, openings=parts.openings(lines_m, 6, DOOR)),
        *parts.cross_walls(lines_m, width_m, outer_mm, 250),
    ]
    is_attic = number == outer.storeys
    layer = {"diameter_mm": 10, "spacing_mm": 130}
    slab = {
        "t_mm": 160,
        "material": "concrete",
        "finishes_kN_m2": 1.5,
        "imposed_kN_m2": 1.0 if is_attic else 2.0,
        "category": "A",
        "bars": {"cover_mm": 15, "bottom_x": layer, "bottom_y": layer},
    }
    slabs = [
        {"id": f"{side}{i}", "outline_m": parts.rectangle(x_0, y_0, x_1, y_1), **slab}
        for side, y_0, y_1 in (("S", 0, middle_m), ("N", middle_m, width_m))
        for i, (x_0, x_1) in enumerate(pairwise(lines_m), 1)
    ]
    return {"id": str(number), "height_m": STOREY_M, "walls": walls, "slabs": slabs}


def _footing(wall: Document, outer: Outer) -> Document:
    """Wider with each storey, as its designer would have made it."""
    a_storey_m = 0.2 if wall["id"] == "spine" or wall["id"].startswith("cross") else 0.17
    width_m = max(wall["t_mm"] / 1000 + 0.2, a_storey_m * (outer.storeys + 1))
    return parts.strip(wall, width_m, 400, "concrete", foundation_wall_m=0.9, extra_weight_kN_m=8)


SMALHUS = BuildingType((1930, 1960), (7, 12.5), 4, partial(_structure, bay_m=7.0))
LAMELLHUS = BuildingType((1930, 1975), (9, 15), 8, partial(_structure, bay_m=6.0))
