"""A simply supported lintel of reinforced masonry, with no links. EN 1996-1-1:2005, 5.5.2.3, 6.6 and 6.7."""

from calcs.checks.concrete.bending import DEPTH, MOMENT, RESISTANCE, STEEL, WIDTH
from calcs.checks.concrete.deep_beam import HEIGHT, SPAN
from calcs.checks.concrete.material import DESIGN_YIELD_STRENGTH, STEEL_FACTOR, YIELD_STRENGTH
from calcs.checks.masonry.quantities import SHEAR_FORCE
from calcs.checks.masonry.shear_strength import put_shear_limits, shear_force_resisted
from calcs.checks.masonry.strength import design_strength
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, where
from calcs.words import say

LINE_LOAD = Quantity("q_Ed", "kN/m", "Mean design load along the span")
DEEP_SPAN = 1.15  # times the clear span. EN 1996-1-1 5.5.2.3(1)


def check_lintel(sheet: Sheet, rules: RuleSet, *, unit: str, group: int, perpends_filled: bool) -> Term:
    """With no span on the sheet, the lintel is taken as slender."""
    b, d, clause = sheet[WIDTH], sheet[DEPTH], "EN 1996-1-1 6.6.2"
    reason = say("The strength along the bed joints is known only for units of group 1 with filled perpends.")
    sheet.needed_to_pass(group == 1 and perpends_filled, reason)
    f_d = design_strength(sheet, rules)
    f_yd = sheet[YIELD_STRENGTH] / rules.term(sheet, STEEL_FACTOR.symbol, "lintel.gamma_s")
    F_s = sheet[STEEL] * sheet.derived(DESIGN_YIELD_STRENGTH, f_yd, "EN 1996-1-1 2.4.1")
    x = where(f_d <= 0, d, minimum(F_s / (0.8 * b * f_d), d))
    x = sheet.step("x", x, "mm", "Depth of the compression zone", clause)
    z = minimum(d - 0.4 * x, 0.95 * d)
    if SPAN in sheet:
        l_ef, h = 1000 * sheet[SPAN], sheet[HEIGHT]
        z_deep = minimum(0.7 * l_ef, 0.4 * h + 0.2 * l_ef)
        z_deep = sheet.step("z_deep", z_deep, "mm", "Lever arm of a deep beam", "EN 1996-1-1 6.6.4")
        z = where(h > l_ef / 2, minimum(z, z_deep), z)
        d = where(h > l_ef / 2, minimum(d, 1.3 * z_deep), d)
        d = sheet.step("d_ef", d, "mm", "Effective depth that may be counted", "EN 1996-1-1 6.6.4")
    z = sheet.step("z", z, "mm", "Lever arm", "EN 1996-1-1 (6.23)")
    M_Rd = sheet.derived(RESISTANCE, minimum(F_s * z, 0.4 * f_d * b * d**2) / 1000000, "EN 1996-1-1 (6.22), (6.24a)")

    put_shear_limits(sheet, rules, unit=unit, perpends_filled=perpends_filled)
    N = sheet[LINE_LOAD] * d / 1000
    N = sheet.step("N_d", N, "kN", "Load that presses on a length of one depth", "Ekeröth & Ekman (2023) 6.4")
    V_Rd = shear_force_resisted(sheet, N, b * d)
    sheet.step("f_vd", 1000 * V_Rd / (b * d), "MPa", "Design shear strength", "EN 1996-1-1 6.7.3")
    uses = ratio(abs(sheet[MOMENT]), M_Rd), ratio(abs(sheet[SHEAR_FORCE]), V_Rd)
    return sheet.conclude(maximum(*uses), "EN 1996-1-1 6.6.2, 6.7.3")
