"""masonry.strength"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry import strength
from calcs.errors import BadInput
from calcs.model.fields import Exponent, Flag, Group, MasonryUnit, Mortar, NotNegative, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet
from calcs.words import say


class MasonryStrength(Calculator):
    fb_MPa: Annotated[NotNegative, q.UNIT_STRENGTH]
    fm_MPa: Annotated[NotNegative | None, q.MORTAR_STRENGTH] = None
    unit: MasonryUnit = "clay"
    group: Group = 1
    mortar: Mortar = "general"
    longitudinal_joint: Annotated[Flag, strength.LENGTHWISE_JOINT] = False
    K: Annotated[Positive | None, strength.CONSTANT] = None
    alpha: Annotated[Exponent | None, strength.UNIT_EXPONENT] = None
    beta: Annotated[Exponent | None, strength.MORTAR_EXPONENT] = None
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        if self.fm_MPa is None and (self.mortar == "general" or self.beta):
            raise BadInput("fm_MPa", say("is missing"))
        if self.K is None and strength.constant_key(self.unit, self.group, self.mortar) not in rules:
            raise BadInput("K", say("is missing: the standard gives none for this unit, group and mortar"))
        f_k = strength.strength_by_formula(sheet, rules, self.unit, self.group, self.mortar)
        f_k = sheet.derived(q.STRENGTH, f_k, strength.CLAUSE)
        return {"fk_MPa": f_k, "fd_MPa": strength.design_strength(sheet, rules)}
