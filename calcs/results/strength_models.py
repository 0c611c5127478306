"""The strength of each brickwork by every model, with the one that the checks use."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcs.checks.history import strength_models as models
from calcs.checks.masonry.material import TABLE, Masonry, tabulated_strength
from calcs.checks.masonry.quantities import STRENGTH, THICKNESS
from calcs.model.building import Building
from calcs.model.layout import MM_PER_M
from calcs.results.comparisons import Comparison
from calcs.rules import RuleSet
from calcs.sheet import Sheet, Term
from calcs.words import say


class _Model(NamedTuple):
    name: str
    strength: Term | None
    remarks: list[str]
    sheet: Sheet
    may_govern: bool = False


def strength_models(building: Building, masonries: list[Masonry], history: RuleSet) -> Comparison:
    table = Comparison(
        "strength-models",
        say("Masonry strength by each model"),
        say("The checks use the strength that is marked as governing. The other models are shown for comparison."),
        [
            ("material", say("Material"), ""),
            ("model", say("Model"), ""),
            ("strength_MPa", say("Compressive strength"), "MPa"),
            ("remark", say("Remark"), ""),
        ],
    )
    for masonry in masonries:
        m = masonry.material
        if m.fb_MPa is None or (m.unit, m.mortar) != ("clay", "general"):
            continue
        used_MPa = float(masonry.put_strength(Sheet()).value)
        found = [*_of_the_standards(masonry, m.fb_MPa), *_of_old_masonry(building, masonry, m.fb_MPa, history)]
        values = [None if model.strength is None else float(model.strength.value) for model in found]
        governing = next((i for i, model in enumerate(found) if model.may_govern and values[i] == used_MPa), None)
        for i, (model, value) in enumerate(zip(found, values, strict=True)):
            shown = value if value is not None and math.isfinite(value) else None
            table.add((masonry.name, model.name, shown, " ".join(model.remarks)), model.sheet, governs=i == governing)
    return table


def _of_the_standards(masonry: Masonry, fb_MPa: float) -> Iterator[_Model]:
    m = masonry.material
    if m.fk_MPa is not None:
        sheet = Sheet()
        yield _Model(say("Stated in the file"), masonry.put_strength(sheet), [], sheet, True)
    if m.fm_MPa is None:
        return
    sheet = Sheet()
    replace(masonry, material=m.model_copy(update={"fk_MPa": None, "strength_model": "formula"})).put_strength(sheet)
    warnings = models.formula_warnings(fb_MPa, m.fm_MPa)
    yield _Model(say("Formula of EN 1996-1-1"), sheet[STRENGTH], warnings, sheet, m.strength_model != "table")
    if TABLE in masonry.rules:
        sheet = masonry.units_sheet()
        f_k, is_covered = tabulated_strength(sheet, masonry.rules)
        # Below the table its least class still caps the formula, and is shown where it does.
        is_shown = is_covered or bool((f_k <= masonry.put_strength(Sheet())).value and masonry.uses_table)
        yield _Model(say("Swedish table"), f_k if is_shown else None, models.table_warnings(is_covered), sheet, True)


def _of_old_masonry(building: Building, masonry: Masonry, fb_MPa: float, history: RuleSet) -> Iterator[_Model]:
    m, sheet = masonry.material, masonry.units_sheet()
    remarks = [say("It is meant for old masonry with untested mortar."), *models.dti_warnings(fb_MPa)]
    yield _Model(say("Danish formula (DTI)"), models.dti_strength(sheet), remarks, sheet)
    if m.longitudinal_joint:
        yield _Model(say("Danish formula (DTI), with a lengthwise joint"), models.dti_with_joint(sheet), remarks, sheet)
    if m.fm_MPa is None:
        return
    sheet, name = masonry.units_sheet(), say("Kreüger's formula (1916)")
    if m.unit_height_mm not in (None, *models.BRICK_HEIGHTS_MM):
        yield _Model(name, None, [say("It covers bricks 65 or 75 mm high only.")], sheet)
        return
    walls = [(storey, wall) for storey in building.storeys for wall in storey.walls if wall.material == masonry.name]
    storey, wall = max(walls, key=lambda pair: pair[0].height_m / pair[1].t_mm)
    source, basis = say("element {name}", name=f"{storey.id}/{wall.id}"), building.basis_of(wall)
    sheet.given(models.PIER_HEIGHT, MM_PER_M * storey.height_m, source, basis=basis)
    sheet.given(THICKNESS, wall.t_mm, source, basis=basis)
    remarks = [say("It is the mean failure stress of the most slender wall, and no characteristic strength.")]
    if m.unit_height_mm is None:
        remarks.append(say("The bricks are taken as 65 mm high."))
    yield _Model(name, models.kreuger_strength(sheet, history, int(m.unit_height_mm or 65)), remarks, sheet)
