"""concrete.deep_beam"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.concrete import bending, deep_beam, material, shear
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet, maximum
from calcs.words import say


class ConcreteDeepBeam(Calculator):
    b_mm: Annotated[Positive, bending.WIDTH]
    h_mm: Annotated[Positive, deep_beam.HEIGHT]
    d_mm: Annotated[Positive, bending.DEPTH]
    lef_m: Annotated[Positive, deep_beam.SPAN]
    a_mm: Annotated[Positive, deep_beam.BEARING]
    fck_MPa: Annotated[NotNegative, material.STRENGTH]
    MEd_kNm: Annotated[Number, bending.MOMENT]
    VEd_kN: Annotated[Number, shear.SHEAR_FORCE]
    fyk_MPa: Annotated[NotNegative, material.YIELD_STRENGTH] = 500
    As_mm2: Annotated[NotNegative | None, bending.STEEL] = None
    alpha_cc: Annotated[Positive | None, material.LONG_TERM_FACTOR] = None
    gamma_c: Annotated[PartialFactor | None, material.CONCRETE_FACTOR] = None
    gamma_s: Annotated[PartialFactor | None, material.STEEL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        sheet.scope(self.d_mm < self.h_mm, say("The bars must lie within the section."))
        is_deep = 1000 * self.lef_m < deep_beam.SLENDER * self.h_mm
        sheet.scope(is_deep, say("The span is three times the depth or more: check it as an ordinary beam."))
        deep_beam.required_steel(sheet, rules)
        uses = [deep_beam.node_use(sheet, rules), deep_beam.strut_use(sheet, rules)]
        if self.As_mm2 is None:
            sheet.needed_to_pass(False, say("Find out the bars (As_mm2)."))
        else:
            uses.append(deep_beam.tie_use(sheet, rules))
        sheet.conclude(maximum(*uses), deep_beam.CLAUSE)
        symbols = {"z_mm": "z", "TEd_kN": "T_Ed", "As_req_mm2": "A_s_req", "RRd_kN": "R_Rd", "FEd_kN": "F_Ed"}
        return {key: sheet[symbol] for key, symbol in (symbols | {"FRd_kN": "F_Rd"}).items()}
