"""The ties of every facing leaf that the wind reaches, or that stiffens its wall."""

from collections.abc import Iterator

import numpy as np

from calcs.checks.context import Context
from calcs.checks.elements.face_wind import put_face_wind, worst_coefficients
from calcs.checks.finding import Finding, Subject, governing
from calcs.checks.masonry import ties
from calcs.checks.masonry.panel import WIND
from calcs.checks.rows import Rows
from calcs.sheet import Sheet


def check_facings(context: Context) -> Iterator[Finding]:
    building = context.building
    walls = [
        surveyed
        for surveyed, _ in context.walls
        if (wall := surveyed.path.wall.wall).facing
        or ((wall.tef_mm or 0) > wall.t_mm and building.materials[wall.material].kind == "masonry")
    ]
    if not walls:
        return
    sheet, design = Sheet(), context.design("STR")
    facings = [wall.path.wall.wall.facing for wall in walls]
    bases = [building.basis_of(facing) if facing else "assumed" for facing in facings]
    rows = Rows([wall.name for wall in walls], bases, [1] * len(walls))
    for quantity, key in ((ties.COUNT, "ties_per_m2"), (ties.STRENGTH, "tie_strength_kN")):
        rows.put(sheet, quantity, [np.array([getattr(facing, key, None) for facing in facings], dtype=float)])
    W = sheet.derived(
        WIND, put_face_wind(sheet, context, design, worst_coefficients(walls, context)), "EN 1991-1-4 5.2"
    )
    utilisation = ties.check_ties(sheet, context.rules).value
    rank = np.where(np.isnan(utilisation), W.value, utilisation)
    subjects = [Subject(wall.name) for wall in walls]
    yield from governing(sheet, "masonry.ties", subjects, design.combinations, beyond=W.value, rank=rank)
