"""Calculators for joints."""

from calcs.calculators.calculator import Calculator

CALCULATORS: dict[str, type[Calculator]] = {}
