"""The calculators for shear walls and their links, footings, and the building as one body."""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.building import overturning, sliding, sway
from calcs.checks.concrete import bending, material
from calcs.checks.concrete.coupling import coupling_resistance
from calcs.checks.foundation import plain_footing, pressure
from calcs.checks.masonry import flexure, links
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry.overturning import check_overturning
from calcs.checks.masonry.shear import INITIAL_STRENGTH
from calcs.errors import BadInput
from calcs.loads.imperfections import TOTAL_HEIGHT
from calcs.model.fields import Count, NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet
from calcs.words import say


class MasonryOverturning(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    l_mm: Annotated[Positive, q.LENGTH]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    NEd_kN: Annotated[Number, q.AXIAL_FORCE]
    MEd_kNm: Annotated[Number, q.IN_PLANE_MOMENT] = 0
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        check_overturning(sheet, rules)
        return {"NRd_kN": sheet["N_Rd_0"], "Mstb_kNm": sheet["M_stb"]}


class MasonryJunction(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    d_mm: Annotated[Positive, links.DEPTH]
    fvk0_MPa: Annotated[NotNegative, INITIAL_STRENGTH]
    VEd_kN: Annotated[Number, q.SHEAR_FORCE] = 0
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        V_Rd = links.junction_resistance(sheet, rules)
        links.check_link(sheet)
        return {"VRd_kN": V_Rd}


class MasonrySpandrel(MasonryJunction):
    l_mm: Annotated[Positive, links.SPAN]
    fxk2_MPa: Annotated[NotNegative, flexure.ACROSS]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        V_Rd = links.spandrel_resistance(sheet, rules)
        links.check_link(sheet)
        return {"MRd_kNm": sheet["M_Rd"], "VRd_kN": V_Rd}


class FloorCoupling(Calculator):
    b_mm: Annotated[Positive, bending.WIDTH]
    d_mm: Annotated[Positive, bending.DEPTH]
    As_mm2: Annotated[NotNegative, bending.STEEL]
    l_mm: Annotated[Positive, links.SPAN]
    fck_MPa: Annotated[NotNegative, Field(le=50), material.STRENGTH]
    fyk_MPa: Annotated[NotNegative, material.YIELD_STRENGTH] = 500
    VEd_kN: Annotated[Number, q.SHEAR_FORCE] = 0

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        V_Rd = coupling_resistance(sheet, rules)
        links.check_link(sheet)
        return {"MRd_kNm": sheet[bending.RESISTANCE], "VRd_kN": V_Rd}


class FoundationPressure(Calculator):
    b_m: Annotated[Positive, pressure.WIDTH]
    N_kN: Annotated[NotNegative, pressure.LOAD]
    l_m: Annotated[Positive, pressure.LENGTH] = 1
    M_kNm: Annotated[Number, pressure.MOMENT] = 0
    design_pressure_kPa: Annotated[NotNegative | None, pressure.DESIGN_LIMIT] = None
    allowable_pressure_kPa: Annotated[NotNegative | None, pressure.ALLOWABLE_LIMIT] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        limits = [limit for limit in (pressure.DESIGN_LIMIT, pressure.ALLOWABLE_LIMIT) if limit in sheet]
        if len(limits) != 1:
            cause = say("give either this, for design loads, or allowable_pressure_kPa, for unfactored loads")
            raise BadInput("design_pressure_kPa", cause)
        pressure.check_pressure(sheet, limits[0])
        return {"lef_m": sheet["l_ef"], "sigma_kPa": sheet["sigma"]}


class FoundationStrength(Calculator):
    hF_mm: Annotated[Positive, plain_footing.DEPTH]
    a_mm: Annotated[NotNegative, plain_footing.PROJECTION]
    sigma_kPa: Annotated[NotNegative, plain_footing.PRESSURE]
    fck_MPa: Annotated[NotNegative, Field(le=50), plain_footing.CONCRETE_STRENGTH]
    gamma_c: Annotated[PartialFactor | None, plain_footing.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        plain_footing.check_plain_footing(sheet, rules)
        return {"fctd_MPa": sheet["f_ctd"]}


class _Body(Calculator):
    N_kN: Annotated[NotNegative, overturning.WEIGHT]
    M_kNm: Annotated[NotNegative, overturning.MOMENT]
    U_kN: Annotated[NotNegative, overturning.UPLIFT] = 0


class BuildingOverturning(_Body):
    b_m: Annotated[Positive, overturning.EDGE]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        overturning.check_overturning(sheet)
        return {"Mdst_kNm": sheet["M_dst"], "Mstb_kNm": sheet["M_stb"]}


class BuildingContact(_Body):
    k_m: Annotated[Positive, overturning.KERN]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        overturning.check_contact(sheet)
        return {"Mkern_kNm": sheet["M_kern"]}


class BuildingSliding(Calculator):
    N_kN: Annotated[Number, sliding.WEIGHT]
    phi_deg: Annotated[NotNegative, Field(le=50), sliding.FRICTION_ANGLE]
    Hx_kN: Annotated[Number, sliding.PUSH_X] = 0
    Hy_kN: Annotated[Number, sliding.PUSH_Y] = 0

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        sliding.check_sliding(sheet, rules)
        return {"HEd_kN": sheet["H_Ed"], "HRd_kN": sheet["H_Rd"]}


class BuildingSway(Calculator):
    h_m: Annotated[Positive, TOTAL_HEIGHT]
    storeys: Annotated[Count, Field(ge=1), sway.STOREYS]
    NEd_kN: Annotated[NotNegative, sway.LOAD]
    EI_kNm2: Annotated[Positive, sway.STIFFNESS]
    alpha_cr: Annotated[Positive | None, sway.BUCKLING_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        sway.check_sway(sheet)
        return {"index": sheet["alpha"], "limit": sheet["alpha_lim"]}


CALCULATORS: dict[str, type[Calculator]] = {
    "masonry.overturning": MasonryOverturning,
    "masonry.junction": MasonryJunction,
    "masonry.spandrel": MasonrySpandrel,
    "floor.coupling": FloorCoupling,
    "foundation.pressure": FoundationPressure,
    "foundation.strength": FoundationStrength,
    "building.overturning": BuildingOverturning,
    "building.contact": BuildingContact,
    "building.sliding": BuildingSliding,
    "building.sway": BuildingSway,
}
