"""What the drivers of this package share: grouping elements onto sheets, and finding the worst section."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

import numpy as np

from calcs.checks.context import Context
from calcs.checks.design_values import Design
from calcs.checks.finding import Finding, Subject, governing
from calcs.checks.masonry.material import Masonry
from calcs.checks.rows import batches
from calcs.checks.survey import SurveyedWall
from calcs.sheet import Array, Quantity, Sheet

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


def groups(items: Sequence[Item], key: Callable[[Item], Key], design: Design) -> Iterator[tuple[Key, list[Item]]]:
    """Those that can share a sheet."""
    found = defaultdict(list)
    for item in items:
        found[key(item)].append(item)
    for name, alike in found.items():
        for batch in batches([1] * len(alike), len(design.combinations)):
            yield name, alike[batch]


def worst(design: Design, effects: Array, *, either_sign: bool = False) -> Array:
    """From elements × sections × cases, each element's section with the greatest design value."""
    count, _, cases = effects.shape
    (flat,) = design.with_worst_snow(effects.reshape(-1, cases))
    values = design.values(flat)
    peaks = (np.abs(values) if either_sign else values).max(axis=1).reshape(count, -1)
    return np.asarray(flat.reshape(effects.shape)[np.arange(count), peaks.argmax(axis=1)])


def findings(sheet: Sheet, check: str, subjects: list[Subject], design: Design, force: Quantity) -> list[Finding]:
    """Where the utilisation is unknown, the combination shown is the one with the greatest `force`."""
    rank = np.abs(sheet[force].value)
    if "utilisation" in sheet:
        rank = np.where(np.isnan(sheet["utilisation"].value), rank, sheet["utilisation"].value)
    return governing(sheet, check, subjects, design.combinations, rank=rank)


def masonry_named(context: Context, name: str) -> Masonry:
    return Masonry(name, context.building.materials[name], context.rules)


def is_masonry(context: Context, wall: SurveyedWall) -> bool:
    return context.building.materials[wall.path.wall.wall.material].kind == "masonry"
