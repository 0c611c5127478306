"""The building file's limits, applied as early as each can be known."""

from typing import Any

import numpy as np

from assessments.imports.ifc.bodies import Body
from assessments.imports.ifc.levels import Storey
from calcs import BadInput
from calcs.model.geometry_faults import MAX_PLAN_M
from calcs.words import say

MOST_ELEMENTS = 20_000
MOST_STOREYS = 100
_MOST_IN_A_STOREY = {"walls": 2000, "columns": 2000, "beams": 2000, "slabs": 1000}
_MOST_IN_AN_ELEMENT = {"openings": 500, "outline_m": 1000, "holes_m": 200}
_HEIGHTS_M = (0.3, 30)


def check_counts(model: Any) -> None:
    _at_most("storeys", len(model.by_type("IfcBuildingStorey")), MOST_STOREYS)
    kinds = ("IfcWall", "IfcSlab", "IfcColumn", "IfcBeam", "IfcFooting")
    if (count := sum(len(model.by_type(kind)) for kind in kinds)) > MOST_ELEMENTS:
        cause = say(
            "has {count} structural elements, over the limit of {limit}; export a part of the model",
            count=count,
            limit=MOST_ELEMENTS,
        )
        raise BadInput("file", cause)


def check_extent(bodies: list[Body]) -> None:
    size_m = float(np.ptp(np.concatenate([body.points[:, :2] for body in bodies]), axis=0).max())
    if size_m > MAX_PLAN_M:
        cause = say(
            "the model is {size:.0f} m across, over the limit of {limit:g} m; check its unit, or export one building",
            size=size_m,
            limit=MAX_PLAN_M,
        )
        raise BadInput("file", cause)


def check_storeys(storeys: list[Storey]) -> None:
    _at_most("storeys", len(storeys), MOST_STOREYS)
    for storey in storeys:
        if not _HEIGHTS_M[0] <= storey.height_m <= _HEIGHTS_M[1]:
            cause = say("is {height:g} m high, outside 0.3 to 30 m; check the model's unit", height=storey.height_m)
            raise BadInput(storey.id, cause)
        for kind, elements in storey.elements.items():
            _at_most(f"{storey.id}.{kind}", len(elements), _MOST_IN_A_STOREY[kind])
            for element in elements:
                for key, most in _MOST_IN_AN_ELEMENT.items():
                    _at_most(f"{storey.name_of(element)}.{key}", len(element.get(key, ())), most)


def _at_most(place: str, count: int, most: int) -> None:
    if count > most:
        raise BadInput(place, say("the model has {count} of these, over the limit of {limit}", count=count, limit=most))
