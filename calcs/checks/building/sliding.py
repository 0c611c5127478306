"""The whole building sliding on drained soil, with no help from earth pressure. EN 1997-1:2004, 6.5.3."""

from calcs.rules import RuleSet
from calcs.sheet import PI, Quantity, Sheet, Term, maximum, ratio, sqrt, tan

PUSH_X = Quantity("H_x", "kN", "Design horizontal load along x")
PUSH_Y = Quantity("H_y", "kN", "Design horizontal load along y")
WEIGHT = Quantity("N", "kN", "Design vertical load on the soil")
FRICTION_ANGLE = Quantity("phi", "°", "Friction angle of the soil")
_CLAUSE = "EN 1997-1 6.5.3"


def check_sliding(sheet: Sheet, rules: RuleSet) -> Term:
    H = sheet.step("H_Ed", sqrt(sheet[PUSH_X] ** 2 + sheet[PUSH_Y] ** 2), "kN", "Design horizontal load", _CLAUSE)
    mu = tan(sheet[FRICTION_ANGLE] * PI / 180) / rules.term(sheet, "gamma_phi", "soil.gamma_phi")
    mu = sheet.step("mu_d", mu, "", "Design friction coefficient", _CLAUSE)
    R = maximum(sheet[WEIGHT], 0) * mu / rules.term(sheet, "gamma_Rh", "soil.gamma_Rh")
    R = sheet.step("H_Rd", R, "kN", "Design sliding resistance", "EN 1997-1 (6.3)")
    return sheet.conclude(ratio(H, R), "EN 1997-1 (6.2)")
