"""Calculators for floors."""

from calcs.calculators.calculator import Calculator
from calcs.calculators.floors.concrete import ConcreteBending, ConcreteShear
from calcs.calculators.floors.timber import TimberBeam, TimberBearing

CALCULATORS: dict[str, type[Calculator]] = {
    "concrete.bending": ConcreteBending,
    "concrete.shear": ConcreteShear,
    "timber.beam": TimberBeam,
    "timber.bearing": TimberBearing,
}
