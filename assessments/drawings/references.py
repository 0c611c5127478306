"""What a building file says of drawings. It may be a draft, and faulty anywhere."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

Record = dict[str, Any]


def storey_ids(document: Record) -> list[str]:
    return [each["id"] for each in _records(document, "storeys") if each.get("id") and isinstance(each["id"], str)]


def elements_by_drawing(document: Record) -> dict[str, list[str]]:
    """A drawing's number → the names of what points at it."""
    found = defaultdict(list)
    for name, record in _named(document):
        if isinstance(record, dict) and isinstance(number := record.get("drawing"), str) and number.strip():
            found[number.strip()].append(name)
    return dict(found)


def _named(document: Record) -> Iterator[tuple[str, Any]]:
    for storey in _records(document, "storeys"):
        for kind in ("walls", "columns", "beams", "slabs"):
            for element in _records(storey, kind):
                yield from _with_details(f"{storey.get('id')}/{element.get('id')}", element)
    for kind, prefix in (("footings", "footing"), ("extra_loads", "load")):
        yield from ((f"{prefix}/{each.get('id')}", each) for each in _records(document, kind))
    if isinstance(lintels := document.get("lintels"), dict):
        for key, lintel in lintels.items():
            yield from _with_details(f"lintel/{key}", lintel)
    for key in ("roof", "site", "soil", "robustness"):
        yield from _with_details(key, document.get(key))


def _with_details(name: str, record: Any) -> Iterator[tuple[str, Any]]:
    """Its bars or its openings may come from another drawing than the element itself."""
    if isinstance(record, dict):
        yield name, record
        yield from ((f"{name}/{each.get('id')}", each) for each in _records(record, "openings"))
        yield from ((f"{name}/{key}", detail) for key, detail in record.items())


def _records(parent: Record, key: str) -> list[Record]:
    listed = parent.get(key)
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []
