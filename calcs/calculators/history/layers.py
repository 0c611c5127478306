"""load.layers"""

from typing import Annotated

from pydantic import Field

from calcs.calculators.calculator import INPUT, Calculator, Outputs
from calcs.model.fields import NotNegative, Positive, Record
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, total

_DEPTH = Quantity("t", "mm", "Depth of the layer")
_WEIGHT = Quantity("gamma", "kN/m³", "Weight of its material")
_SHARE = Quantity("a", "", "Share of the area that it covers")
_CLAUSE = "EN 1991-1-1 5.2"


class Layer(Record):
    t_mm: Annotated[Positive, _DEPTH]
    weight_kN_m3: Annotated[NotNegative, Field(le=100), _WEIGHT]
    share: Annotated[NotNegative, Field(le=1), _SHARE] = 1.0


class Layers(Calculator):
    layers: Annotated[tuple[Layer, ...], Field(min_length=1, max_length=30)]

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        weights = []
        for n, layer in enumerate(self.layers, 1):
            t, gamma, share = (
                sheet.given(Quantity(f"{q.symbol}_{n}", q.unit, q.label), value, INPUT)
                for q, value in ((_DEPTH, layer.t_mm), (_WEIGHT, layer.weight_kN_m3), (_SHARE, layer.share))
            )
            weights.append(sheet.step(f"g_{n}", t / 1000 * gamma * share, "kN/m²", "Weight of the layer", _CLAUSE))
        return {"gk_kN_m2": sheet.step("g_k", total(weights), "kN/m²", "Weight of all the layers", _CLAUSE)}
