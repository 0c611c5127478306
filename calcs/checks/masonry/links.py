"""Masonry that passes vertical shear between piers. EN 1996-1-1:2005, 3.6.2, 6.2(4) and 6.3.1."""

from calcs.checks.masonry.flexure import ACROSS
from calcs.checks.masonry.quantities import PARTIAL_FACTOR, SHEAR_FORCE, THICKNESS
from calcs.checks.masonry.shear import INITIAL_STRENGTH
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, minimum, ratio

DEPTH = Quantity("d", "mm", "Height of the sheared section")
SPAN = Quantity("l", "mm", "Clear span")
RESISTANCE = Quantity("V_Rd", "kN", "Design shear resistance")


def junction_resistance(sheet: Sheet, rules: RuleSet) -> Term:
    """A bonded vertical joint has no compression across it, so only the initial shear strength counts."""
    return sheet.derived(RESISTANCE, _cohesion(sheet, rules), "EN 1996-1-1 6.2(4)")


def spandrel_resistance(sheet: Sheet, rules: RuleSet) -> Term:
    """Uncracked, and fixed at both ends."""
    V_Rd = sheet.step("V_Rd_v", _cohesion(sheet, rules), "kN", "Resistance by shear", "EN 1996-1-1 (6.13)")
    M_Rd = sheet[ACROSS] / sheet[PARTIAL_FACTOR] * sheet[THICKNESS] * sheet[DEPTH] ** 2 / 6000000
    M_Rd = sheet.step("M_Rd", M_Rd, "kNm", "Bending resistance at each end", "EN 1996-1-1 (6.15)")
    return sheet.derived(RESISTANCE, minimum(V_Rd, 2000 * M_Rd / sheet[SPAN]), "EN 1996-1-1 5.5.3")


def check_link(sheet: Sheet) -> Term:
    return sheet.conclude(ratio(abs(sheet[SHEAR_FORCE]), sheet[RESISTANCE]), "EN 1996-1-1 (6.12)")


def _cohesion(sheet: Sheet, rules: RuleSet) -> Term:
    gamma_M = rules.term(sheet, PARTIAL_FACTOR.symbol, "masonry.gamma_M")
    return sheet[INITIAL_STRENGTH] / gamma_M * sheet[THICKNESS] * sheet[DEPTH] / 1000
