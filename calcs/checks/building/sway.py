"""Whether the sway of the building may be ignored. EN 1996-1-1:2005, 5.4."""

from calcs.loads.imperfections import TOTAL_HEIGHT
from calcs.sheet import Quantity, Sheet, Term, minimum, sqrt, where
from calcs.words import say

STOREYS = Quantity("n", "", "Number of storeys")
LOAD = Quantity("N_Ed", "kN", "Design vertical load at the base")
STIFFNESS = Quantity("EI", "kNm²", "Bending stiffness of all the walls in this direction")
BUCKLING_FACTOR = Quantity("alpha_cr", "", "Factor on the design load at which the building buckles")
SECOND_ORDER = say("The building sways too much for these forces; it needs a second-order analysis or stiffer bracing.")


def check_sway(sheet: Sheet) -> Term:
    n = sheet[STOREYS]
    index = sheet[TOTAL_HEIGHT] * sqrt(sheet[LOAD] / sheet[STIFFNESS])
    index = sheet.step("alpha", index, "", "Sway index", "EN 1996-1-1 5.4(2)")
    limit = sheet.step(
        "alpha_lim", where(n >= 4, 0.6, 0.2 + 0.1 * n), "", "Limit of the sway index", "EN 1996-1-1 5.4(2)"
    )
    if BUCKLING_FACTOR not in sheet:
        utilisation = sheet.conclude(index / limit, "EN 1996-1-1 5.4(2)")
        sheet.inconclusive_if(utilisation > 1, SECOND_ORDER)
        return utilisation
    # Nearer to buckling than a third, the cracking that the analysis leaves out would matter too much.
    alpha_cr = sheet[BUCKLING_FACTOR]
    utilisation = sheet.conclude(minimum(index / limit, 3 / alpha_cr), "EN 1996-1-1 5.4(1)")
    sheet.fails_if(alpha_cr <= 1, say("The building buckles under its own weight."))
    sheet.inconclusive_if(
        utilisation > 1, say("The building is too near buckling for an elastic second-order analysis.")
    )
    return utilisation
