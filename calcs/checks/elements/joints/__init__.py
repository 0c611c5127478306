"""Floors as diaphragms, ties and anchorage, with their forces from the model."""

from collections.abc import Iterator

from calcs.checks.context import Context
from calcs.checks.finding import Finding

TITLES: dict[str, str] = {}


def check_joints(context: Context) -> Iterator[Finding]:
    yield from ()
