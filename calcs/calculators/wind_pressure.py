"""wind.pressure"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import Calculator, Outputs
from calcs.loads import wind
from calcs.model.fields import NotNegative, Number, Positive, Terrain
from calcs.rules import RuleSet
from calcs.sheet import Sheet

_OUTPUTS = {
    "cprob": "c_prob",
    "qb_kPa": "q_b",
    "kr": "k_r",
    "cr": "c_r",
    "Iv": "I_v",
    "vm_m_s": "v_m",
    "ce": "c_e",
    "qp_kPa": "q_p",
    "w_kPa": "w",
}


class WindPressure(Calculator):
    vb0_m_s: Annotated[NotNegative, wind.BASIC_VELOCITY]
    z_m: Annotated[NotNegative, wind.HEIGHT]
    terrain: Terrain
    return_period_years: Annotated[Number, Field(ge=1.001), wind.RETURN_PERIOD] = 50
    co: Annotated[Positive, wind.OROGRAPHY] = 1.0
    cp: Annotated[Number, wind.PRESSURE_COEFFICIENT] = 1.0
    cdir: Annotated[Positive | None, wind.DIRECTION_FACTOR] = None
    cseason: Annotated[Positive | None, wind.SEASON_FACTOR] = None
    kI: Annotated[NotNegative | None, wind.TURBULENCE_FACTOR] = None
    kp: Annotated[NotNegative | None, wind.PEAK_FACTOR] = None
    rho_kg_m3: Annotated[Positive | None, wind.AIR_DENSITY] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        wind.peak_pressure(sheet, rules, self.terrain)
        wind.surface_pressure(sheet)
        return {key: sheet[symbol] for key, symbol in _OUTPUTS.items()}
