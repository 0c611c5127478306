"""Compressive strength of masonry. EN 1996-1-1:2005, 3.6.1.2."""

from calcs.checks.masonry.quantities import MORTAR_STRENGTH, PARTIAL_FACTOR, STRENGTH, UNIT_STRENGTH
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, minimum, where

LENGTHWISE_JOINT = Quantity("joint", "", "A mortar joint runs lengthwise in the wall (1: yes)")
CONSTANT = Quantity("K", "", "Strength constant")
UNIT_EXPONENT = Quantity("alpha", "", "Exponent of the unit strength")
MORTAR_EXPONENT = Quantity("beta", "", "Exponent of the mortar strength")
CLAUSE = "EN 1996-1-1 3.6.1.2"


def constant_key(unit: str, group: int, mortar: str) -> str:
    return f"masonry.K.{mortar}.{unit}_{group}"


def strength_by_formula(sheet: Sheet, rules: RuleSet, unit: str, group: int, mortar: str) -> Term:
    is_thin = mortar == "thin"
    is_perforated = is_thin and unit == "clay" and group in (2, 3)
    K = rules.term(sheet, CONSTANT.symbol, constant_key(unit, group, mortar))
    K = sheet.step(
        "K_j", where(sheet[LENGTHWISE_JOINT] > 0, 0.8 * K, K), "", "Constant after the lengthwise joint", CLAUSE
    )
    alpha = rules.term(sheet, "alpha", "masonry.alpha.thin_perforated" if is_perforated else f"masonry.alpha.{mortar}")
    f_b = minimum(sheet[UNIT_STRENGTH], 50 if is_thin else 75)
    f_b = sheet.step("f_b_ef", f_b, "MPa", "Unit strength that may be counted", CLAUSE)
    if MORTAR_STRENGTH not in sheet:
        return K * f_b**alpha
    beta = rules.term(sheet, "beta", f"masonry.beta.{mortar}")
    f_m = sheet.step(
        "f_m_ef", minimum(sheet[MORTAR_STRENGTH], 20, 2 * f_b), "MPa", "Mortar strength that may be counted", CLAUSE
    )
    return K * f_b**alpha * f_m**beta


def design_strength(sheet: Sheet, rules: RuleSet) -> Term:
    gamma_M = rules.term(sheet, PARTIAL_FACTOR.symbol, "masonry.gamma_M")
    return sheet.step("f_d", sheet[STRENGTH] / gamma_M, "MPa", "Design compressive strength", "EN 1996-1-1 2.4.1")
