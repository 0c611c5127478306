"""Large areas and many floors are seldom fully loaded at once. EN 1991-1-1:2002, 6.3.1.2."""

from calcs.rules import RuleSet
from calcs.sheet import Array, Quantity, Sheet, Term, maximum, minimum, where
from calcs.words import say

REDUCIBLE = ("A", "B", "C", "D")


def imposed_reduction(sheet: Sheet, rules: RuleSet, category: str, floors: Array, area_m2: Array) -> Term:
    """The factor on a leading imposed load from `floors` floors of one category, each with at least `area_m2`."""
    source = say("take-down")
    n = sheet.given(Quantity(f"n_Q{category}", "", "Loaded floors of this category"), floors, source)
    A = sheet.given(Quantity(f"A_Q{category}", "m²", "Least area carried of any of those floors"), area_m2, source)
    psi_0 = rules.term(sheet, f"psi_0_Q{category}", f"psi_0.{category}")
    A_0 = rules.term(sheet, "A_0", "imposed.A_0")
    least = rules.term(sheet, f"alpha_min_Q{category}", f"imposed.alpha_A_min.{category}")

    alpha_n = where(n > 2, (2 + (n - 2) * psi_0) / n, 1)
    alpha_n = sheet.step(f"alpha_n_Q{category}", alpha_n, "", "Storey reduction", "EN 1991-1-1 (6.2)")
    alpha_A = where(A > 0, minimum(maximum(5 * psi_0 / 7 + A_0 / A, least), 1), 1)
    alpha_A = sheet.step(f"alpha_A_Q{category}", alpha_A, "", "Area reduction", "EN 1991-1-1 (6.1)")
    if rules[f"imposed.both_reductions.{category}"]:
        return maximum(alpha_n * alpha_A, rules.term(sheet, "alpha_least", "imposed.product_min"))
    return minimum(alpha_n, alpha_A)
