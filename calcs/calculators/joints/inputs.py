"""Inputs that only some choices of a calculator need."""

from calcs.calculators.calculator import Calculator, Outputs
from calcs.errors import BadInput
from calcs.sheet import Sheet
from calcs.words import say


def require(inputs: Calculator, choice: str, *keys: str) -> None:
    for key in keys:
        if getattr(inputs, key) is None:
            raise BadInput(key, say("is missing, and is needed with '{id}'", id=choice))


def outputs_of(sheet: Sheet, symbols: dict[str, str]) -> Outputs:
    """Those that the chosen method has given."""
    return {key: sheet[symbol] for key, symbol in symbols.items() if symbol in sheet}
