"""The 19th-century town house: brick in lime, arches and timber floors. After Karlsson & Rosin (2018)."""

from calcs.building_types import parts
from calcs.building_types.parts import BuildingType, Document, Hole, Outer

STOREY_M = 3.6
WINDOW, DOOR = Hole(1.2, 0.8, 1.9, "window arch"), Hole(0.9, 0, 2.2, "door arch")
JOISTS = {"b_mm": 152, "h_mm": 254, "spacing_mm": 600, "bearing_mm": 150}
TIMBER = {"weight_kN_m3": 3.5, "fmk_MPa": 18, "fvk_MPa": 3.4, "fc90k_MPa": 2.2, "E_MPa": 9000}  # as C18


def _structure(outer: Outer) -> Document:
    storeys = [_storey(outer, number) for number in range(1, outer.storeys + 1)]
    return {
        "materials": {
            "brick": {"kind": "masonry", "weight_kN_m3": 18, "fb_MPa": 10, "period_mortar": "lime", "basis": "assumed"},
            "timber": {"kind": "timber", **TIMBER, "basis": "assumed"},
            "stone": {"kind": "masonry", "unit": "natural_stone", "weight_kN_m3": 24, "basis": "assumed"},
        },
        "storeys": storeys,
        "roof": {"weight_kN_m2": 1.5, "pitch_deg": 27, "span_deg": 90, "supports": ["street", "yard"]},
        "footings": [parts.strip(wall, 1.0 + 0.1 * outer.storeys, 1000, "stone") for wall in storeys[0]["walls"]],
        "soil": {"allowable_pressure_kPa": 250, "basis": "assumed"},
        "lintels": {
            "window arch": {"kind": "arch", "h_mm": 300, "rise_mm": 300},
            "door arch": {"kind": "arch", "h_mm": 300, "rise_mm": 150},
        },
        "lateral": {"floors": "flexible"},
        "bearing_lines": ["street", "spine", "yard"],
    }


def _storey(outer: Outer, number: int) -> Document:
    length_m, width_m, middle_m = outer.length_m, outer.width_m, round(outer.width_m / 2, 3)
    outer_mm, spine_mm = (600, 455) if number == 1 else (455, 300)
    lines_m = parts.grid(length_m, 9)
    windows = parts.openings(lines_m, 3.0, WINDOW)
    walls = [
        parts.wall("street", (0, 0), (length_m, 0), outer_mm, openings=windows),
        parts.wall("yard", (0, width_m), (length_m, width_m), outer_mm, openings=windows),
        parts.wall("spine", (0, middle_m), (length_m, middle_m), spine_mm, openings=parts.openings(lines_m, 4.5, DOOR)),
        *parts.cross_walls(lines_m, width_m, 455, 300),
    ]
    is_attic = number == outer.storeys
    floor = {
        "t_mm": 300,
        "material": "timber",
        "finishes_kN_m2": 2.71 if is_attic else 1.36,  # the attic's has a layer of fire brick
        "imposed_kN_m2": 1.0 if is_attic else 2.0,
        "category": "A",
        "span_deg": 90,
        "joists": JOISTS,
    }
    sides = (("street-side", 0, middle_m), ("yard-side", middle_m, width_m))
    slabs = [{"id": name, "outline_m": parts.rectangle(0, y_0, length_m, y_1), **floor} for name, y_0, y_1 in sides]
    return {"id": str(number), "height_m": STOREY_M, "walls": walls, "slabs": slabs}


STENSTAD = BuildingType((1800, 1925), (8, 14), 7, _structure)
