"""Numbers as text in the active language."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from django.utils.translation import get_language

UNKNOWN = "–"
THIN_SPACE = "\u202f"
DIGITS = 4
MOST_DIGITS = 17  # enough to tell any two floats apart
_BY_HAND = Context(prec=400, rounding=ROUND_HALF_UP)


def language() -> str:
    return "sv" if (get_language() or "").startswith("sv") else "en"


def list_separator() -> str:
    """What stands between numbers in a list. A comma cannot, where it is the decimal sign."""
    return "; " if language() == "sv" else ", "


def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """To so many significant digits, but never coarser than a whole number."""
    exact = Decimal(str(value))
    return _to_decimals(exact, max(0, digits - 1 - exact.adjusted())).normalize(_BY_HAND)


def number(value: float | None, decimals: int | None = None) -> str:
    """With a fixed number of decimals, or else four significant digits."""
    if value is None or not math.isfinite(value):
        return UNKNOWN
    return spelt(rounded(value) if decimals is None else _to_decimals(Decimal(str(value)), decimals))


def exact(value: float) -> str:
    """An input as it was given, less the noise of binary fractions."""
    return spelt(rounded(value, 10))


def spelt(value: Decimal) -> str:
    whole, _, fraction = f"{value.copy_abs():f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    point = "," if language() == "sv" else "."
    return ("−" if value < 0 else "") + whole + (point + fraction if fraction else "")


def percent(utilisation: float | None) -> str:
    """Rounded up, so that nothing over 1 reads as 100 %."""
    if utilisation is None or not math.isfinite(utilisation):
        return UNKNOWN
    whole = math.ceil(round(min(utilisation, 100) * 100, 9))  # 0.07 × 100 is a hair over 7
    if whole > 999:
        return f">999{THIN_SPACE}%"
    return f"{max(whole, 101) if utilisation > 1 else whole}{THIN_SPACE}%"


def _to_decimals(value: Decimal, decimals: int) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-decimals), context=_BY_HAND)
