"""A wall rocking in its own plane on a compressed toe, with a rectangular stress block. EN 1996-1-1:2005, 6.2(5)."""

from calcs.checks.masonry.quantities import AXIAL_FORCE, IN_PLANE_MOMENT, LENGTH, THICKNESS
from calcs.checks.masonry.strength import design_strength
from calcs.rules import RuleSet
from calcs.sheet import Sheet, Term, maximum, ratio, where

_CLAUSE = "EN 1996-1-1 6.2(5)"


def check_overturning(sheet: Sheet, rules: RuleSet) -> Term:
    N, length = sheet[AXIAL_FORCE], sheet[LENGTH]
    N_0 = sheet[THICKNESS] * length * design_strength(sheet, rules) / 1000
    N_0 = sheet.step("N_Rd_0", N_0, "kN", "Resistance to centric load, without buckling", _CLAUSE)
    M_Rd = where((N <= 0) | (N >= N_0), 0, N * length / 2000 * (1 - N / N_0))
    M_Rd = sheet.step("M_Rd", M_Rd, "kNm", "Moment that the vertical load can hold", _CLAUSE)
    return sheet.conclude(maximum(ratio(abs(sheet[IN_PLANE_MOMENT]), M_Rd), ratio(N, N_0)), _CLAUSE)
