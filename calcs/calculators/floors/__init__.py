"""Calculators for floors."""

from calcs.calculators.calculator import Calculator

CALCULATORS: dict[str, type[Calculator]] = {}
