"""Walls that a floor holds by ties."""

import numpy as np

from calcs.analysis.seats import Lane
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS
from calcs.checks.elements.face_wind import put_face_wind, worst_coefficients
from calcs.checks.elements.joints.cast_joints import FACE
from calcs.checks.elements.joints.contacts import contacts_of, entering_kN, require_known_shares, walls_by_storey
from calcs.checks.finding import Finding, Subject, governing
from calcs.checks.joints import floor_ties
from calcs.checks.masonry.quantities import LENGTH
from calcs.checks.rows import Rows, batches
from calcs.checks.survey import SurveyedWall
from calcs.model.building import Slab
from calcs.model.joint_details import FloorTies
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Sheet

Joint = tuple[Slab, SurveyedWall]
_KEYS = {"spacing_m": floor_ties.SPACING, "tension_kN": floor_ties.TIE_TENSION, "shear_kN": floor_ties.TIE_SHEAR}


def check_tied_joints(context: Context, joints: list[Joint]) -> list[Finding]:
    """One finding for each joint, in their order."""
    if not joints:
        return []
    demands = {wall: row for index in {w.storey.index for _, w in joints} for wall, row in _demands(context, index)}
    return [
        finding
        for batch in batches([1] * len(joints), len(context.combinations))
        for finding in _check(context, joints[batch], demands)
    ]


def _check(context: Context, joints: list[Joint], demands: dict[SurveyedWall, tuple[Array, ...]]) -> list[Finding]:
    sheet, design, building = Sheet(), context.design("STR"), context.building
    walls = [wall for _, wall in joints]
    length_m, face_m, coefficients, N, entering, whole = map(np.array, zip(*(demands[w] for w in walls), strict=True))
    rows = context.rows(walls, [1] * len(walls))
    rows.put(sheet, LENGTH, [MM_PER_M * length_m])
    rows.put(sheet, FACE, [face_m])
    sheet.given(floor_ties.LOAD, design.values(N), ANALYSIS)
    # A concrete floor parts the wall, so the shear from above crosses the joint too.
    parts_wall = np.array([[building.materials[slab.material].kind == "concrete"] for slab, _ in joints])
    V = np.maximum(np.abs(design.values(entering)), np.abs(design.values(whole)) * parts_wall)
    sheet.given(floor_ties.SHEAR, V, ANALYSIS)
    sheet.derived(floor_ties.WIND, put_face_wind(sheet, context, design, coefficients) * sheet[FACE], "EN 1991-1-4 5.3")

    ties = [slab.ties or FloorTies() for slab, _ in joints]
    names = [wall.storey.name_of(slab) for slab, wall in joints]
    of_slabs = Rows(names, [building.basis_of(one) for one in ties], [1] * len(ties))
    for key, quantity in _KEYS.items():
        of_slabs.put(sheet, quantity, [np.array([getattr(one, key) for one in ties], dtype=float)])
    utilisation = floor_ties.check_tied_joint(sheet, context.rules).value
    require_known_shares(sheet, context)
    force = (sheet["h_Ed"] + sheet["v_Ed"]).value
    subjects = [Subject(wall.name, name) for wall, name in zip(walls, names, strict=True)]
    rank = np.where(np.isnan(utilisation), force, utilisation)
    return governing(sheet, "floor.ties", subjects, design.combinations, beyond=force, rank=rank)


def _demands(context: Context, index: int) -> list[tuple[SurveyedWall, tuple[Array, ...]]]:
    """For each wall: the joint's length, facade and wind coefficients; the load; the entering and the whole shear."""
    by_storey, contacts, storey = walls_by_storey(context), contacts_of(context, index), context.forces.storeys[index]
    walls, levels_m = by_storey[index], [0.0, *context.stage.levels_m]
    coefficients = worst_coefficients(walls, context)
    if above := [wall for upper in by_storey[index + 1 : index + 2] for wall in upper for _ in wall.piers]:
        of_piers = (contacts.standing != 0)[..., None] * worst_coefficients(above, context)
        coefficients = np.maximum(coefficients, of_piers.max(axis=1))
    height_m = (levels_m[min(index + 2, len(levels_m) - 1)] - levels_m[index]) / 2
    length_m = np.maximum(contacts.length_m, 0.01)
    face_m = height_m * np.array([wall.path.wall.length_m for wall in walls]) / length_m
    N = [forces.top_kN[: Lane.MOMENT].sum(axis=(0, 1)) for forces in storey.walls]
    columns = (length_m, face_m, coefficients, N, entering_kN(context, index), contacts.own @ storey.pier_shear_kN)
    return list(zip(walls, zip(*columns, strict=True), strict=True))
