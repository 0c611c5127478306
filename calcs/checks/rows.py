"""Lays many elements' values out as the rows of one sheet."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from calcs.sheet import Array, Quantity, Sheet, Term
from calcs.words import say

# Rows × combinations on one sheet. More are split over several, which bounds the memory.
MOST_VALUES = 150_000


def keep_memory_between_sheets() -> None:
    """glibc hands freed memory back to the system until it has seen one large block freed, and then keeps twice that.

    Without this, each sheet pays a page fault for every 4 kB of its arrays. The block is never touched.
    """
    np.empty(20 * MOST_VALUES)


class Rows:
    """Each element has `count` rows. The elements give one value each, or each an array with one for each row."""

    def __init__(self, names: Sequence[str], bases: Sequence[str], counts: Sequence[int]) -> None:
        self._counts = counts
        self._sources = self.column([say("element {name}", name=name) for name in names])
        self._bases = self.column(bases)

    def column(self, values: Iterable[ArrayLike]) -> Array:
        given = list(values)
        if isinstance(given[0], np.ndarray) and given[0].ndim:
            return np.concatenate(given)[:, None]
        return np.repeat(np.array(given), self._counts)[:, None]

    def put(self, sheet: Sheet, quantity: Quantity, values: Iterable[ArrayLike]) -> Term:
        return sheet.given(quantity, self.column(values), self._sources, basis=self._bases)


def batches(counts: Sequence[int], combinations: int) -> list[slice]:
    group = np.cumsum(counts) * combinations // MOST_VALUES
    starts = [0, *(np.flatnonzero(np.diff(group)) + 1), len(counts)]
    return [slice(a, b) for a, b in pairwise(starts)]
