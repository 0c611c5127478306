"""Lintels, arches, beams and their bearings, with their forces from the model."""

from collections.abc import Iterator

from calcs.checks.context import Context
from calcs.checks.finding import Finding

TITLES: dict[str, str] = {}


def check_spans(context: Context) -> Iterator[Finding]:
    yield from ()
