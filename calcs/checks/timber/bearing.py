"""Timber in compression across the grain. EN 1995-1-1:2004 with A1, 6.1.5."""

from typing import Literal

from calcs.checks.timber.beam import WIDTH
from calcs.checks.timber.material import BEARING_STRENGTH, Product, design_strength
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, minimum, ratio

Support = Literal["other", "continuous", "discrete"]
CONTACT_LENGTH = Quantity("l_b", "mm", "Contact length along the grain")
FREE_BEFORE = Quantity("a_1", "mm", "Timber free to share the load on one side")
FREE_AFTER = Quantity("a_2", "mm", "Timber free to share the load on the other side")
FORCE = Quantity("F_Ed", "kN", "Design force on the bearing")
_FACTOR = Quantity("k_c90", "", "Factor for the kind of bearing")
_FACTORS = {"continuous": {"solid": 1.25, "glulam": 1.5}, "discrete": {"solid": 1.5, "glulam": 1.75}}
_CLAUSE = "EN 1995-1-1 6.1.5"


def check_bearing(sheet: Sheet, rules: RuleSet, product: Product = "solid", support: Support = "other") -> Term:
    l_b = sheet[CONTACT_LENGTH]
    A_ef = sheet[WIDTH] * (l_b + minimum(30, l_b, sheet[FREE_BEFORE]) + minimum(30, l_b, sheet[FREE_AFTER]))
    A_ef = sheet.step("A_ef", A_ef, "mm²", "Effective contact area", _CLAUSE)
    k_c90 = sheet.given(_FACTOR, _FACTORS.get(support, {}).get(product, 1.0), _CLAUSE)
    f_c90d = design_strength(sheet, rules, product, sheet[BEARING_STRENGTH])
    f_c90d = sheet.step("f_c90d", f_c90d, "MPa", "Design strength across the grain", "EN 1995-1-1 (2.14)")
    sigma = 1000 * abs(sheet[FORCE]) / A_ef
    sigma = sheet.step("sigma_c90d", sigma, "MPa", "Design stress across the grain", "EN 1995-1-1 (6.4)")
    return sheet.conclude(ratio(sigma, k_c90 * f_c90d), "EN 1995-1-1 (6.3)")
