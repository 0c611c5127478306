"""Calculators for joints."""

from calcs.calculators.calculator import Calculator
from calcs.calculators.joints.anchorage import ExtensionAnchorage, RoofAnchorage, SingleAnchor
from calcs.calculators.joints.floors import FloorDiaphragm, FloorTies
from calcs.calculators.joints.walls import MasonryPanel, MasonryTies

CALCULATORS: dict[str, type[Calculator]] = {
    "masonry.panel": MasonryPanel,
    "masonry.ties": MasonryTies,
    "floor.diaphragm": FloorDiaphragm,
    "floor.ties": FloorTies,
    "roof.anchorage": RoofAnchorage,
    "extension.anchorage": ExtensionAnchorage,
    "anchor.single": SingleAnchor,
}
