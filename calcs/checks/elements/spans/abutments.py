"""The pier beside every arch, under its thrust less that of the next arch."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from calcs.analysis.lintels import End
from calcs.analysis.seats import Lane
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS, DEAD_FACTOR, Design
from calcs.checks.elements.spans.heads import Head, HeadForces
from calcs.checks.elements.spans.tables import findings, groups, is_masonry, masonry_named
from calcs.checks.finding import Finding, Subject, not_verified
from calcs.checks.masonry import arch
from calcs.checks.masonry.quantities import LENGTH, THICKNESS
from calcs.checks.masonry.shear_strength import put_shear_limits
from calcs.checks.masonry.strength import design_strength
from calcs.checks.survey import SurveyedWall
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Quantity, Sheet, maximum, where
from calcs.words import say

CHECK = "masonry.abutment"
_MOMENT = Quantity("M_0_Ed", "kNm", "Design moment at mid-span of a beam with the arch's load")
_LEVER = Quantity("f_H", "m", "Rise of the line with the least thrust")
_NEXT = Quantity("H_next", "kN", "Least thrust of the next arch, under dead load")
_TIE = Quantity("T_Rd", "kN", "Design resistance of the tie")
_HEIGHT = Quantity("h_H", "m", "Height of the thrust above the pier's foot")
_REACTION = Quantity("Delta_R", "kN", "Design load on this jamb, less that on the pier's other jamb")
_WIND_MOMENT = Quantity("M_wind", "kNm", "Design moment in the pier from horizontal load")
_WIND_SHEAR = Quantity("V_wind", "kN", "Design shear in the pier from horizontal load")


@dataclass(frozen=True)
class Thrust:
    """The thrust is the moment over the line's rise, taken from the combination where that is least."""

    moment_kNm: Array  # by load case
    rise_m: float


@dataclass(frozen=True)
class _Abutment:
    head: Head
    side: int
    end: End
    wall: SurveyedWall
    pier: int
    other: tuple[Head, int] | None  # at the pier's other jamb


def check_abutments(context: Context, forces: HeadForces, thrusts: dict[Head, Thrust]) -> Iterator[Finding]:
    if not thrusts:
        return
    text = say(
        "Each floor is taken to tie the piers, so that the thrusts of arches in different storeys do not add up."
    )
    context.shared.note_default(text)
    at_jambs = {
        (wall, end.jamb.pier, end.way): (head, side)
        for head in forces.heads
        if head.span.is_gap
        for side, end, wall in head.ends
    }
    abutments, unchecked = [], {}
    for head in thrusts:
        for side, end, wall in head.ends:
            if end.jamb.pier is None or not is_masonry(context, wall):
                reason = say("No masonry pier of this wall takes the arch's thrust; find out what does.")
                unchecked[head] = not_verified(_subject(head), CHECK, reason)
            else:
                other = at_jambs.get((wall, end.jamb.pier, -end.way)) if head.span.is_gap else None
                abutments.append(_Abutment(head, side, end, wall, end.jamb.pier, other))
    design, worst = context.design("STR"), {finding.subject: finding for finding in unchecked.values()}
    for name, alike in groups(abutments, lambda abutment: abutment.wall.path.wall.wall.material, design):
        for finding in _check(context, design, forces, thrusts, name, alike):
            rivals = (finding, worst.get(finding.subject, finding))
            worst[finding.subject] = max(rivals, key=lambda f: (f.outcome.status, f.severity))
    yield from worst.values()


def _subject(head: Head) -> Subject:
    return head.part(say("abutment of {id}", id=head.opening.id))


