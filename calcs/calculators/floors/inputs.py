"""Inputs that go together, and outputs that only some inputs give."""

from calcs.calculators.calculator import Calculator, Outputs
from calcs.errors import BadInput
from calcs.sheet import Sheet
from calcs.words import say


def require_with(calculator: Calculator, key: str, needed: str) -> None:
    if getattr(calculator, key) is not None and getattr(calculator, needed) is None:
        raise BadInput(needed, say("is needed together with {key}", key=key))


def outputs_of(sheet: Sheet, symbols: dict[str, str]) -> Outputs:
    return {key: sheet[symbol] if symbol in sheet else None for key, symbol in symbols.items()}  # noqa: SIM401
