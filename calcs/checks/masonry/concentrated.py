"""Masonry right under a concentrated load. EN 1996-1-1:2005, 6.1.3."""

from calcs.checks.masonry.quantities import THICKNESS
from calcs.checks.masonry.strength import design_strength
from calcs.rules import RuleSet
from calcs.sheet import PI, Quantity, Sheet, Term, maximum, minimum, ratio, tan, where
from calcs.words import say

HEIGHT = Quantity("h_c", "mm", "Height of the wall up to the load")
BEARING_LENGTH = Quantity("l_b", "mm", "Length of the bearing along the wall")
BEARING_WIDTH = Quantity("w_b", "mm", "Width of the bearing across the wall")
NEAR_END = Quantity("a_1", "mm", "From the bearing to the nearer end of the wall")
FAR_END = Quantity("a_2", "mm", "From the bearing to the other end of the wall")
GROUP = Quantity("group", "", "Group of the masonry units")
ECCENTRICITY = Quantity("e_c", "mm", "Distance of the bearing's centre from the wall's axis")
LOAD = Quantity("N_Ed", "kN", "Design concentrated load")
_CLAUSE = "EN 1996-1-1 6.1.3"


def check_concentrated(sheet: Sheet, rules: RuleSet) -> Term:
    t, h_c, l_b, w_b = sheet[THICKNESS], sheet[HEIGHT], sheet[BEARING_LENGTH], sheet[BEARING_WIDTH]
    l_efm = spread_length(sheet)
    a = minimum(sheet[NEAR_END], sheet[FAR_END]) if FAR_END in sheet else sheet[NEAR_END]
    sheet.scope(w_b <= t, say("The bearing is wider than the wall; count only the part that lies on it."))
    A_b = sheet.step("A_b", l_b * w_b, "mm²", "Area of the bearing", _CLAUSE)
    A_ef = sheet.step("A_ef", l_efm * t, "mm²", "Area that the load has spread over at mid-height", _CLAUSE)
    beta = (1 + 0.3 * a / h_c) * (1.5 - 1.1 * minimum(A_b / A_ef, 0.45))
    is_confined = sheet[GROUP] <= 1
    if ECCENTRICITY in sheet:
        is_confined &= sheet[ECCENTRICITY] <= t / 4
    beta = where(is_confined, maximum(minimum(beta, 1.25 + a / (2 * h_c), 1.5), 1), 1)
    beta = sheet.step("beta_c", beta, "", "Enhancement under a concentrated load", "EN 1996-1-1 (6.11)")
    N_Rdc = beta * A_b * design_strength(sheet, rules) / 1000
    N_Rdc = sheet.step("N_Rdc", N_Rdc, "kN", "Design resistance of the bearing", "EN 1996-1-1 (6.10)")
    sheet.fails_if(sheet[LOAD] < 0, say("Masonry carries no tension."))
    return sheet.conclude(ratio(sheet[LOAD], N_Rdc), "EN 1996-1-1 (6.9)")


def spread_length(sheet: Sheet) -> Term:
    p = sheet.step("p", sheet[HEIGHT] / 2 * tan(PI / 6), "mm", "Spread to each side at mid-height", _CLAUSE)
    l_efm = (
        sheet[BEARING_LENGTH] + minimum(p, sheet[NEAR_END]) + (minimum(p, sheet[FAR_END]) if FAR_END in sheet else p)
    )
    return sheet.step("l_efm", l_efm, "mm", "Length that the load has spread over at mid-height", _CLAUSE)
