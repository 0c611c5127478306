"""masonry.models"""

from typing import Annotated, Literal

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.history import strength_models as models
from calcs.checks.history.values import historic_values
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry import strength
from calcs.checks.masonry.material import TABLE, tabulated_strength
from calcs.errors import BadInput
from calcs.model.fields import Flag, NotNegative, Positive
from calcs.rules import RuleSet, RuleSetName
from calcs.sheet import Sheet, minimum
from calcs.words import say


class StrengthModels(Calculator):
    rule_set: RuleSetName = "bfs2024"
    fb_MPa: Annotated[Positive, q.UNIT_STRENGTH]
    fm_MPa: Annotated[NotNegative, q.MORTAR_STRENGTH]
    longitudinal_joint: Annotated[Flag, strength.LENGTHWISE_JOINT] = True
    h_mm: Annotated[Positive | None, models.PIER_HEIGHT] = None
    t_mm: Annotated[Positive | None, q.THICKNESS] = None
    unit_height_mm: Literal[65, 75] = 65

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        if (self.h_mm is None) != (self.t_mm is None):
            raise BadInput("h_mm" if self.h_mm is None else "t_mm", say("is missing"))
        f_k = strength.strength_by_formula(sheet, rules, "clay", 1, "general")
        f_k = sheet.step("f_k_formula", f_k, "MPa", "Strength by the formula", strength.CLAUSE)
        outputs: Outputs = {"fk_formula_MPa": f_k, "fk_table_MPa": None}
        warnings = [*models.formula_warnings(self.fb_MPa, self.fm_MPa), *models.dti_warnings(self.fb_MPa)]
        if TABLE in rules:
            tabulated, is_covered = tabulated_strength(sheet, rules)
            outputs["fk_table_MPa"] = tabulated if is_covered else None
            warnings += models.table_warnings(is_covered)
            f_k = minimum(f_k, tabulated)
        outputs |= {"fk_MPa": sheet.derived(q.STRENGTH, f_k, strength.CLAUSE), "fk_dti_MPa": models.dti_strength(sheet)}
        outputs |= {"fk_dti_joint_MPa": models.dti_with_joint(sheet), "fm_dti_MPa": models.dti_mortar(sheet)}
        if self.h_mm:
            outputs["f_kreuger_MPa"] = models.kreuger_strength(sheet, historic_values(), self.unit_height_mm)
        for warning in warnings:
            sheet.needed_to_pass(False, warning)
        return outputs
