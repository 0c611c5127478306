"""All that is wrong with a draft, where loading a file stops at the first fault."""

import re
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from calcs.drafts.supports import trace_supports
from calcs.errors import BadInput
from calcs.model.building import Building
from calcs.model.loading import load_building
from calcs.model.reading import Location, all_faults
from calcs.pipeline import validate_load_paths

MOST_ROUNDS = 25
# In place of what is missing or faulty, so that the geometry can be judged meanwhile. Never assessed.
_STAND_INS: dict[str, Any] = {
    "format": "vext-building/1",
    "name": "",
    "rule_set": "cen",
    "safety_class": 3,
    "site": {"sk_kN_m2": 0, "vb_m_s": 0, "terrain": "III"},
    "roof": {"weight_kN_m2": 0},
}
_ANY_MATERIAL = {"kind": "masonry", "weight_kN_m3": 18}


@dataclass(frozen=True)
class Fault:
    location: Location
    cause: str


@dataclass(frozen=True)
class Examination:
    faults: list[Fault]  # none exactly when the draft can be assessed
    carriers: dict[str, list[str]] = field(default_factory=dict)  # an element's name → those that it loads


def examine(document: Mapping[str, Any]) -> Examination:
    """A faulty part is noted and put aside, and the rest is read again."""
    remainder, faults = _Remainder(document), []
    for _ in range(MOST_ROUNDS):
        try:
            building = load_building(remainder.document)
        except BadInput as error:
            found = all_faults(remainder.document, Building) or [(remainder.locate(error.place), error.cause)]
            faults += [Fault(remainder.original(at), cause) for at, cause in found if not remainder.follows(at)]
            if not remainder.put_aside([at for at, _ in found]):
                break
        else:
            carriers, errors = trace_supports(building)
            if not errors:
                try:
                    validate_load_paths(building)
                except BadInput as error:
                    errors = [error]
            # What an element that was put aside would have carried is not at fault.
            if not remainder.lacks_elements:
                faults += [Fault(remainder.original(remainder.locate(e.place)), e.cause) for e in errors]
            return Examination(list(dict.fromkeys(faults)), carriers)
    return Examination(list(dict.fromkeys(faults)))


class _Remainder:
    """A copy of the draft that loses its faulty parts, and knows where each of the others came from."""

    def __init__(self, document: Mapping[str, Any]) -> None:
        self.document: dict[str, Any] = deepcopy(dict(document))
        self.lacks_elements = False
        self._indices: dict[int, list[int]] = {}  # by the identity of a list that has lost entries

    def locate(self, place: str) -> Location:
        """An id in a place may hold dots and brackets, so the document says where each key ends."""
        location: list[str | int] = []
        node: Any = self.document
        while place := place.removeprefix("."):
            step: str | int
            if isinstance(node, list) and (index := re.match(r"\[(\d+)\]", place)):
                step, place = int(index[1]), place[index.end() :]
            else:
                keys = node if isinstance(node, dict) else ()
                ends = [key for key in keys if re.match(rf"{re.escape(key)}($|[.\[])", place)]
                step = max(ends, key=len, default=place)
                place = place[len(step) :]
            location.append(step)
            node = _child(node, step)
        return tuple(location)

    def original(self, location: Location) -> Location:
        node, steps = self.document, []
        for step in location:
            indices = self._indices.get(id(node))
            steps.append(indices[step] if indices and isinstance(step, int) and step < len(indices) else step)
            node = _child(node, step)
        return tuple(steps)

    def follows(self, location: Location) -> bool:
        """Whether a fault may be only the result of what was put aside."""
        points_at_elements = location[:1] in (("storeys",), ("findings",)) and len(location) <= 2
        points_at_elements |= any(step in ("under", "supports", "element", "storey") for step in location)
        return self.lacks_elements and points_at_elements

    def put_aside(self, locations: list[Location]) -> bool:
        """False if nothing could be."""
        before = deepcopy(self.document) if len(locations) == 1 and len(locations[0]) < 3 else None
        entries: dict[tuple[int, int], list[Any]] = {}
        for location in locations:
            if entry := self._innermost_entry(location):
                entries[id(entry[0]), entry[1]] = entry[0]
                self.lacks_elements |= location[0] == "storeys" and "openings" not in location
            elif location[:1] in ((), ("storeys",)):
                return False
            else:
                self._replace(location)
        for (key, index), listed in sorted(entries.items(), reverse=True):
            self._indices.setdefault(key, list(range(len(listed)))).pop(index)
            listed.pop(index)
        return self.document != before

    def _innermost_entry(self, location: Location) -> tuple[list[Any], int] | None:
        node: Any = self.document
        found = None
        for step in location:
            if isinstance(node, list) and isinstance(step, int) and isinstance(_child(node, step), dict):
                found = node, step
            node = _child(node, step)
        return found

    def _replace(self, location: Location) -> None:
        key = str(location[0])
        if key == "materials" and len(location) > 1 and location[1] in self.document[key]:
            kind = _child(self.document[key][location[1]], "kind")
            known = {"kind": kind} if kind in ("concrete", "timber", "steel") else {}
            self.document[key][location[1]] = _ANY_MATERIAL | known
        elif key in _STAND_INS:
            self.document[key] = _STAND_INS[key]
        else:
            self.document.pop(key, None)


def _child(node: Any, step: str | int) -> Any:
    try:
        return node[step] if isinstance(node, dict | list) else None  # type: ignore[index]
    except (KeyError, IndexError, TypeError):
        return None
