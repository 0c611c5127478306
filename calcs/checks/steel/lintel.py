"""A steel section of class 1 to 3 that masonry holds sideways, elastic in bending. EN 1993-1-1:2005, 6.2.5 to 6.2.8."""

from calcs.checks.concrete.bending import MOMENT, RESISTANCE
from calcs.checks.concrete.shear import SHEAR_FORCE
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, sqrt, where
from calcs.sheet.outcome import EXCEEDED

YIELD_STRENGTH = Quantity("f_y", "MPa", "Yield strength of the steel")
SECTION_MODULUS = Quantity("W_el", "mm³", "Elastic section modulus")
SHEAR_AREA = Quantity("A_v", "mm²", "Shear area")
PARTIAL_FACTOR = Quantity("gamma_M0", "", "Partial factor for a steel section")


def check_lintel(sheet: Sheet, rules: RuleSet) -> Term:
    f_yd = sheet[YIELD_STRENGTH] / rules.term(sheet, PARTIAL_FACTOR.symbol, "lintel.gamma_M0")
    f_yd = sheet.step("f_yd", f_yd, "MPa", "Design strength of the steel", "EN 1993-1-1 6.1")
    V, V_Rd = abs(sheet[SHEAR_FORCE]), sheet[SHEAR_AREA] * f_yd / sqrt(3) / 1000
    V_Rd = sheet.step("V_Rd", V_Rd, "kN", "Design shear resistance", "EN 1993-1-1 (6.18)")
    rho = where(V_Rd <= V, 0, minimum(maximum(2 * V / V_Rd - 1, 0), 1) ** 2)
    rho = sheet.step("rho", rho, "", "Share of the strength that shear takes", "EN 1993-1-1 6.2.8(3)")
    M_Rd = sheet.derived(RESISTANCE, (1 - rho) * sheet[SECTION_MODULUS] * f_yd / 1000000, "EN 1993-1-1 (6.14), (6.29)")
    sheet.fails_if((V > 0) & (V_Rd <= V), EXCEEDED)
    return sheet.conclude(maximum(ratio(abs(sheet[MOMENT]), M_Rd), ratio(V, V_Rd)), "EN 1993-1-1 (6.12), (6.17)")
