"""Snow on roofs. EN 1991-1-3:2003, 5.2, 5.3.2 and 5.3.6, persistent situation."""

from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, where
from calcs.words import say

GROUND_LOAD = Quantity("s_k", "kN/m²", "Snow load on the ground")
PITCH = Quantity("alpha", "°", "Roof pitch")
RETAINED = Quantity("retained", "", "Snow is kept from sliding off (1: yes)")
STEP_HEIGHT = Quantity("h", "m", "Height of the step between the roofs")
UPPER_WIDTH = Quantity("b_1", "m", "Width of the upper roof")
LOWER_WIDTH = Quantity("b_2", "m", "Width of the lower roof")
SLIDING = Quantity("mu_s", "", "Shape coefficient for snow sliding from the upper roof")
EXPOSURE = Quantity("C_e", "", "Exposure coefficient")
THERMAL = Quantity("C_t", "", "Thermal coefficient")
GREATEST_DRIFT = Quantity("mu_w_max", "", "Greatest shape coefficient for drift")


def even_snow(sheet: Sheet, rules: RuleSet) -> Term:
    mu_1 = _shape(sheet, rules, "mu_1", "snow.mu_1")
    return sheet.step("s", _load(sheet, rules, mu_1), "kN/m²", "Snow load on the roof", "EN 1991-1-3 (5.1)")


def heavier_slope_snow(sheet: Sheet, rules: RuleSet) -> Term:
    """The Swedish uneven case for a duopitch roof: one slope keeps the even load."""
    mu_5 = _shape(sheet, rules, "mu_5", "snow.mu_uneven")
    label = say("Snow load on the heavier slope")
    return sheet.step("s_high", _load(sheet, rules, mu_5), "kN/m²", label, "EN 1991-1-3 5.3.3")


def flat_roof_snow(sheet: Sheet, rules: RuleSet) -> Term:
    mu_flat = rules.term(sheet, "mu_flat", "snow.mu_1", rules["snow.mu_1"][0][1])
    label = say("Snow load on lower roofs and terraces")
    return sheet.step("s_flat", _load(sheet, rules, mu_flat), "kN/m²", label, "EN 1991-1-3 (5.1)")


def drifted_snow(sheet: Sheet, rules: RuleSet) -> Term:
    """On a roof beside a taller building, with snow of 2 kN/m³."""
    h, s_k = sheet[STEP_HEIGHT], sheet[GROUND_LOAD]
    mu_w_max = rules.term(sheet, "mu_w_max", "snow.mu_w_max")
    by_width = (sheet[UPPER_WIDTH] + sheet[LOWER_WIDTH]) / (2 * h)
    by_depth = where(s_k > 0, 2 * h / s_k, mu_w_max)
    mu_w = maximum(minimum(by_width, by_depth, mu_w_max), 0.8)
    mu_w = sheet.step("mu_w", mu_w, "", "Shape coefficient for drift", "EN 1991-1-3 (5.8)")
    sheet.step("l_s", minimum(maximum(2 * h, 5), 15), "m", "Length of the drift", "EN 1991-1-3 (5.9)")
    load = _load(sheet, rules, sheet[SLIDING] + mu_w)
    return sheet.step("s_drift", load, "kN/m²", "Snow load at the step", "EN 1991-1-3 (5.7)")


def _shape(sheet: Sheet, rules: RuleSet, symbol: str, table: str) -> Term:
    by_pitch = rules.interpolated(sheet, f"{symbol}_tab", table, sheet[PITCH])
    least = rules.term(sheet, "mu_ret", "snow.mu_retained")
    shape = where(sheet[RETAINED] > 0, maximum(by_pitch, least), by_pitch)
    return sheet.step(symbol, shape, "", "Snow shape coefficient", "EN 1991-1-3 5.3.2")


def _load(sheet: Sheet, rules: RuleSet, shape: Term) -> Term:
    return shape * rules.term(sheet, "C_e", "snow.C_e") * rules.term(sheet, "C_t", "snow.C_t") * sheet[GROUND_LOAD]
