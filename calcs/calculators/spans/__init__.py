"""Calculators for spans."""

from calcs.calculators.calculator import Calculator

CALCULATORS: dict[str, type[Calculator]] = {}
