"""A wall rocking in its own plane on a compressed toe, with a rectangular stress block. EN 1996-1-1:2005, 6.2(5)."""

from calcs.checks.masonry.quantities import AXIAL_FORCE, IN_PLANE_MOMENT, LENGTH, THICKNESS
from calcs.checks.masonry.strength import design_strength
from calcs.rules import RuleSet
from calcs.sheet import Sheet, Term, ratio
from calcs.words import say

_CLAUSE = "EN 1996-1-1 6.2(5)"


def check_overturning(sheet: Sheet, rules: RuleSet) -> Term:
    N, length = sheet[AXIAL_FORCE], sheet[LENGTH]
    N_0 = sheet[THICKNESS] * length * design_strength(sheet, rules) / 1000
    N_0 = sheet.step("N_Rd_0", N_0, "kN", "Resistance to centric load, without buckling", _CLAUSE)
    M_stb = sheet.step("M_stb", N * length / 2000, "kNm", "Moment that tips the wall over its edge", _CLAUSE)
    sheet.fails_if(N <= 0, say("The wall overturns or lifts: no part of its foot is in compression."))
    # The share of the length that the eccentricity takes away, and the share that the toe needs.
    return sheet.conclude(ratio(abs(sheet[IN_PLANE_MOMENT]), M_stb) + ratio(abs(N), N_0), _CLAUSE)
