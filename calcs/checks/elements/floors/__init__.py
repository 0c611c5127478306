"""Slabs, joists and robustness, with their forces from the model."""

from collections.abc import Iterator
from functools import partial

from calcs.checks.context import Context
from calcs.checks.elements.floors.consequences import check_robustness
from calcs.checks.elements.floors.joists import check_joists
from calcs.checks.elements.floors.loaded import loaded_panels
from calcs.checks.elements.floors.slabs import check_slabs
from calcs.checks.finding import Finding, Subject, not_verified
from calcs.words import say

TITLES = {
    "timber.bearing": say("Timber across the grain at a bearing"),
    "slab.strips": say("Concrete slab by the strip method"),
    "slab.moments": say("Moments in a two-way slab"),
    "timber.joists": say("Floor of timber joists"),
    "robustness.class": say("Consequence class"),
    "robustness.removal": say("Notional removal"),
}
_BARS = say("Find out the slab's bars: diameter, spacing and cover, at the bottom and over the supports (bars).")
_JOISTS = say("Find out the floor's joists: section, spacing and bearing (joists).")


def check_floors(context: Context) -> Iterator[Finding]:
    yield from context.shared.once(_undescribed, partial(_undescribed, context))
    loaded = loaded_panels(context)
    yield from check_slabs(context, loaded)
    yield from check_joists(context, loaded)
    yield from check_robustness(context, loaded)


def _undescribed(context: Context) -> list[Finding]:
    findings = []
    for storey in context.stage.plan.storeys:
        for slab in storey.layout.slabs:
            subject, kind = Subject(storey.name_of(slab)), context.building.materials[slab.material].kind
            if kind == "concrete" and not slab.bars:
                findings += [not_verified(subject, check, _BARS) for check in ("concrete.bending", "concrete.shear")]
            elif kind == "timber" and not slab.joists:
                findings.append(not_verified(subject, "timber.beam", _JOISTS))
    return findings
