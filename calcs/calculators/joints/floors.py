"""floor.diaphragm and floor.ties"""

from typing import Annotated, Literal

from calcs.calculators.calculator import DEFAULT, Calculator, Outputs, fall_back
from calcs.calculators.joints.inputs import outputs_of, require
from calcs.checks.joints import diaphragm, floor_ties
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry.shear import INITIAL_STRENGTH
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet

_DIAPHRAGM = {
    **{"vEd_kN_m": "v_Ed", "TEd_kN": "T_Ed", "sigma_t_MPa": "sigma_t", "fctd_MPa": "f_ctd", "vRd_kN_m": "v_Rd"},
    **{"delta_mm_MN": "delta", "C": "C"},
}
_TIES = {"hEd_kN_m": "h_Ed", "vEd_kN_m": "v_Ed", "HEd_kN": "H_Ed", "lc_mm": "l_c", "HRd_kN": "H_Rd"}


class FloorDiaphragm(Calculator):
    depth_m: Annotated[Positive, diaphragm.DEPTH]
    floor: Literal["concrete", "timber"] = "concrete"
    VEd_kN: Annotated[Number, diaphragm.SHEAR] = 0
    MEd_kNm: Annotated[Number, diaphragm.MOMENT] = 0
    vEd_wall_kN_m: Annotated[Number, diaphragm.WALL_FLOW] = 0
    chord_kN: Annotated[NotNegative | None, diaphragm.CHORD] = None
    t_mm: Annotated[Positive | None, diaphragm.THICKNESS] = None
    fck_MPa: Annotated[NotNegative | None, diaphragm.CONCRETE] = None
    shear_kN_m: Annotated[NotNegative | None, diaphragm.SHEATHING] = None
    board_width_mm: Annotated[Positive | None, diaphragm.BOARD_WIDTH] = None
    joist_spacing_mm: Annotated[Positive | None, diaphragm.JOIST_SPACING] = None
    nail_spacing_mm: Annotated[Positive | None, diaphragm.NAIL_SPACING] = None
    nail_kN: Annotated[NotNegative | None, diaphragm.NAIL] = None
    span_m: Annotated[Positive | None, diaphragm.SPAN] = None
    wall_flexibility_mm_MN: Annotated[Positive | None, diaphragm.WALL_FLEXIBILITY] = None
    E_MPa: Annotated[Positive | None, diaphragm.MODULUS] = None
    stiffness_kN_m: Annotated[Positive | None, diaphragm.SHEAR_STIFFNESS] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        is_concrete = self.floor == "concrete"
        fall_back(sheet, diaphragm.SHEAR_DEPTH, diaphragm.DEPTH)
        fall_back(sheet, diaphragm.MOMENT_DEPTH, diaphragm.DEPTH)
        if is_concrete:
            require(self, self.floor, "t_mm", "fck_MPa")
        elif self.shear_kN_m is None:
            require(self, self.floor, "board_width_mm", "joist_spacing_mm", "nail_spacing_mm", "nail_kN")
        if self.span_m is not None:
            require(self, "span_m", "wall_flexibility_mm_MN", "E_MPa" if is_concrete else "stiffness_kN_m")
            diaphragm.require_rigid(sheet, rules)
        if is_concrete:
            diaphragm.check_concrete(sheet, rules)
        else:
            diaphragm.check_boarded(sheet)
        return outputs_of(sheet, _DIAPHRAGM)


class FloorTies(Calculator):
    l_mm: Annotated[Positive, q.LENGTH]
    joint: Literal["cast", "tied"] = "cast"
    NEd_kN: Annotated[Number, floor_ties.LOAD] = 0
    VEd_kN: Annotated[Number, floor_ties.SHEAR] = 0
    wEd_kN_m: Annotated[Number, floor_ties.WIND] = 0
    MEd_kNm: Annotated[Number, floor_ties.MOMENT] = 0
    t_mm: Annotated[Positive | None, floor_ties.WIDTH] = None
    fvk0_MPa: Annotated[NotNegative | None, INITIAL_STRENGTH] = None
    fb_MPa: Annotated[NotNegative | None, q.UNIT_STRENGTH] = None
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None
    spacing_m: Annotated[Positive | None, floor_ties.SPACING] = None
    tension_kN: Annotated[NotNegative | None, floor_ties.TIE_TENSION] = None
    shear_kN: Annotated[NotNegative | None, floor_ties.TIE_SHEAR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        if self.joint == "cast":
            require(self, self.joint, "t_mm", "fvk0_MPa", "fb_MPa")
            sheet.given(floor_ties.LEAST_LOAD, 1000 * self.NEd_kN / self.l_mm, DEFAULT)
            floor_ties.check_cast_joint(sheet, rules)
        else:
            require(self, self.joint, "spacing_m", "tension_kN", "shear_kN")
            floor_ties.check_tied_joint(sheet, rules)
        return outputs_of(sheet, _TIES)
