"""masonry.concentrated"""

from typing import Annotated

from calcs.calculators.calculator import Calculator, Outputs
from calcs.checks.masonry import concentrated
from calcs.checks.masonry import quantities as q
from calcs.model.fields import Group, NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet


class MasonryConcentrated(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    hc_mm: Annotated[Positive, concentrated.HEIGHT]
    lb_mm: Annotated[Positive, concentrated.BEARING_LENGTH]
    wb_mm: Annotated[Positive, concentrated.BEARING_WIDTH]
    a1_mm: Annotated[NotNegative, concentrated.NEAR_END]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    a2_mm: Annotated[NotNegative | None, concentrated.FAR_END] = None
    group: Annotated[Group, concentrated.GROUP] = 1
    NEd_kN: Annotated[Number, concentrated.LOAD] = 0
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        concentrated.check_concentrated(sheet, rules)
        return {"lefm_mm": sheet["l_efm"], "beta": sheet["beta_c"], "NRdc_kN": sheet["N_Rdc"]}
