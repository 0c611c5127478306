"""Models of the strength of old brickwork, which are shown beside the standard's. Karlsson & Rosin (2018), 5.2.5."""

from calcs.checks.history.values import MPA_PER_KGF_CM2
from calcs.checks.masonry.quantities import MORTAR_STRENGTH, THICKNESS, UNIT_STRENGTH
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum
from calcs.words import say

PIER_HEIGHT = Quantity("h", "mm", "Height of the pier between its supports")
FRICTION = Quantity("mu", "", "Friction coefficient of the mortar")
COHESION = Quantity("c", "MPa", "Cohesion of the mortar")
BRICK_HEIGHTS_MM = (65, 75)
_DTI = "Karlsson & Rosin (2018) (5.1)"
_KREUGER = "Karlsson & Rosin (2018) (5.8)"
_DTI_RANGE_MPA = (5, 30)  # about what the thesis's bricks span; the source gives no range


def dti_strength(sheet: Sheet) -> Term:
    """Of the Danish Technological Institute, for old masonry whose mortar is untested."""
    f_b = sheet[UNIT_STRENGTH]
    f_k = maximum(0.75 * (0.625 * f_b**0.77 - 0.0015 * f_b**2), 0)
    return sheet.step("f_k_DTI", f_k, "MPa", "Strength by the Danish formula", _DTI)


def dti_with_joint(sheet: Sheet) -> Term:
    label = say("The same with a lengthwise joint")
    return sheet.step("f_k_DTI_j", 0.8 * sheet["f_k_DTI"], "MPa", label, "EN 1996-1-1 3.6.1.2")


def dti_mortar(sheet: Sheet) -> Term:
    f_m = (sheet["f_k_DTI"] / (0.55 * sheet[UNIT_STRENGTH] ** 0.7)) ** (1 / 0.3)
    label = say("Mortar strength with which the standard's formula gives the same")
    return sheet.step("f_m_DTI", f_m, "MPa", label, "Karlsson & Rosin (2018) (5.2)")


def kreuger_strength(sheet: Sheet, history: RuleSet, brick_height_mm: int) -> Term:
    """A pier's mean failure stress, slenderness included: never a characteristic strength."""
    f_m = sheet[MORTAR_STRENGTH] / MPA_PER_KGF_CM2
    f_m = sheet.step("f_m_kgf", f_m, "kgf/cm²", "Strength of the mortar in the formula's unit", _KREUGER)
    r, s = (history.term(sheet, symbol, f"history.kreuger.{symbol}.{brick_height_mm}") for symbol in "rs")
    f = sheet[UNIT_STRENGTH] * (6 + 0.1 * f_m) / (r + s * sheet[PIER_HEIGHT] / sheet[THICKNESS])
    return sheet.step("f_Kreuger", f, "MPa", "Mean failure stress of the pier", _KREUGER)


def lime_mortar_strength(sheet: Sheet) -> Term:
    """By Mohr and Coulomb, with √((1 + sin φ)/(1 − sin φ)) written in μ = tan φ."""
    clause, mu = "Karlsson & Rosin (2018) (5.3)–(5.5)", sheet[FRICTION]
    k = sheet.step("k", (mu + (1 + mu**2) ** 0.5) ** 2, "", "Ratio of the principal stresses at failure", clause)
    return sheet.derived(MORTAR_STRENGTH, 2 * sheet[COHESION] * k**0.5, clause)


def formula_warnings(fb_MPa: float, fm_MPa: float) -> list[str]:
    warnings = {
        say("The mortar is below M1, where the Swedish table is far lower than the formula."): fm_MPa < 1,
        say("The strengths lie above the formula's range, and are capped."): fb_MPa > 75
        or fm_MPa > min(20, 2 * fb_MPa),
    }
    return [text for text, applies in warnings.items() if applies]


def table_warnings(is_covered: bool) -> list[str]:
    return [] if is_covered else [say("The brick or the mortar is below the table's least class.")]


def dti_warnings(fb_MPa: float) -> list[str]:
    low, high = _DTI_RANGE_MPA
    text = say(
        "The brick is outside the {low:g}–{high:g} MPa for which the Danish formula was tried.", low=low, high=high
    )
    return [] if low <= fb_MPa <= high else [text]
