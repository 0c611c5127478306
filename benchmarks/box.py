"""The five-storey box that vext and PyNite are both given: four outer walls and a spine under concrete slabs."""

from typing import Any

LENGTH_M, WIDTH_M = 24, 12
STOREYS, STOREY_HEIGHT_M = 5, 3
WALL_T_MM, SLAB_T_MM = 380, 200
BRICK_E_MPA, CONCRETE_E_MPA = 3000, 30000
WALLS = {
    "south": ((0, 0), (LENGTH_M, 0)),
    "spine": ((0, WIDTH_M // 2), (LENGTH_M, WIDTH_M // 2)),
    "north": ((0, WIDTH_M), (LENGTH_M, WIDTH_M)),
    "west": ((0, 0), (0, WIDTH_M)),
    "east": ((LENGTH_M, 0), (LENGTH_M, WIDTH_M)),
}


def building_file() -> dict[str, Any]:
    walls = [
        {"id": name, "from_m": list(start), "to_m": list(end), "t_mm": WALL_T_MM, "material": "brick"}
        for name, (start, end) in WALLS.items()
    ]
    slab = {
        "id": "floor",
        "outline_m": [[0, 0], [LENGTH_M, 0], [LENGTH_M, WIDTH_M], [0, WIDTH_M]],
        "t_mm": SLAB_T_MM,
        "material": "concrete",
        "span_deg": 90,
        "continuous": True,
        "finishes_kN_m2": 1.0,
        "imposed_kN_m2": 2.0,
        "category": "A",
    }
    return {
        "format": "vext-building/1",
        "name": "Five-storey box",
        "rule_set": "eks12",
        "safety_class": 3,
        "site": {"sk_kN_m2": 1.5, "vb_m_s": 26, "terrain": "III"},
        "materials": {
            "brick": {
                "kind": "masonry",
                "weight_kN_m3": 18,
                "fk_MPa": 6.0,
                "fb_MPa": 20,
                "fvk0_MPa": 0.2,
                "E_MPa": BRICK_E_MPA,
            },
            "concrete": {"kind": "concrete", "weight_kN_m3": 25, "fck_MPa": 20, "E_MPa": CONCRETE_E_MPA},
        },
        "storeys": [
            {"id": str(number), "height_m": STOREY_HEIGHT_M, "walls": walls, "slabs": [slab]}
            for number in range(1, STOREYS + 1)
        ],
        "roof": {"weight_kN_m2": 0.5},
        "footings": [
            {"id": name, "under": name, "width_m": 1.5, "t_mm": 400, "material": "concrete"} for name in WALLS
        ],
        "soil": {"design_pressure_kPa": 350},
    }
