"""Calculators for floors."""

from calcs.calculators.calculator import Calculator
from calcs.calculators.floors.concrete import ConcreteBending, ConcreteShear
from calcs.calculators.floors.slabs import ConsequenceClass, Removal, SlabMoments, SlabStrips
from calcs.calculators.floors.timber import TimberBeam, TimberBearing, TimberJoists

CALCULATORS: dict[str, type[Calculator]] = {
    "concrete.bending": ConcreteBending,
    "concrete.shear": ConcreteShear,
    "timber.beam": TimberBeam,
    "timber.bearing": TimberBearing,
    "timber.joists": TimberJoists,
    "slab.strips": SlabStrips,
    "slab.moments": SlabMoments,
    "robustness.class": ConsequenceClass,
    "robustness.removal": Removal,
}
