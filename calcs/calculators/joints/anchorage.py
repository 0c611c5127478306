"""roof.anchorage, extension.anchorage and anchor.single"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import Calculator, Outputs, fall_back
from calcs.calculators.joints.inputs import outputs_of, require
from calcs.checks.design_values import DEAD_FACTOR, WIND_FACTOR
from calcs.checks.joints import anchorage, anchors, gabled_box
from calcs.model.fields import Count, Flag, NotNegative, Number, Pitch, Positive
from calcs.model.joint_details import AnchorBase
from calcs.rules import RuleSet
from calcs.sheet import Sheet

_ANCHOR = {"NEd_kN": "N_Ed", "VEd_kN": "V_Ed", "NRds_kN": "N_Rd_s", "VRds_kN": "V_Rd_s", "wedge_kN": "G_w"}
_JOINT = {"uEd_kN_m": "u_Ed", "gEd_kN_m": "g_Ed", "vEd_kN_m": "v_Ed", "nEd_kN_m": "n_Ed"}


class _Anchored(Calculator):
    base: AnchorBase | None = None
    spacing_m: Annotated[Positive | None, anchors.SPACING] = None
    tension_kN: Annotated[NotNegative | None, anchors.BASE_TENSION] = None
    shear_kN: Annotated[NotNegative | None, anchors.BASE_SHEAR] = None
    As_mm2: Annotated[Positive | None, anchors.AREA] = None
    fuk_MPa: Annotated[NotNegative | None, anchors.ULTIMATE] = None
    fyk_MPa: Annotated[NotNegative | None, anchors.YIELD] = None
    d_mm: Annotated[Positive | None, anchors.DIAMETER] = None
    embedment_mm: Annotated[Positive | None, anchors.EMBEDMENT] = None
    fck_MPa: Annotated[NotNegative | None, anchors.CONCRETE] = None
    solid_brick: Flag = False
    t_mm: Annotated[Positive | None, anchors.WALL_THICKNESS] = None
    weight_kN_m3: Annotated[NotNegative | None, anchors.WALL_WEIGHT] = None

    def _check_joint(self, sheet: Sheet, rules: RuleSet, *, has_friction: bool) -> Outputs:
        self._require_anchors()
        anchorage.net_uplift(sheet)
        anchorage.check_anchorage(sheet, rules, self.base, has_friction=has_friction, is_solid=self.solid_brick)
        return outputs_of(sheet, _JOINT | _ANCHOR)

    def _require_anchors(self) -> None:
        for key, other in (("base", "spacing_m"), ("spacing_m", "base"), ("As_mm2", "fuk_MPa"), ("fuk_MPa", "As_mm2")):
            if getattr(self, key) is not None:
                require(self, key, other)


class RoofAnchorage(_Anchored):
    uEd_kN_m: Annotated[Number, anchorage.UPLIFT]
    gEd_kN_m: Annotated[NotNegative, anchorage.WEIGHT]
    vEd_kN_m: Annotated[Number, anchorage.SHEAR] = 0

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        return self._check_joint(sheet, rules, has_friction=True)


class ExtensionAnchorage(_Anchored):
    width_m: Annotated[Positive, gabled_box.WIDTH]
    length_m: Annotated[Positive, gabled_box.LENGTH]
    wall_height_m: Annotated[Positive, gabled_box.HEIGHT]
    storeys: Annotated[Count, Field(ge=1, le=40), gabled_box.STOREYS]
    w_kPa: Annotated[NotNegative, gabled_box.WALL_WIND]
    wF_kPa: Annotated[Number, gabled_box.WINDWARD_SUCTION]
    wJ_kPa: Annotated[Number, gabled_box.LEEWARD]
    wall_kN_m: Annotated[NotNegative, gabled_box.WALL]
    floor_kN_m2: Annotated[NotNegative, gabled_box.FLOOR]
    roof_kN_m2: Annotated[NotNegative, gabled_box.ROOF]
    pitch_deg: Annotated[Pitch, gabled_box.PITCH] = 0
    wF_pressure_kPa: Annotated[Number | None, gabled_box.WINDWARD_PRESSURE] = None
    ring_kN_m: Annotated[NotNegative, gabled_box.RING] = 0
    gamma_G: Annotated[Positive | None, DEAD_FACTOR] = None
    gamma_Q: Annotated[Positive | None, WIND_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        if self.pitch_deg:
            require(self, "pitch_deg", "wF_pressure_kPa")
        fall_back(sheet, gabled_box.WINDWARD_PRESSURE, gabled_box.WINDWARD_SUCTION)
        rules.term(sheet, DEAD_FACTOR.symbol, "equ.gamma_G_inf")
        rules.term(sheet, WIND_FACTOR.symbol, "equ.gamma_Q")
        gabled_box.put_forces(sheet)
        return {"MEd_kNm_m": sheet["M_Ed"], **self._check_joint(sheet, rules, has_friction=self.ring_kN_m > 0)}


class SingleAnchor(_Anchored):
    base: AnchorBase
    spacing_m: Annotated[Positive, anchors.SPACING]
    NEd_kN: Annotated[NotNegative, anchors.TENSION] = 0
    VEd_kN: Annotated[Number, anchors.SHEAR] = 0

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        self._require_anchors()
        utilisation, demands = anchors.anchor_utilisation(sheet, rules, self.base, is_solid=self.solid_brick)
        for holds, reason in demands:
            sheet.needed_to_pass(holds, reason)
        if utilisation is not None:
            sheet.conclude(utilisation, "EN 1992-4 7.2.3")
        return outputs_of(sheet, _ANCHOR)
