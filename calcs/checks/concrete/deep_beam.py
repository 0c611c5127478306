"""A simply supported deep beam, as two struts and a tie. EN 1992-1-1:2004, 5.3.1 and 6.5."""

from calcs.checks.concrete.bending import DEPTH, MOMENT, STEEL, WIDTH
from calcs.checks.concrete.material import STRENGTH, design_strengths
from calcs.checks.concrete.shear import SHEAR_FORCE
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, sqrt, where

SPAN = Quantity("l_span", "m", "Effective span")
HEIGHT = Quantity("h", "mm", "Depth of the section")
BEARING = Quantity("a", "mm", "Length of the bearing along the span")
SLENDER = 3  # span over depth, from which a beam is not deep. EN 1992-1-1 5.3.1(3)
CLAUSE = "EN 1992-1-1 6.5"


def tie_force(sheet: Sheet) -> Term:
    if "T_Ed" not in sheet:
        z = minimum(600 * sheet[SPAN], 0.67 * sheet[HEIGHT], 0.9 * sheet[DEPTH])
        z = sheet.step("z", z, "mm", "Lever arm of a deep beam", CLAUSE)
        sheet.step("T_Ed", 1000 * abs(sheet[MOMENT]) / z, "kN", "Design force in the tie", CLAUSE)
    return sheet["T_Ed"]


def required_steel(sheet: Sheet, rules: RuleSet) -> Term:
    A_s = 1000 * tie_force(sheet) / design_strengths(sheet, rules)[1]
    return sheet.step("A_s_req", A_s, "mm²", "Area of tension bars needed", "EN 1992-1-1 6.5.3")


def tie_use(sheet: Sheet, rules: RuleSet) -> Term:
    """Of the tie, and of the compression zone that balances it."""
    T = tie_force(sheet)
    T_Rd = sheet[STEEL] * design_strengths(sheet, rules)[1] / 1000
    T_Rd = sheet.step("T_Rd", T_Rd, "kN", "Design resistance of the tie", "EN 1992-1-1 6.5.3")
    C_Rd = _cracked_strength(sheet, rules) * sheet[WIDTH] * 2 * (sheet[DEPTH] - sheet["z"]) / 1000
    C_Rd = sheet.step("C_Rd", C_Rd, "kN", "Design resistance of the compression zone", "EN 1992-1-1 (6.60)")
    return maximum(ratio(T, T_Rd), ratio(T, C_Rd))


def node_use(sheet: Sheet, rules: RuleSet) -> Term:
    strength = rules.term(sheet, "k_node", "deep_beam.k_node") * _cracked_strength(sheet, rules)
    R_Rd = strength * sheet[WIDTH] * sheet[BEARING] / 1000
    R_Rd = sheet.step("R_Rd", R_Rd, "kN", "Design resistance of the node over the bearing", "EN 1992-1-1 (6.61)")
    return ratio(abs(sheet[SHEAR_FORCE]), R_Rd)


def strut_use(sheet: Sheet, rules: RuleSet) -> Term:
    """The strut leaves the node at the slope that the reaction and the tie give it."""
    V, T = abs(sheet[SHEAR_FORCE]), tie_force(sheet)
    F = sheet.step("F_Ed", sqrt(V**2 + T**2), "kN", "Design force in the strut", CLAUSE)
    w = where(F <= 0, sheet[BEARING], (sheet[BEARING] * V + 2 * (sheet[HEIGHT] - sheet[DEPTH]) * T) / F)
    w = sheet.step("w", w, "mm", "Width of the strut at the node", "EN 1992-1-1 fig. 6.27")
    F_Rd = rules.term(sheet, "k_strut", "deep_beam.k_strut") * _cracked_strength(sheet, rules) * sheet[WIDTH] * w / 1000
    return ratio(F, sheet.step("F_Rd", F_Rd, "kN", "Design resistance of the strut", "EN 1992-1-1 (6.56)"))


def _cracked_strength(sheet: Sheet, rules: RuleSet) -> Term:
    if "f_cd_nu" not in sheet:
        strength = (1 - sheet[STRENGTH] / 250) * design_strengths(sheet, rules)[0]
        sheet.step("f_cd_nu", strength, "MPa", "Design strength in a node or a strut", "EN 1992-1-1 (6.57N)")
    return sheet["f_cd_nu"]
