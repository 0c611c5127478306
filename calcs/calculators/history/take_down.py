"""history.takedown"""

from typing import Annotated

from calcs.calculators.calculator import DEFAULT, Calculator, Outputs
from calcs.checks.history import old_loads
from calcs.checks.history.values import historic_values
from calcs.errors import BadInput
from calcs.model import period
from calcs.model.fields import Count, NotNegative, Positive
from calcs.model.history import Allowable_MPa, Slenderness
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum
from calcs.words import say

_FLOOR = Quantity("A", "m²", "Area that it carries of each floor")
_COUNT = Quantity("n", "", "Floors of dwellings or offices")
_STATICS = say("statics")


class OldTakeDown(Calculator):
    code: period.Code
    G_kN: Annotated[NotNegative, old_loads.DEAD]
    b_m: Annotated[Positive, old_loads.WIDTH]
    l_m: Annotated[Positive, old_loads.LENGTH] = 1.0
    floors: Annotated[Count | None, _COUNT] = None
    floor_m2: Annotated[NotNegative | None, _FLOOR] = None
    attic_m2: Annotated[NotNegative | None, old_loads.ATTIC] = None
    attic_kN_m2: Annotated[NotNegative | None, old_loads.ATTIC_LOAD] = None
    Q_kN: Annotated[NotNegative, old_loads.OTHER] = 0.0
    roof_m2: Annotated[NotNegative, old_loads.ROOF] = 0.0
    snow_kN_m2: Annotated[NotNegative | None, old_loads.SNOW] = None
    work: period.Work | None = None
    allowable_MPa: Annotated[Allowable_MPa | None, old_loads.STATED_ALLOWABLE] = None
    slenderness: Annotated[Positive | None, old_loads.SLENDERNESS] = None
    halved_above: Annotated[Slenderness | None, old_loads.HALVED_ABOVE] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        self._check_inputs()
        history = historic_values()
        if self.code == "BABS 46":
            Q = self._babs46_imposed(sheet, history)
            history.term(sheet, old_loads.SNOW.symbol, "history.babs46.snow")
        else:
            Q = sheet[old_loads.OTHER]
            if self.snow_kN_m2 is None:
                sheet.given(old_loads.SNOW, 0.0, DEFAULT)
        sigma = old_loads.old_stress(sheet, Q, old_loads.old_snow(sheet, is_altered=False))
        outputs: Outputs = {"Q_kN": Q, "N_kN": sheet["N_old"], "sigma_kPa": sigma}
        if self.work or self.allowable_MPa:
            outputs["allowable_kPa"] = old_loads.allowable_stress(sheet, history, self.work)
            old_loads.conclude(sheet)
            sheet.needed_to_pass(False, say("An old code's take-down is a comparison, and verifies nothing today."))
        return outputs

    def _check_inputs(self) -> None:
        needs = {
            "floors": self.floor_m2 is not None,
            "floor_m2": self.floors is not None,
            "slenderness": self.halved_above is not None,
            "snow_kN_m2": self.code == "1880s" and self.roof_m2 > 0,
        }
        for key in (key for key, is_needed in needs.items() if is_needed and getattr(self, key) is None):
            raise BadInput(key, say("is missing"))
        for key in ("floors", "attic_m2", "attic_kN_m2") if self.code == "1880s" else ():
            if getattr(self, key) is not None:
                raise BadInput(key, say("is for BABS 46 only; give the imposed load as Q_kN"))

    def _babs46_imposed(self, sheet: Sheet, history: RuleSet) -> Term:
        for quantity in (q for q in (_FLOOR, _COUNT, old_loads.ATTIC, old_loads.ATTIC_LOAD) if q not in sheet):
            sheet.given(quantity, 0.0, DEFAULT)
        sheet.derived(old_loads.FLOORS, sheet[_COUNT] * sheet[_FLOOR], _STATICS)
        largest = maximum(minimum(sheet[_COUNT], 1) * sheet[_FLOOR], sheet[old_loads.ATTIC])
        sheet.derived(old_loads.LARGEST_FLOOR, largest, _STATICS)
        return old_loads.babs46_imposed(sheet, history)
