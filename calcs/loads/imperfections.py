"""The unintended lean of the building. EN 1996-1-1:2005, 5.3."""

from calcs.sheet import Quantity, Sheet, Term, sqrt

TOTAL_HEIGHT = Quantity("h_tot", "m", "Total height of the structure")


def tilt(sheet: Sheet) -> Term:
    return sheet.step("nu", 1 / (100 * sqrt(sheet[TOTAL_HEIGHT])), "rad", "Tilt", "EN 1996-1-1 5.3(2)")
