"""masonry.panel and masonry.ties"""

from typing import Annotated, Literal

from calcs.calculators.calculator import Calculator, Outputs
from calcs.calculators.joints.inputs import outputs_of, require
from calcs.checks.masonry import flexure, panel, ties, vertical
from calcs.checks.masonry import quantities as q
from calcs.model.fields import NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet

Support = Literal["A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "vertical", "horizontal", "cantilever"]
_LENGTHS = {"vertical": ("h_mm",), "cantilever": ("h_mm",), "horizontal": ("l_mm",)}
_OUTPUTS = {"alpha2": "alpha_2", "MEd1_kNm_m": "M_Ed1", "MEd2_kNm_m": "M_Ed2"}


class MasonryPanel(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    support: Support
    fxk1_MPa: Annotated[NotNegative, flexure.ALONG]
    fxk2_MPa: Annotated[NotNegative, flexure.ACROSS]
    WEd_kPa: Annotated[Number, panel.WIND]
    h_mm: Annotated[Positive | None, vertical.HEIGHT] = None
    l_mm: Annotated[Positive | None, q.LENGTH] = None
    sigma_d_MPa: Annotated[Number, flexure.PRECOMPRESSION] = 0
    alpha2: Annotated[Positive | None, panel.COEFFICIENT] = None
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        require(self, self.support, *_LENGTHS.get(self.support, ("h_mm", "l_mm")))
        flexure.design_strengths(sheet, rules)
        M_Rd1, M_Rd2 = flexure.resistances(sheet)
        panel.check_panel(sheet, self.support)
        outputs: Outputs = {"mu": sheet["mu"] if self.fxk2_MPa else None, "MEd1_kNm_m": 0.0, "MEd2_kNm_m": 0.0}
        outputs |= outputs_of(sheet, _OUTPUTS) | {"MRd1_kNm_m": M_Rd1, "MRd2_kNm_m": M_Rd2}
        return {key: value for key, value in outputs.items() if key != "alpha2" or self.support not in _LENGTHS}


class MasonryTies(Calculator):
    WEd_kPa: Annotated[Number, panel.WIND]
    ties_per_m2: Annotated[NotNegative, ties.COUNT]
    tie_strength_kN: Annotated[NotNegative, ties.STRENGTH]
    gamma_M: Annotated[PartialFactor | None, ties.FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        ties.check_ties(sheet, rules)
        return {"Fd_kN": sheet["F_d"], "needed_per_m2": abs(sheet[panel.WIND]) / sheet["F_d"]}
