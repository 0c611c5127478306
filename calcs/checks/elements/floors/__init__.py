"""Slabs, joists and robustness, with their forces from the model."""

from collections.abc import Iterator

from calcs.checks.context import Context
from calcs.checks.finding import Finding
from calcs.words import say

TITLES = {"timber.bearing": say("Timber across the grain at a bearing")}


def check_floors(context: Context) -> Iterator[Finding]:
    yield from ()
