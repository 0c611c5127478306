"""The whole building as a rigid body under horizontal load. EN 1990:2002, 6.4.2."""

from calcs.sheet import Quantity, Sheet, Term, maximum, ratio
from calcs.words import say

WEIGHT = Quantity("N", "kN", "Design weight of the building")
UPLIFT = Quantity("U", "kN", "Design uplift on the roof")
MOMENT = Quantity("M", "kNm", "Design moment about the centre of the base")
EDGE = Quantity("b", "m", "From the centre of the base to its leeward edge")
KERN = Quantity("k", "m", "From the centre of the base to the edge of its kern")


def check_overturning(sheet: Sheet) -> Term:
    b = sheet[EDGE]
    M_dst = sheet.step(
        "M_dst", maximum(sheet[MOMENT] + sheet[UPLIFT] * b, 0), "kNm", "Overturning moment", "EN 1990 6.4.2"
    )
    M_stb = sheet.step("M_stb", sheet[WEIGHT] * b, "kNm", "Stabilising moment", "EN 1990 6.4.2")
    return sheet.conclude(ratio(M_dst, M_stb), "EN 1990 (6.7)")


def check_contact(sheet: Sheet) -> Term:
    """Leaving the kern is no collapse, but the take-down presumes that the whole base stays down."""
    clause = "Ekeröth & Ekman (2023) 6.2"
    M_kern = (sheet[WEIGHT] - sheet[UPLIFT]) * sheet[KERN]
    M_kern = sheet.step("M_kern", M_kern, "kNm", "Moment at which the windward side lifts", clause)
    utilisation = sheet.conclude(ratio(maximum(sheet[MOMENT], 0), M_kern), clause)
    sheet.inconclusive_if(utilisation > 1, say("Part of the base lifts off; that needs an analysis with the soil."))
    return utilisation
