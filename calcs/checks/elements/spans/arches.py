"""Every arch over an opening: its ring, and the piers that take its thrust."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from calcs.analysis.lintels import MIDDLES, STRIPS
from calcs.analysis.thrust import Joints, Loads, Search, figure_of
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS, Design
from calcs.checks.elements.spans.abutments import Thrust, check_abutments
from calcs.checks.elements.spans.heads import Head, HeadForces, require_fit
from calcs.checks.elements.spans.lintels import ARCHES, CHECK, note_arching
from calcs.checks.elements.spans.tables import groups, masonry_named
from calcs.checks.finding import Finding, governing, not_verified
from calcs.checks.masonry import arch
from calcs.checks.masonry.shear_strength import put_shear_limits
from calcs.checks.masonry.strength import design_strength
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Sheet
from calcs.words import say

_JOINTS = 17


@dataclass(frozen=True)
class _Trial:
    head: Head
    combination: int
    loads: Loads


def check_arches(context: Context, forces: HeadForces) -> Iterator[Finding]:
    design, thrusts = context.design("STR"), dict[Head, Thrust]()
    arches = []
    for head in (head for head in forces.heads if head.is_arch and head.is_held):
        if head.lintel and (head.lintel.rise_mm or 0) / MM_PER_M > head.span.clear_m / 2 + 1e-3:
            reason = say("An arch that rises more than half its span is outside this method.")
            yield not_verified(head.subject, CHECK, reason)
        else:
            arches.append(head)
    note_arching(context, arches)
    for name, heads in groups(arches, lambda head: head.material, design):
        yield from _check(context, design, forces, name, heads, thrusts)
    yield from check_abutments(context, forces, thrusts)


def _trials(design: Design, forces: HeadForces, head: Head) -> list[_Trial]:
    """The combinations at the extremes of the load's size, its lopsidedness and its gathering at the crown."""
    (loads_kN,) = design.with_worst_snow(forces.loads_kN[head.index])
    design_kN = np.maximum(design.values(loads_kN), 0)
    total_kN = design_kN.sum(axis=0)
    shapes = np.array([MIDDLES, np.abs(MIDDLES - 0.5)]) @ design_kN / np.maximum(total_kN, 1e-9)
    shapes, size = np.vstack([shapes, -shapes]), total_kN / max(total_kN.max(), 1e-9)
    # Among loads of one shape the heaviest counts, and among loads of one size the most lopsided each way.
    measures = np.vstack([shapes + 1e-3 * size, size + 1e-2 * shapes[::2], -size + 1e-2 * shapes[::2]])
    chosen = set(measures.argmax(axis=1).tolist())
    clear_m = head.span.clear_m
    width_m = np.full(STRIPS, clear_m / STRIPS)
    return [_Trial(head, i, Loads(MIDDLES * clear_m, width_m, design_kN[:, i])) for i in sorted(chosen)]


def _sheet(context: Context, name: str, trials: list[_Trial]) -> Sheet:
    sheet, masonry, heads = Sheet(), masonry_named(context, name), [trial.head for trial in trials]
    masonry.put_strength(sheet)
    masonry.put_shear_strength(sheet)
    design_strength(sheet, context.rules)
    m = masonry.material
    put_shear_limits(sheet, context.rules, unit=m.unit, perpends_filled=m.perpends_filled)
    rows = context.rows([head.wall for head in heads], [1] * len(heads))
    rows.put(sheet, arch.SPAN, (head.span.clear_m for head in heads))
    rows.put(sheet, arch.RISE, (head.ring.rise_m for head in heads))
    rows.put(sheet, arch.RING_DEPTH, (MM_PER_M * head.ring.d_m for head in heads))
    rows.put(sheet, arch.BREADTH, (head.b_mm for head in heads))
    sheet.given(ARCHES, rows.column(head.burden.arches for head in heads), ANALYSIS)
    sheet.given(arch.TOTAL_LOAD, rows.column(float(trial.loads.P_kN.sum()) for trial in trials), ANALYSIS)
    require_fit(sheet, heads)
    sheet.needed_to_pass(m.group == 1, say("The strength along an arch is known only for units of group 1."))
    return sheet


def _check(
    context: Context, design: Design, forces: HeadForces, name: str, heads: list[Head], thrusts: dict[Head, Thrust]
) -> Iterator[Finding]:
    trials = [trial for head in heads for trial in _trials(design, forces, head)]
    sheet = _sheet(context, name, trials)
    rings = {head: head.ring.joints(_JOINTS) for head in heads}
    joints = Joints(*np.stack([rings[trial.head] for trial in trials], axis=1))
    loads = Loads(*np.stack([trial.loads for trial in trials], axis=1))
    search = Search(joints, loads, arch.strength_of(sheet, len(trials)))
    arch.check_ring(sheet, search, np.arange(len(trials))[:, None])

    # Each trial is a subject of its own first, so that the worst one brings its combination and its line.
    subjects = [replace(trial.head.subject, part=str(i)) for i, trial in enumerate(trials)]
    found = governing(sheet, "masonry.arch", subjects, design.combinations[:1])
    crown_kNm = _crown_moments_kNm(loads.P_kN, np.array([trial.head.span.clear_m for trial in trials]))
    levers_m = crown_kNm / np.maximum(search.slackest[:, 0], 1e-9)
    rows: dict[Head, list[int]] = {head: [] for head in heads}
    for i, trial in enumerate(trials):
        rows[trial.head].append(i)
    for head, own in rows.items():
        i = max(own, key=lambda i: (found[i].outcome.status, found[i].severity))
        combination = design.combinations[trials[i].combination]
        figure = figure_of(head.ring, trials[i].loads, search.best[i])
        yield replace(found[i], subject=head.subject, combination=combination, answers=CHECK, figure=figure)
        loaded_m = [levers_m[i] for i in own if crown_kNm[i] > 1e-6] or [head.ring.d_m]
        moment_kNm = forces.moments_kNm[head.index, STRIPS // 2]
        thrusts[head] = Thrust(moment_kNm, float(min(loaded_m)))


def _crown_moments_kNm(loads_kN: Array, clear_m: Array) -> Array:
    """Of a simple beam with the same loads."""
    return np.asarray(loads_kN @ np.minimum(MIDDLES, 1 - MIDDLES) * clear_m / 2)
