"""Whether the sway of the building may be ignored. EN 1996-1-1:2005, 5.4."""

from calcs.loads.imperfections import TOTAL_HEIGHT
from calcs.sheet import Quantity, Sheet, Term, sqrt, where
from calcs.words import say

STOREYS = Quantity("n", "", "Number of storeys")
LOAD = Quantity("N_Ed", "kN", "Design vertical load at the base")
STIFFNESS = Quantity("EI", "kNm²", "Bending stiffness of all the walls in this direction")
SECOND_ORDER = say("The building sways too much for first-order forces; it needs a second-order analysis.")


def check_sway(sheet: Sheet) -> Term:
    n = sheet[STOREYS]
    index = sheet[TOTAL_HEIGHT] * sqrt(sheet[LOAD] / sheet[STIFFNESS])
    index = sheet.step("alpha", index, "", "Sway index", "EN 1996-1-1 5.4(2)")
    limit = sheet.step(
        "alpha_lim", where(n >= 4, 0.6, 0.2 + 0.1 * n), "", "Limit of the sway index", "EN 1996-1-1 5.4(2)"
    )
    utilisation = sheet.conclude(index / limit, "EN 1996-1-1 5.4(2)")
    sheet.inconclusive_if(utilisation > 1, SECOND_ORDER)
    return utilisation
