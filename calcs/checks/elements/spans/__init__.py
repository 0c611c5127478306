"""Lintels, arches, beams and their bearings, with their forces from the model."""

from collections.abc import Iterator

from calcs.checks.context import Context
from calcs.checks.elements.spans.arches import check_arches
from calcs.checks.elements.spans.beams import check_beams
from calcs.checks.elements.spans.bearings import check_bearings
from calcs.checks.elements.spans.heads import HeadForces
from calcs.checks.elements.spans.jambs import check_jambs
from calcs.checks.elements.spans.lintels import check_lintels
from calcs.checks.finding import Finding
from calcs.words import say

TITLES = {
    "masonry.arch": say("Arch"),
    "masonry.abutment": say("Abutment of an arch"),
    "masonry.lintel": say("Lintel of reinforced masonry"),
    "concrete.deep_beam": say("Deep concrete beam"),
    "steel.lintel": say("Steel lintel"),
}


def check_spans(context: Context) -> Iterator[Finding]:
    forces = HeadForces(context)
    if forces.heads:
        yield from check_lintels(context, forces)
        yield from check_arches(context, forces)
        yield from check_jambs(context, forces)
    yield from check_beams(context)
    yield from check_bearings(context, forces)
