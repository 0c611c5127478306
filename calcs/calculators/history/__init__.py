"""Calculators for old materials and old codes."""

from calcs.calculators.calculator import Calculator
from calcs.calculators.history.layers import Layers
from calcs.calculators.history.lime_mortar import LimeMortar
from calcs.calculators.history.period_material import PeriodMaterial
from calcs.calculators.history.strength_models import StrengthModels
from calcs.calculators.history.take_down import OldTakeDown

CALCULATORS: dict[str, type[Calculator]] = {
    "history.material": PeriodMaterial,
    "history.takedown": OldTakeDown,
    "masonry.models": StrengthModels,
    "masonry.lime_mortar": LimeMortar,
    "load.layers": Layers,
}
