"""A strip of slab that couples two piers across an opening, by its bottom bars alone."""

from calcs.checks.concrete import bending
from calcs.checks.masonry.links import RESISTANCE, SPAN
from calcs.rules import RuleSet
from calcs.sheet import Sheet, Term, maximum


def coupling_resistance(sheet: Sheet, rules: RuleSet) -> Term:
    """Sagging at one jamb and hinged at the other. A span under five depths counts as that, so shear cannot govern."""
    M_Rd = bending.bending_resistance(sheet, rules)
    return sheet.derived(RESISTANCE, 1000 * M_Rd / maximum(sheet[SPAN], 5 * sheet[bending.DEPTH]), "EN 1996-1-1 5.5.3")
