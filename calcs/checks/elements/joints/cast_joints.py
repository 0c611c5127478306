"""Masonry walls under a slab that was cast on them, pier by pier."""

import numpy as np

from calcs.analysis.seats import Lane
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS
from calcs.checks.elements.face_wind import put_face_wind, worst_coefficients
from calcs.checks.elements.joints.contacts import require_known_shares, walls_by_storey
from calcs.checks.finding import Finding, Subject, governing
from calcs.checks.joints import floor_ties
from calcs.checks.masonry.material import Masonry
from calcs.checks.masonry.quantities import LENGTH
from calcs.checks.rows import batches
from calcs.checks.survey import SurveyedWall
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Quantity, Sheet
from calcs.words import say

FACE = Quantity("h_f", "m", "Area of facade whose wind a metre of the joint takes")
_CAST = say("A concrete floor is presumed to be cast in one piece, straight on its walls, unless ties.precast is set.")


def check_cast_joints(context: Context, under_slabs: set[SurveyedWall]) -> dict[str, Finding]:
    """By the wall's name."""
    if not under_slabs:
        return {}
    context.shared.note_default(_CAST)
    tops_kN = {wall: forces.top_kN[: Lane.MOMENT].sum(axis=0) for wall, forces in context.walls}
    cantilevers = [_at_the_top(context, index, tops_kN) for index in range(len(context.forces.storeys))]
    found: list[Finding] = []
    for masonry, loaded in context.masonry_walls():
        walls = [wall for wall, _ in loaded if wall in under_slabs]
        for batch in batches([len(wall.stretches.pier) for wall in walls], len(context.combinations)) if walls else ():
            found += _check(context, masonry, walls[batch], tops_kN, cantilevers)
    return {finding.subject.element: finding for finding in found}


def _at_the_top(context: Context, index: int, tops_kN: dict[SurveyedWall, Array]) -> Array:
    """N, M and V × cantilevers × cases. M is that of horizontal load, as uneven weight opens no joint."""
    storey = context.forces.storeys[index]
    seats, cells_kN = storey.structure.bearing.seats, np.zeros_like(storey.foot_kN)
    for wall in walls_by_storey(context)[index]:
        cells_kN[seats.cells(wall.path.wall)] = tops_kN[wall]
    N_kN, M_kNm = storey.structure.bracing.walls.resultants(cells_kN)
    if response := context.forces.response:
        N_kN, M_kNm = np.array([N_kN, M_kNm]) - response.below_slabs[index]
    # No wall stands on the top slab, and a roof or added storeys tip on their own supports.
    is_bent = storey is not context.forces.storeys[-1]
    return np.array([N_kN, M_kNm * context.forces.loading.is_sideways * is_bent, storey.cantilevers[2]])


def _check(
    context: Context,
    masonry: Masonry,
    walls: list[SurveyedWall],
    tops_kN: dict[SurveyedWall, Array],
    cantilevers: list[Array],
) -> list[Finding]:
    sheet, design = Sheet(), context.design("STR")
    counts = [len(wall.piers) for wall in walls]
    rows, (width_mm, length_mm, face_m), first_stretches, stretch_m = context.shared.once(
        ("cast joints", *walls), lambda: (context.rows(walls, counts), *_geometry(context, walls))
    )
    masonry.put_shear_strength(sheet)
    for quantity, values in ((floor_ties.WIDTH, width_mm), (LENGTH, length_mm), (FACE, face_m)):
        rows.put(sheet, quantity, [values])
    forces = np.concatenate([cantilevers[wall.storey.index][:, wall.cantilevers] for wall in walls], axis=1)
    for quantity, effects in zip((floor_ties.LOAD, floor_ties.MOMENT, floor_ties.SHEAR), forces, strict=True):
        sheet.given(quantity, design.values(effects), ANALYSIS)
    # Rocking is left out here: the pier's compressed end then holds its lifted one.
    loads_kN_m = np.concatenate([wall.stretches.cover @ tops_kN[wall] for wall in walls]) / stretch_m[:, None]
    least_kN_m = np.minimum.reduceat(design.values(loads_kN_m, ~context.forces.loading.is_sideways), first_stretches)
    sheet.given(floor_ties.LEAST_LOAD, least_kN_m, ANALYSIS)
    pressure = put_face_wind(sheet, context, design, np.repeat(worst_coefficients(walls, context), counts, axis=0))
    sheet.derived(floor_ties.WIND, pressure * sheet[FACE], "EN 1991-1-4 5.3")
    floor_ties.check_cast_joint(sheet, context.rules)
    require_known_shares(sheet, context)
    subjects = [Subject(wall.name) for wall in walls for _ in wall.piers]
    return governing(sheet, "floor.ties", subjects, design.combinations, beyond=sheet["H_Ed"].value)


def _geometry(context: Context, walls: list[SurveyedWall]) -> tuple[Array, Array, Array]:
    """Each pier's width of joint, length and facade; its first stretch; and each stretch's length."""
    piers: list[tuple[float, float, float]] = []
    first, count = [], 0
    for wall in walls:
        stretches, t_mm = wall.stretches, wall.path.wall.wall.t_mm
        lengths_m = wall.structure.bracing.walls.net_length_m[wall.cantilevers].tolist()
        starts = np.searchsorted(stretches.pier, range(len(lengths_m))).tolist()
        # Under another storey the wall holds the slab from above too; in the top one only the bearing does.
        is_top = wall.storey is context.stage.plan.top
        width_mm = np.minimum(stretches.bearing_mm * stretches.floor_sides, t_mm) if is_top else t_mm
        width_mm = np.minimum.reduceat(width_mm * (stretches.floor_sides > 0), starts)
        face_m = np.maximum.reduceat(stretches.face_m / stretches.length_m * stretches.clear_height_m / 2, starts)
        piers += zip(width_mm.tolist(), (MM_PER_M * length_m for length_m in lengths_m), face_m.tolist(), strict=True)
        first += [count + start for start in starts]
        count += len(stretches.pier)
    return np.array(piers).T, np.array(first), np.concatenate([wall.stretches.length_m for wall in walls])
