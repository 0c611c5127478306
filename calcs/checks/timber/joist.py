"""The forces in one joist of a floor, and its seat."""

from calcs.checks.timber import beam, bearing
from calcs.checks.timber.material import Product
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, where

SPAN = Quantity("l", "m", "Span of the joists")
NEXT_SPAN = Quantity("l_2", "m", "Longest other span of continuous joists (0: not continuous)")
ENDS = Quantity("n", "", "Ends at which the joists are carried")
SPACING = Quantity("s", "mm", "Spacing of the joists")
LOAD = Quantity("q_Ed", "kN/m²", "Design load spread over the panel")
BAND_MOMENT = Quantity("m_P_Ed", "kNm/m", "Free moment from concentrated loads")
BAND_SHEAR = Quantity("v_P_Ed", "kN/m", "Shear from concentrated loads")
_STATICS = "EN 1995-1-1 5.1"


def forces(sheet: Sheet) -> None:
    """Continuous joists take the simple span's moment, which bounds theirs, and 5/4 of its shear."""
    q, length, s, is_overhang = sheet[LOAD], sheet[SPAN], sheet[SPACING], sheet[ENDS] < 2
    M = (q * length**2 / where(is_overhang, 2, 8) + maximum(sheet[BAND_MOMENT], 0)) * s / 1000
    sheet.derived(beam.MOMENT, M, _STATICS)
    V = q * length / where(is_overhang, 1, 2) + maximum(sheet[BAND_SHEAR], 0)
    sheet.derived(beam.SHEAR_FORCE, where(sheet[NEXT_SPAN] > 0, 1.25, 1) * V * s / 1000, _STATICS)


def check_seat(sheet: Sheet, rules: RuleSet, product: Product) -> Term:
    """At the joist's end, so the load spreads one way. A continuous joist brings the next span to the same seat."""
    beyond = 0.625 * sheet[LOAD] * sheet[NEXT_SPAN] * sheet[SPACING] / 1000
    sheet.derived(bearing.FORCE, sheet[beam.SHEAR_FORCE] + beyond, _STATICS)
    sheet.given(bearing.FREE_BEFORE, 0, "EN 1995-1-1 6.1.5")
    sheet.given(bearing.FREE_AFTER, 30, "EN 1995-1-1 6.1.5")
    return bearing.check_bearing(sheet, rules, product, "discrete")
