"""Calculators for spans."""

from calcs.calculators.calculator import Calculator
from calcs.calculators.spans.arch import MasonryAbutment, MasonryArch
from calcs.calculators.spans.concentrated import MasonryConcentrated
from calcs.calculators.spans.deep_beam import ConcreteDeepBeam
from calcs.calculators.spans.lintels import MasonryLintel, SteelLintel

CALCULATORS: dict[str, type[Calculator]] = {
    "masonry.concentrated": MasonryConcentrated,
    "masonry.lintel": MasonryLintel,
    "masonry.arch": MasonryArch,
    "masonry.abutment": MasonryAbutment,
    "concrete.deep_beam": ConcreteDeepBeam,
    "steel.lintel": SteelLintel,
}
