"""timber.beam, timber.bearing and timber.joists"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import DEFAULT, Calculator, Outputs
from calcs.calculators.floors.inputs import outputs_of, require_with
from calcs.checks.timber import beam, bearing, joist, material
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet, ratio

Factor = Annotated[Positive, Field(le=1.5)]


class Timber(Calculator):
    kmod: Annotated[Positive, Field(le=1.1), material.DURATION_FACTOR]
    product: material.Product = "solid"
    ksys: Annotated[Factor, material.SYSTEM_FACTOR] = 1.0
    gamma_M: Annotated[PartialFactor | None, material.PARTIAL_FACTOR] = None


class TimberBeam(Timber):
    b_mm: Annotated[Positive, beam.WIDTH]
    h_mm: Annotated[Positive, beam.HEIGHT]
    fmk_MPa: Annotated[NotNegative, material.BENDING_STRENGTH]
    fvk_MPa: Annotated[NotNegative, material.SHEAR_STRENGTH]
    MEd_kNm: Annotated[Number, beam.MOMENT] = 0
    VEd_kN: Annotated[Number, beam.SHEAR_FORCE] = 0
    kh: Annotated[Factor | None, beam.DEPTH_FACTOR] = None
    kcr: Annotated[Annotated[Positive, Field(le=1)] | None, beam.CRACK_FACTOR] = None
    lef_mm: Annotated[Positive | None, beam.BUCKLING_LENGTH] = None
    E005_MPa: Annotated[Positive | None, beam.MODULUS] = None
    G005_MPa: Annotated[Positive | None, beam.SHEAR_MODULUS] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        require_with(self, "lef_mm", "E005_MPa")
        beam.check_beam(sheet, rules, self.product)
        stresses = {"fmd_MPa": "f_md", "fvd_MPa": "f_vd", "sigma_md_MPa": "sigma_md", "tau_d_MPa": "tau_d"}
        buckling = {"sigma_mcrit_MPa": "sigma_mcrit", "lambda_rel_m": "lambda_rel_m", "kcrit": "k_crit"}
        return outputs_of(sheet, stresses | buckling) | {
            "util_bending": ratio(sheet["sigma_md"], sheet["k_crit"] * sheet["f_md"]),
            "util_shear": ratio(sheet["tau_d"], sheet["f_vd"]),
        }


class TimberBearing(Timber):
    b_mm: Annotated[Positive, beam.WIDTH]
    l_mm: Annotated[Positive, bearing.CONTACT_LENGTH]
    fc90k_MPa: Annotated[NotNegative, material.BEARING_STRENGTH]
    FEd_kN: Annotated[Number, bearing.FORCE]
    a1_mm: Annotated[NotNegative, bearing.FREE_BEFORE] = 0
    a2_mm: Annotated[NotNegative, bearing.FREE_AFTER] = 0
    support: bearing.Support = "other"

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        bearing.check_bearing(sheet, rules, self.product, self.support)
        symbols = {"Aef_mm2": "A_ef", "kc90": "k_c90", "fc90d_MPa": "f_c90d", "sigma_c90d_MPa": "sigma_c90d"}
        return outputs_of(sheet, symbols)


class TimberJoists(Timber):
    b_mm: Annotated[Positive, beam.WIDTH]
    h_mm: Annotated[Positive, beam.HEIGHT]
    s_mm: Annotated[Positive, joist.SPACING]
    l_m: Annotated[Positive, joist.SPAN]
    qEd_kN_m2: Annotated[NotNegative, joist.LOAD]
    fmk_MPa: Annotated[NotNegative, material.BENDING_STRENGTH]
    fvk_MPa: Annotated[NotNegative, material.SHEAR_STRENGTH]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        for quantity, value in ((joist.ENDS, 2), (joist.NEXT_SPAN, 0), (joist.BAND_MOMENT, 0), (joist.BAND_SHEAR, 0)):
            sheet.given(quantity, value, DEFAULT)
        joist.forces(sheet)
        beam.check_beam(sheet, rules, self.product)
        stresses = {"fmd_MPa": "f_md", "fvd_MPa": "f_vd", "sigma_md_MPa": "sigma_md", "tau_d_MPa": "tau_d"}
        return outputs_of(sheet, {"MEd_kNm": "M_Ed", "VEd_kN": "V_Ed"} | stresses)
