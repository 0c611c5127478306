"""slab.strips, slab.moments, robustness.removal and robustness.class"""

from typing import Annotated, Literal

from pydantic import Field

from calcs.calculators.calculator import INPUT, Calculator, Outputs, fall_back
from calcs.calculators.floors.concrete import Concrete
from calcs.calculators.floors.inputs import outputs_of, require_with
from calcs.checks.building import robustness
from calcs.checks.concrete import material, strips
from calcs.checks.concrete.strips import STRIPS, X, Y
from calcs.model import floor_details
from calcs.model.fields import Count, NotNegative, Positive, Size_m
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, minimum, where

FixedEnds = Annotated[Count, Field(le=2)]
_FIXED = tuple(Quantity(f"fixed_{strip.name}", "", "Fixed ends of the strips") for strip in STRIPS)


class Panel(Concrete):
    qEd_kN_m2: Annotated[NotNegative, strips.LOAD]
    lx_m: Annotated[Size_m, X.span]
    ly_m: Annotated[Size_m, Y.span]
    spans: Literal["both", "x", "y"] = "both"
    As_x_mm2: Annotated[NotNegative, X.bottom_steel]
    d_x_mm: Annotated[Positive, X.bottom_depth]
    As_y_mm2: Annotated[NotNegative, Y.bottom_steel] = 0
    d_y_mm: Annotated[Positive | None, Y.bottom_depth] = None
    As_top_x1_mm2: Annotated[NotNegative, X.top_steel[0]] = 0
    As_top_x2_mm2: Annotated[NotNegative, X.top_steel[1]] = 0
    d_top_x_mm: Annotated[Positive | None, X.top_depth] = None
    As_top_y1_mm2: Annotated[NotNegative, Y.top_steel[0]] = 0
    As_top_y2_mm2: Annotated[NotNegative, Y.top_steel[1]] = 0
    d_top_y_mm: Annotated[Positive | None, Y.top_depth] = None

    def put_strips(self, sheet: Sheet) -> None:
        """Top bars are taken as held by the floor beyond their support."""
        if self.As_y_mm2:
            require_with(self, "As_y_mm2", "d_y_mm")
        fall_back(sheet, Y.bottom_depth, X.bottom_depth)
        sheet.given(strips.PLATE, self.spans == "both", INPUT)
        for strip in STRIPS:
            fall_back(sheet, strip.top_depth, strip.bottom_depth)
            sheet.given(strip.ends, 2 * (self.spans in ("both", strip.name)), INPUT)


class SlabStrips(Panel):
    mPx_kNm_m: Annotated[NotNegative | None, X.concentrated] = None
    mPy_kNm_m: Annotated[NotNegative | None, Y.concentrated] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        require_with(self, "mPx_kNm_m", "mPy_kNm_m")
        require_with(self, "mPy_kNm_m", "mPx_kNm_m")
        self.put_strips(sheet)
        strips.check_panel(sheet, rules)
        moments = {f"mRd_{at}_kNm_m": f"M_Rd_{at}" for at in ("fx", "s1x", "s2x", "fy", "s1y", "s2y")}
        return outputs_of(sheet, moments | {"qx_kN_m2": "q_x", "qy_kN_m2": "q_y", "qRd_kN_m2": "q_Rd"})


class Removal(Panel):
    gap_m: Annotated[Size_m, robustness.GAP]
    pEd_kN_m: Annotated[NotNegative, robustness.WALL_LOAD]
    band_m: Annotated[Size_m | None, robustness.BAND] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        self.put_strips(sheet)
        material.put_accidental_factors(sheet, rules)
        robustness.check_bridging(sheet, rules)
        symbols = {"m_wall_kNm_m": "m_wall", "m_all_kNm_m": "m_all", "mRd_kNm_m": "M_Rd_fx", "VEd_kN": "V_Ed"}
        return outputs_of(sheet, symbols | {"VRd_kN": "V_Rd_c"})


class SlabMoments(Calculator):
    qEd_kN_m2: Annotated[NotNegative, strips.LOAD]
    lx_m: Annotated[Size_m, X.span]
    ly_m: Annotated[Size_m, Y.span]
    fixed_x: Annotated[FixedEnds, _FIXED[0]] = 0
    fixed_y: Annotated[FixedEnds, _FIXED[1]] = 0

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        """With the usual dividing lines: a fixed edge reaches half as far again as a simple one."""
        q, shares = sheet[strips.LOAD], [2 + sheet[fixed] / 2 for fixed in _FIXED]
        u = minimum(sheet[X.span] / shares[0], sheet[Y.span] / shares[1])
        u = sheet.step("u", u, "m", "Depth of slab that a simple edge carries", strips.METHOD)
        outputs: Outputs = {}
        for strip, fixed, other, share in zip(STRIPS, _FIXED, STRIPS[::-1], shares[::-1], strict=True):
            length, n = sheet[other.span], sheet[fixed]
            m = strips.edge_moment(q, u, length, length - share * u)
            m = sheet.step(
                f"m_{strip.name}", m, "kNm/m", "Moment in the middle strips from a simple edge", strips.METHOD
            )
            m_f = sheet.step(f"m_f{strip.name}", where(n > 1, 0.75, 1) * m, "kNm/m", "Field moment", strips.METHOD)
            m_s = sheet.step(
                f"m_s{strip.name}", where(n > 0, 2.25 * m - m_f, 0), "kNm/m", "Support moment", strips.METHOD
            )
            outputs |= {f"m_field_{strip.name}_kNm_m": m_f, f"m_support_{strip.name}_kNm_m": m_s}
        return outputs


class ConsequenceClass(Calculator):
    storeys: Annotated[Count, Field(ge=1, le=200), robustness.STOREYS]
    storeys_before: Annotated[Count | None, robustness.STOREYS_BEFORE] = None
    least_class: floor_details.ConsequenceClass = "2a"

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        fall_back(sheet, robustness.STOREYS_BEFORE, robustness.STOREYS)
        sheet.given(robustness.LEAST_CLASS, robustness.NUMBERS[self.least_class], INPUT)
        robustness.classify(sheet, rules)
        return outputs_of(sheet, {"class_before": "CC_0", "class_after": "CC"})
