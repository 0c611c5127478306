"""The ties between the leaves of a cavity wall. EN 1996-1-1:2005, 6.5 and 8.5.2.2."""

from calcs.checks.masonry.panel import WIND
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, ratio
from calcs.words import say

COUNT = Quantity("n_t", "1/m²", "Wall ties in a square metre")
STRENGTH = Quantity("F_k", "kN", "Strength of one wall tie, the lesser in tension and compression")
FACTOR = Quantity("gamma_M_t", "", "Partial factor for wall ties")


def check_ties(sheet: Sheet, rules: RuleSet) -> Term:
    """The ties pass on the whole wind, whatever the facing carries by itself."""
    F_d = sheet[STRENGTH] / rules.term(sheet, FACTOR.symbol, "wall_ties.gamma_M")
    F_d = sheet.step("F_d", F_d, "kN", "Design resistance of one wall tie", "EN 1996-1-1 6.5(4)")
    least = rules.term(sheet, "n_tmin", "wall_ties.least")
    sheet.fails_if(sheet[COUNT] < least, say("There are fewer wall ties than the rules ask (EN 1996-1-1 8.5.2.2)."))
    return sheet.conclude(ratio(abs(sheet[WIND]), sheet[COUNT] * F_d), "EN 1996-1-1 (6.21)")
