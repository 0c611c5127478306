"""masonry.lintel and steel.lintel"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.concrete import bending, deep_beam, material
from calcs.checks.masonry import lintel, shear
from calcs.checks.masonry import quantities as q
from calcs.checks.steel import lintel as steel
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet
from calcs.words import say


class MasonryLintel(Calculator):
    b_mm: Annotated[Positive, bending.WIDTH]
    h_mm: Annotated[Positive, deep_beam.HEIGHT]
    d_mm: Annotated[Positive, bending.DEPTH]
    lef_m: Annotated[Positive, deep_beam.SPAN]
    As_mm2: Annotated[NotNegative, bending.STEEL]
    fyk_MPa: Annotated[NotNegative, material.YIELD_STRENGTH]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    fvk0_MPa: Annotated[NotNegative, shear.INITIAL_STRENGTH]
    fb_MPa: Annotated[NotNegative, q.UNIT_STRENGTH]
    MEd_kNm: Annotated[Number, bending.MOMENT] = 0
    VEd_kN: Annotated[Number, q.SHEAR_FORCE] = 0
    qEd_kN_m: Annotated[NotNegative, lintel.LINE_LOAD] = 0
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None
    gamma_s: Annotated[PartialFactor | None, material.STEEL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        sheet.scope(self.d_mm < self.h_mm, say("The bars must lie within the section."))
        lintel.check_lintel(sheet, rules, unit="clay", group=1, perpends_filled=True)
        symbols = {"x_mm": "x", "z_mm": "z", "MRd_kNm": "M_Rd", "fvd_MPa": "f_vd", "VRd_kN": "V_Rd"}
        return {key: sheet[symbol] for key, symbol in symbols.items()}


class SteelLintel(Calculator):
    Wel_mm3: Annotated[NotNegative, steel.SECTION_MODULUS]
    Av_mm2: Annotated[NotNegative, steel.SHEAR_AREA]
    fy_MPa: Annotated[NotNegative, steel.YIELD_STRENGTH]
    MEd_kNm: Annotated[Number, bending.MOMENT] = 0
    VEd_kN: Annotated[Number, q.SHEAR_FORCE] = 0
    gamma_M0: Annotated[PartialFactor | None, steel.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        steel.check_lintel(sheet, rules)
        return {"MRd_kNm": sheet["M_Rd"], "VRd_kN": sheet["V_Rd"]}
