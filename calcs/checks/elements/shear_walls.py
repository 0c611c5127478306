"""Every masonry pier as a free cantilever in its own plane, at its foot."""

from collections.abc import Iterator

import numpy as np

from calcs.checks.building.sway import SECOND_ORDER
from calcs.checks.context import Context, LoadedWall
from calcs.checks.design_values import Design
from calcs.checks.elements.rows import Rows, batches
from calcs.checks.finding import Finding, governing
from calcs.checks.masonry.material import Masonry
from calcs.checks.masonry.overturning import check_overturning
from calcs.checks.masonry.quantities import AXIAL_FORCE, IN_PLANE_MOMENT, LENGTH, SHEAR_FORCE, THICKNESS
from calcs.checks.masonry.shear import check_shear
from calcs.model.plan import MM_PER_M
from calcs.sheet import Array, Quantity, Sheet
from calcs.words import say

_STIFFNESS = Quantity("S", "kN/m", "Stiffness by which the pier shares the storey's shear")


def check_shear_walls(context: Context, sways: Array) -> Iterator[Finding]:
    """`sways`: for x and y, whether the building fails the sway criterion."""
    for masonry, walls in context.masonry_walls():
        for batch in batches([len(wall.piers) for wall, _ in walls], len(context.combinations)):
            yield from _check(context, masonry, walls[batch], sways)


def _check(context: Context, masonry: Masonry, walls: list[LoadedWall], sways: Array) -> Iterator[Finding]:
    rows = Rows(
        [wall.path.wall.name for wall, _ in walls],
        [context.building.basis_of(wall.path.wall.element) for wall, _ in walls],
        [len(wall.piers) for wall, _ in walls],
    )
    subjects = [pier for wall, _ in walls for pier in wall.piers]
    material = masonry.material

    sheet, design = Sheet(), context.design("STR")
    masonry.put_shear_strength(sheet)
    tipping = _put_pier(sheet, design, rows, walls, sways)
    rows.put(sheet, _STIFFNESS, (w.structure.bracing.stiffness_kN_m.get(w.path.wall, 0.0) for w, _ in walls))
    design.put(sheet, SHEAR_FORCE, np.concatenate([forces.shear_kN for _, forces in walls]))
    check_shear(sheet, context.rules, unit=material.unit, perpends_filled=material.perpends_filled)
    yield from governing(sheet, "masonry.shear", subjects, design.combinations, beyond=tipping)

    sheet, design = Sheet(), context.design("STR", "EQU")
    masonry.put_strength(sheet)
    tipping = _put_pier(sheet, design, rows, walls, sways)
    check_overturning(sheet, context.rules)
    yield from governing(sheet, "masonry.overturning", subjects, design.combinations, beyond=tipping)


def _put_pier(sheet: Sheet, design: Design, rows: Rows, walls: list[LoadedWall], sways: Array) -> Array:
    """Returns how far each pier is past tipping, to rank the combinations that leave it no resistance."""
    rows.put(sheet, THICKNESS, (wall.path.wall.wall.t_mm for wall, _ in walls))
    length = rows.put(sheet, LENGTH, (MM_PER_M * wall.pier_lengths_m for wall, _ in walls))
    pressing, bending = design.with_worst_snow(
        np.concatenate([wall.path.in_pier @ forces.foot_kN for wall, forces in walls]),
        np.concatenate([wall.path.arm_m @ forces.foot_kN for wall, forces in walls]),
    )
    N, M = design.put(sheet, AXIAL_FORCE, pressing), design.put(sheet, IN_PLANE_MOMENT, bending)

    sheet.needed_to_pass(
        rows.column(not (sways & (np.abs(w.path.wall.along) > 0.1)).any() for w, _ in walls), SECOND_ORDER
    )
    reason = say("Find out the modulus (E_MPa) of every bracing material, as it decides each wall's share of the wind.")
    sheet.scope(rows.column(wall.structure.bracing.shares_are_known for wall, _ in walls), reason)
    return np.asarray(np.abs(M.value) / (length.value / 2 / MM_PER_M) - N.value)