def _check(
    context: Context, design: Design, forces: HeadForces, thrusts: dict[Head, Thrust], name: str, piers: list[_Abutment]
) -> list[Finding]:
    sheet, masonry = Sheet(), masonry_named(context, name)
    masonry.put_strength(sheet)
    masonry.put_shear_strength(sheet)
    design_strength(sheet, context.rules)
    put_shear_limits(sheet, context.rules, unit=masonry.material.unit, perpends_filled=masonry.material.perpends_filled)
    rows = context.rows([a.wall for a in piers], [1] * len(piers))
    rows.put(sheet, THICKNESS, (a.wall.path.wall.wall.t_mm for a in piers))
    length = rows.put(sheet, LENGTH, (MM_PER_M * a.wall.path.elevation.piers[a.pier].length_m for a in piers))

    def next_kN(abutment: _Abutment) -> float:
        thrust = thrusts.get(abutment.other[0]) if abutment.other else None
        return thrust.moment_kNm[0] / thrust.rise_m if thrust else 0.0

    (moments_kNm,) = design.with_worst_snow(np.array([thrusts[a.head].moment_kNm for a in piers]))
    M_0 = design.put(sheet, _MOMENT, moments_kNm)
    f_H = sheet.given(_LEVER, rows.column(thrusts[a.head].rise_m for a in piers), arch.SOLVER)
    H_next = sheet.given(_NEXT, rows.column(next_kN(a) for a in piers), arch.SOLVER)
    T_Rd = rows.put(sheet, _TIE, ((a.head.lintel and a.head.lintel.tie_kN) or 0.0 for a in piers))
    H = sheet.derived(arch.NET_THRUST, maximum(M_0 / f_H - sheet[DEAD_FACTOR] * H_next - T_Rd, 0), arch.METHOD)
    heights_m = (a.head.span.top_m + a.head.ring.d_m - thrusts[a.head].rise_m for a in piers)
    h_H = sheet.given(_HEIGHT, rows.column(heights_m), arch.SOLVER)

    effects = np.stack([_effects(context, forces, abutment) for abutment in piers], axis=1)
    quantities = (arch.PIER_TOP, arch.PIER_FOOT, _REACTION, _WIND_MOMENT, _WIND_SHEAR)
    *_, Delta_R, M_wind, V_wind = (
        sheet.given(quantity, design.values(values), ANALYSIS)
        for quantity, values in zip(quantities, effects, strict=True)
    )
    # The load on the jamb leans the pier towards the arch, against the thrust.
    M = where(H > 0, maximum(H * h_H - Delta_R * length / 2000, 0), 0) + abs(M_wind)
    sheet.derived(arch.PIER_MOMENT, M, arch.METHOD)
    sheet.derived(arch.PIER_SHEAR, H + abs(V_wind), arch.METHOD)
    utilisation = arch.check_abutment(sheet)
    reason = say("Standing free, the pier cannot take both the thrust and the wind; it needs a finer model or a tie.")
    sheet.inconclusive_if((utilisation > 1).value & design.has_wind, reason)
    reason = say("The pier cannot take the difference of two thrusts alone; the row of arches needs a finer model.")
    sheet.inconclusive_if((utilisation > 1) & (H_next > 0), reason)
    reason = say("Standing free, the pier cannot take the thrust; find out if the concrete floor above it ties it.")
    sheet.inconclusive_if((utilisation > 1).value & rows.column(a.wall.around.concrete.any() for a in piers), reason)
    return findings(sheet, CHECK, [_subject(a.head) for a in piers], design, arch.NET_THRUST)


def _effects(context: Context, forces: HeadForces, abutment: _Abutment) -> Array:
    """On the pier, by load case: the load at its top and at its foot, the jambs' difference, and the wind's M and V."""
    path, pier = abutment.wall.path, abutment.pier
    wall = context.storey_of(abutment.wall).walls[path.wall.index]
    jamb_kN = forces.on_jambs_kN[abutment.head.index, : Lane.MOMENT, abutment.side].sum(axis=0)
    if abutment.other:
        jamb_kN = jamb_kN - forces.on_jambs_kN[abutment.other[0].index, : Lane.MOMENT, abutment.other[1]].sum(axis=0)
    return np.array(
        [
            path.in_pier[pier] @ wall.top_kN[: Lane.MOMENT].sum(axis=0),
            path.in_pier[pier] @ wall.foot_kN,
            jamb_kN * abutment.head.span.is_gap,
            path.arm_m[pier] @ wall.foot_kN * context.forces.loading.is_sideways,
            wall.shear_kN[pier],
        ]
    )
