"""concrete.bending and concrete.shear"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import Calculator, Outputs
from calcs.calculators.floors.inputs import outputs_of, require_with
from calcs.checks.concrete import bending, material, shear
from calcs.errors import BadInput
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet
from calcs.words import say

Share = Annotated[NotNegative, Field(le=1)]


class Concrete(Calculator):
    fck_MPa: Annotated[NotNegative, Field(le=200), material.STRENGTH]
    fyk_MPa: Annotated[NotNegative, Field(le=2000), material.YIELD_STRENGTH] = 500
    alpha_cc: Annotated[Share | None, material.LONG_TERM_FACTOR] = None
    gamma_c: Annotated[PartialFactor | None, material.CONCRETE_FACTOR] = None
    gamma_s: Annotated[PartialFactor | None, material.STEEL_FACTOR] = None


class ConcreteBending(Concrete):
    b_mm: Annotated[Positive, bending.WIDTH]
    d_mm: Annotated[Positive, bending.DEPTH]
    MEd_kNm: Annotated[Number, bending.MOMENT] = 0
    As_mm2: Annotated[NotNegative | None, bending.STEEL] = None
    As2_mm2: Annotated[NotNegative | None, bending.SECOND_STEEL] = None
    d2_mm: Annotated[Positive | None, bending.SECOND_DEPTH] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        require_with(self, "As2_mm2", "d2_mm")
        require_with(self, "d2_mm", "As2_mm2")
        M_lim = bending.yielding_limit(sheet, rules).value
        if self.fyk_MPa > 0 and M_lim > 0 and abs(self.MEd_kNm) <= M_lim:
            bending.required_steel(sheet, rules)
        if self.As_mm2 is not None:
            bending.check_bending(sheet, rules)
        return outputs_of(sheet, {"x_mm": "x", "MRd_kNm": "M_Rd", "z_mm": "z", "As_req_mm2": "A_s_req"})


class ConcreteShear(Concrete):
    bw_mm: Annotated[Positive, shear.WEB_WIDTH]
    d_mm: Annotated[Positive, bending.DEPTH]
    VEd_kN: Annotated[Number, shear.SHEAR_FORCE] = 0
    Asl_mm2: Annotated[NotNegative, shear.ANCHORED_STEEL] = 0
    NEd_kN: Annotated[Number | None, shear.AXIAL_FORCE] = None
    Ac_mm2: Annotated[Positive | None, shear.CONCRETE_AREA] = None
    Asw_mm2: Annotated[NotNegative | None, shear.LINK_AREA] = None
    s_mm: Annotated[Positive | None, shear.LINK_SPACING] = None
    alpha_deg: Annotated[Number, Field(ge=45, le=90), shear.LINK_ANGLE] = 90
    z_mm: Annotated[Positive | None, shear.LEVER_ARM] = None
    cot_theta: Annotated[Annotated[Number, Field(ge=1, le=2.5)] | None, shear.STRUT_SLOPE] = None
    CRdc: Annotated[Share | None, shear.STRENGTH_FACTOR] = None
    k1: Annotated[Share | None, shear.AXIAL_FACTOR] = None
    nu1: Annotated[Share | None, shear.CRACKED_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        require_with(self, "NEd_kN", "Ac_mm2")
        require_with(self, "Asw_mm2", "s_mm")
        if self.z_mm is not None and self.z_mm > self.d_mm:
            raise BadInput("z_mm", say("must not exceed {key}", key="d_mm"))
        V_Rd = shear.shear_resistance(sheet, rules)
        if self.fyk_MPa > 0:
            needed = 1000 * abs(sheet[shear.SHEAR_FORCE]) / shear.link_force(sheet, rules)
            sheet.step("a_sw_req", needed, "mm²/mm", "Area of links needed", "EN 1992-1-1 (6.13)")
        shear.conclude(sheet, V_Rd)
        symbols = {"k": "k", "vmin_MPa": "v_min", "VRdc_kN": "V_Rd_c", "cot_theta": "cot_theta", "VRds_kN": "V_Rd_s"}
        return outputs_of(sheet, symbols | {"VRdmax_kN": "V_Rd_max", "Asw_s_req_mm": "a_sw_req", "VRd_kN": "V_Rd"})
