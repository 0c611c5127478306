"""masonry.shear"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry import shear
from calcs.model.fields import Flag, NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet

_OUTPUTS = {"lc_mm": "l_c", "sigma_d_MPa": "sigma_d", "fvk_MPa": "f_vk", "fvd_MPa": "f_vd", "VRd_kN": "V_Rd"}


class MasonryShear(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    l_mm: Annotated[Positive, q.LENGTH]
    NEd_kN: Annotated[Number, q.AXIAL_FORCE]
    fvk0_MPa: Annotated[NotNegative, shear.INITIAL_STRENGTH]
    fb_MPa: Annotated[NotNegative, q.UNIT_STRENGTH]
    MEd_kNm: Annotated[Number, q.IN_PLANE_MOMENT] = 0
    VEd_kN: Annotated[Number, q.SHEAR_FORCE] = 0
    perpends_filled: Flag = True
    fvlt_MPa: Annotated[NotNegative | None, shear.STRENGTH_LIMIT] = None
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        shear.check_shear(sheet, rules, unit="clay", perpends_filled=self.perpends_filled)
        return {key: sheet[symbol] for key, symbol in _OUTPUTS.items()}
