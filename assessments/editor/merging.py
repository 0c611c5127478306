"""Merges two people's changes to a draft, value by value.

An entry of a list is known by its `_key`, which stays when its id is changed. The keys are no part of the file.
"""

from collections import Counter
from dataclasses import dataclass
from typing import Any

KEY = "_key"
Path = tuple[str, ...]  # keys of objects, and the `_key` of each entry on the way
ABSENT: Any = object()


@dataclass(frozen=True)
class Clash:
    """Both changed the same thing. The later value stands, and the earlier is here. None is a removal."""

    path: Path
    kept: Any
    lost: Any


def with_keys(node: Any) -> Any:
    """An entry that has no key, or shares one, is given its id."""
    if isinstance(node, dict):
        return {key: with_keys(value) for key, value in node.items()}
    if not isinstance(node, list):
        return node
    entries = [with_keys(entry) for entry in node]
    seen: Counter[str] = Counter()
    for entry in entries:
        if isinstance(entry, dict) and (KEY in entry or "id" in entry):
            key = str(entry.get(KEY, entry.get("id")))
            seen[key] += 1
            entry[KEY] = key if seen[key] == 1 else f"{key}\t{seen[key]}"
    return entries


def without_keys(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: without_keys(value) for key, value in node.items() if key != KEY}
    return [without_keys(entry) for entry in node] if isinstance(node, list) else node


def merge(base: Any, mine: Any, theirs: Any) -> tuple[Any, list[Clash]]:
    """`mine` and `theirs` both started as `base`. Merging the same `mine` again changes nothing."""
    clashes: list[Clash] = []
    return _merged(base, mine, theirs, (), clashes), clashes


def _merged(base: Any, mine: Any, theirs: Any, path: Path, clashes: list[Clash]) -> Any:
    if mine in (base, theirs):
        return theirs
    if theirs == base:
        return mine
    if isinstance(mine, dict) and isinstance(theirs, dict):
        return _objects(base if isinstance(base, dict) else {}, mine, theirs, path, clashes)
    if _is_keyed(mine) and _is_keyed(theirs):
        return _lists(base if _is_keyed(base) else [], mine, theirs, path, clashes)
    # An element that one changed and the other removed stays: it is easily removed again.
    kept, lost = (theirs, mine) if mine is ABSENT and isinstance(theirs, dict | list) else (mine, theirs)
    clashes.append(Clash(path, *(None if value is ABSENT else value for value in (kept, lost))))
    return kept


def _objects(base: Any, mine: Any, theirs: Any, path: Path, clashes: list[Clash]) -> dict[str, Any]:
    values = {
        key: _merged(*(side.get(key, ABSENT) for side in (base, mine, theirs)), (*path, key), clashes)  # type: ignore[call-arg]
        for key in theirs | mine
    }
    return {key: value for key, value in values.items() if value is not ABSENT}


def _lists(base: list[Any], mine: list[Any], theirs: list[Any], path: Path, clashes: list[Clash]) -> list[Any]:
    old, own, other = ({entry[KEY]: entry for entry in side} for side in (base, mine, theirs))
    for key in (own.keys() & other.keys()) - old.keys():  # sent again, after it was given a free id below
        if str(other[key].get("id")).rpartition("-")[0] == own[key].get("id"):
            own[key] = own[key] | {"id": other[key]["id"]}
    merged = _objects(old, own, other, path, clashes)
    # The order of storeys matters, so a new entry follows the one that it followed.
    is_reordered = [key for key in own if key in old] != [key for key in old if key in own]
    first, second = (own, other) if is_reordered else (other, own)
    order, previous = list(first), None
    for key in second:
        if key not in first:
            order.insert(order.index(previous) + 1 if previous is not None else 0, key)
        previous = key
    taken = {str(entry.get("id")) for key, entry in merged.items() if key in other}
    for key in (key for key in own if key not in old and key not in other):
        if str(merged[key].get("id")) in taken:  # both drew a W5
            in_use = {entry.get("id") for entry in merged.values() if isinstance(entry.get("id"), str)}
            free = (name for n in range(2, len(merged) + 3) if (name := f"{merged[key]['id']}-{n}") not in in_use)
            merged[key] = merged[key] | {"id": next(free)}
    return [merged[key] for key in order if key in merged]


def _is_keyed(node: Any) -> bool:
    return isinstance(node, list) and all(isinstance(entry, dict) and KEY in entry for entry in node)
