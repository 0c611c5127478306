"""Ids must be unique, and must point at something that exists."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from calcs.errors import BadInput
from calcs.model.building import Beam, Building, Column, Slab, Storey, Wall
from calcs.rules import published_values
from calcs.words import say

RESERVED_ACTIONS = ("dead", "imposed", "snow", "wind", "wind_+x", "wind_-x", "wind_+y", "wind_-y")
_MAY_BE_ZERO = ("psi_0", "f_vk0", "reductions", "with_class_factor", "6.10a.gamma_Q", "alpha_A_min")


def check_references(building: Building) -> None:
    _check_unique(_placed("storeys", building.storeys), reserved=("footing",))
    _check_unique(_placed("footings", building.footings))
    _check_unique(_placed("scenarios", building.scenarios), reserved=("existing",))
    _check_unique(_placed("extra_loads", building.extra_loads), reserved=RESERVED_ACTIONS)
    for i, storey in enumerate(building.storeys):
        if "/" in storey.id:
            raise BadInput(f"storeys[{i}].id", say("must not hold a slash"))
        _check_unique(elements_of(i, storey))
        for place, element in elements_of(i, storey):
            _check_known(f"{place}.material", element.material, building.materials)
            if isinstance(element, Wall):
                _check_unique(_placed(f"{place}.openings", element.openings))
    for place, load in _placed("extra_loads", building.extra_loads):
        _check_known(f"{place}.storey", load.storey, [storey.id for storey in building.storeys])
    _check_footings(building)
    _check_supports(building)
    _check_rules(building)


def elements_of(index: int, storey: Storey) -> Iterator[tuple[str, Wall | Column | Beam | Slab]]:
    """Each element of a storey, with its place in the file."""
    for kind in ("walls", "columns", "beams", "slabs"):
        yield from _placed(f"storeys[{index}].{kind}", getattr(storey, kind))


def _placed(place: str, items: Iterable[Any]) -> Iterator[tuple[str, Any]]:
    return ((f"{place}[{i}]", item) for i, item in enumerate(items))


def _check_unique(items: Iterable[tuple[str, Any]], reserved: tuple[str, ...] = ()) -> None:
    seen: dict[str, str] = {}
    for place, item in items:
        if item.id in reserved:
            raise BadInput(f"{place}.id", say("'{id}' is reserved; choose another id", id=item.id))
        if item.id in seen:
            raise BadInput(f"{place}.id", say("'{id}' is already the id of {other}", id=item.id, other=seen[item.id]))
        seen[item.id] = place


def _check_known(place: str, name: str, known: Iterable[str]) -> None:
    if name not in known:
        raise BadInput(place, say("'{id}' is not among {known}", id=name, known=", ".join(list(known)[:12]) or "–"))


def _check_footings(building: Building) -> None:
    walls = [wall.id for wall in building.storeys[0].walls]
    columns = [column.id for column in building.storeys[0].columns]
    carried: set[str] = set()
    for place, footing in _placed("footings", building.footings):
        _check_known(f"{place}.material", footing.material, building.materials)
        _check_known(f"{place}.under", footing.under, walls + columns)
        if footing.under in carried:
            raise BadInput(f"{place}.under", say("'{id}' already has a footing", id=footing.under))
        carried.add(footing.under)
        if footing.under in columns and footing.length_m is None:
            raise BadInput(f"{place}.length_m", say("is missing: a pad under a column needs a length"))
        if footing.under in walls and footing.length_m is not None:
            raise BadInput(f"{place}.length_m", say("is for pads only: a strip is as long as its wall"))
        for key in ("extra_weight_kN_m", "foundation_wall_m"):
            if footing.under in columns and getattr(footing, key):
                raise BadInput(f"{place}.{key}", say("is for strips only"))


def _check_supports(building: Building) -> None:
    top = building.storeys[-1]
    bearing_walls = [wall for wall in top.walls if wall.bears]
    known = [element.id for elements in (bearing_walls, top.beams, top.columns) for element in elements]
    named = [("roof.supports", building.roof.supports)]
    for place, scenario in _placed("scenarios", building.scenarios):
        named += [(f"{place}.supports", scenario.supports), (f"{place}.roof_supports", scenario.roof_supports)]
    for key, supports in named:
        for place, support in _placed(key, supports or ()):
            _check_known(place, support, known)


def _check_rules(building: Building) -> None:
    published = published_values(building.rule_set)
    for name, material in building.materials.items():
        if material.strength_model == "table" and "masonry.f_k_table" not in published:
            raise BadInput(f"materials.{name}.strength_model", say("this rule set has no table of strengths"))
    for key, override in building.rule_overrides.items():
        place = f"rule_overrides.{key[:80]}"
        if key not in published:
            raise BadInput(place, say("is not a known key"))
        if not _is_like(override.value, published[key].value, may_be_zero=any(part in key for part in _MAY_BE_ZERO)):
            cause = say("must have the form and sign of the rule set's value, {value}", value=published[key].value)
            raise BadInput(f"{place}.value", cause)


def _is_like(value: Any, model: Any, *, may_be_zero: bool) -> bool:
    if not isinstance(model, list):
        if type(value) not in (int, float) or not abs(value) < 1e6:
            return False
        return bool(np.sign(value) == (np.sign(model) or 1) or (value == 0 and (may_be_zero or model == 0)))
    return (
        isinstance(value, list)
        and len(value) > 0
        and all(isinstance(row, list) and len(row) == len(model[0]) for row in value)
        and all(type(cell) in (int, float) and abs(cell) < 1e6 for row in value for cell in row)
        and all(cell * np.sign(model[0][-1]) >= 0 for row in value for cell in row[1:])
        and all(low[0] < high[0] for low, high in pairwise(value))
    )
