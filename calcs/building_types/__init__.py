"""A whole building from its type, age and size. docs/building-types.md lists what is assumed."""

from typing import Annotated, Any, Literal

from pydantic import Field

from calcs.building_types import brick_blocks, concrete_frame, stenstad
from calcs.building_types.parts import Document, Outer
from calcs.errors import BadInput
from calcs.model.building import Building
from calcs.model.fields import Count, NotNegative, Number, Record, Terrain, Text
from calcs.model.loading import load_building
from calcs.model.reading import read_record
from calcs.rules import RuleSetName
from calcs.words import say

TYPES = {
    "smalhus": brick_blocks.SMALHUS,
    "lamellhus": brick_blocks.LAMELLHUS,
    "stenstad": stenstad.STENSTAD,
    "concrete-frame": concrete_frame.CONCRETE_FRAME,
}
ADDED_STOREYS = (1, 2)


class _Given(Record):
    type: Literal["smalhus", "lamellhus", "stenstad", "concrete-frame"]
    year: Count
    length_m: Annotated[Number, Field(ge=8, le=120)]
    width_m: Number
    storeys: Annotated[Count, Field(ge=1)]
    sk_kN_m2: Annotated[NotNegative, Field(le=30)]
    vb_m_s: Annotated[NotNegative, Field(le=100)]
    terrain: Terrain = "III"
    rule_set: RuleSetName = "bfs2024"
    name: Text = ""


def building_of_type(**given: Any) -> Building:
    """Every value is marked as assumed. Raises BadInput for a year or a size that the type does not cover."""
    asked = read_record(given, _Given)
    kind = TYPES[asked.type]
    ranges = {"year": kind.years, "width_m": kind.widths_m, "storeys": (1, kind.most_storeys)}
    for key, (low, high) in ranges.items():
        if not low <= getattr(asked, key) <= high:
            raise BadInput(key, say("must be from {low:g} to {high:g} for this type", low=low, high=high))
    structure = kind.structure(Outer(asked.year, asked.length_m, asked.width_m, asked.storeys))
    bearing_lines = structure.pop("bearing_lines")
    return load_building(
        {
            "format": "vext-building/1",
            "name": asked.name or f"{asked.type} {asked.year}",
            "rule_set": asked.rule_set,
            "safety_class": 3,
            "geometry_basis": "assumed",
            "notes": [
                say("Made from a building type. Nothing in it is known of the real building until it is checked.")
            ],
            "site": {"sk_kN_m2": asked.sk_kN_m2, "vb_m_s": asked.vb_m_s, "terrain": asked.terrain, "basis": "assumed"},
            **structure,
            "scenarios": [_timber_storeys(count, bearing_lines) for count in ADDED_STOREYS],
        }
    )


def _timber_storeys(count: int, bearing_lines: list[str]) -> Document:
    scenario = {
        "id": f"plus{count}",
        "added_storeys": count,
        "storey_height_m": 3.0,
        "storey_weight_kN_m2": 1.5,
        "imposed_kN_m2": 2.0,
        "roof_weight_kN_m2": 0.7,
    }
    return scenario | ({"span_deg": 90, "supports": bearing_lines} if bearing_lines else {})
