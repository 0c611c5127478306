"""masonry.lime_mortar"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.history import strength_models as models
from calcs.model.fields import NotNegative
from calcs.rules import RuleSet
from calcs.sheet import Sheet


class LimeMortar(Calculator):
    mu: Annotated[NotNegative, models.FRICTION]
    c_MPa: Annotated[NotNegative, models.COHESION]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        return {"fm_MPa": models.lime_mortar_strength(sheet), "k": sheet["k"]}
