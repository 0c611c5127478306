"""masonry.vertical"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import INPUT, Calculator, Outputs, fall_back
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry import vertical
from calcs.model.fields import Count, NotNegative, Number, PartialFactor, Positive
from calcs.rules import RuleSet
from calcs.sheet import Sheet, minimum


class MasonryVertical(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    h_mm: Annotated[Positive, vertical.HEIGHT]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    NEd_kN: Annotated[Number, vertical.N_TOP]
    l_mm: Annotated[Positive, q.LENGTH] = 1000
    tef_mm: Annotated[Positive | None, vertical.EFFECTIVE_THICKNESS] = None
    rho_2: Annotated[Number, Field(ge=0.5), vertical.RESTRAINT] = 1.0
    stiffened_edges: Annotated[Count, Field(le=2)] = 0
    l_stiff_mm: Annotated[Positive | None, vertical.STIFFENED_LENGTH] = None
    NEd_mid_kN: Annotated[Number | None, vertical.N_MID] = None
    NEd_bottom_kN: Annotated[Number | None, vertical.N_FOOT] = None
    M_top_kNm: Annotated[Number, vertical.M_TOP] = 0
    M_mid_kNm: Annotated[Number, vertical.M_MID] = 0
    M_bottom_kNm: Annotated[Number, vertical.M_FOOT] = 0
    phi_inf: Annotated[NotNegative | None, vertical.CREEP] = None
    KE: Annotated[Positive | None, vertical.MODULUS_FACTOR] = None
    lambda_c: Annotated[NotNegative | None, vertical.CREEP_SLENDERNESS] = None
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        fall_back(sheet, vertical.EFFECTIVE_THICKNESS, q.THICKNESS)
        fall_back(sheet, vertical.N_MID, vertical.N_TOP)
        fall_back(sheet, vertical.N_FOOT, vertical.N_TOP)
        if self.stiffened_edges:
            sheet.given(vertical.STIFFENED_EDGES, self.stiffened_edges, INPUT)
            fall_back(sheet, vertical.STIFFENED_LENGTH, q.LENGTH)
        rules.term(sheet, vertical.MODULUS_FACTOR.symbol, "masonry.K_E.clay")
        vertical.check_vertical(sheet, rules)
        outputs: Outputs = {key: sheet[symbol] for key, symbol in _OUTPUTS.items()}
        return outputs | {"NRd_kN": minimum(sheet["N_Rd_top"], sheet["N_Rd_mid"], sheet["N_Rd_foot"])}


_OUTPUTS = {
    "hef_mm": "h_ef",
    "slenderness": "lambda_h",
    "e_init_mm": "e_init",
    "e_mk_mm": "e_mk",
    "fd_MPa": "f_d_A",
    "phi_top": "Phi_top",
    "phi_mid": "Phi_mid",
    "phi_bottom": "Phi_foot",
    "NRd_top_kN": "N_Rd_top",
    "NRd_mid_kN": "N_Rd_mid",
    "NRd_bottom_kN": "N_Rd_foot",
}
