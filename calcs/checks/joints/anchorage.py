"""A metre of the joint under a roof or under added storeys. EN 1990:2002, 6.4.2; Ekeröth & Ekman (2023), 6.7."""

import numpy as np

from calcs.checks.joints import anchors
from calcs.checks.joints.anchors import SPACING, Demand, anchor_utilisation
from calcs.model.joint_details import AnchorBase
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, where
from calcs.words import say

UPLIFT = Quantity("u_Ed", "kN/m", "Design uplift on the joint")
WEIGHT = Quantity("g_Ed", "kN/m", "Design weight that holds the joint down")
SHEAR = Quantity("v_Ed", "kN/m", "Design shear in the joint")
CLAUSE = "Ekeröth & Ekman (2023) 6.7"
_NO_ANCHORS = say("Weight alone does not hold the joint; find out its anchors (anchorage).")


def net_uplift(sheet: Sheet) -> Term:
    return sheet.step("n_Ed", maximum(sheet[UPLIFT] - sheet[WEIGHT], 0), "kN/m", "Tension to be anchored", CLAUSE)


def check_anchorage(
    sheet: Sheet,
    rules: RuleSet,
    base: AnchorBase | None,
    *,
    has_friction: bool,
    is_solid: bool = False,
    demands: list[Demand] | None = None,
) -> Term:
    """Either weight and friction hold the joint, or the anchors take the net uplift and all the shear.

    The sheet holds the net uplift. `demands`: what else the anchors rest on.
    """
    g, v = sheet[WEIGHT], abs(sheet[SHEAR])
    by_anchors: Term | None = None
    own: list[Demand] = [(False, _NO_ANCHORS)]
    if base and SPACING in sheet:
        sheet.derived(anchors.TENSION, sheet["n_Ed"] * sheet[SPACING], CLAUSE)
        sheet.derived(anchors.SHEAR, v * sheet[SPACING], CLAUSE)
        by_anchors, own = anchor_utilisation(sheet, rules, base, is_solid=is_solid)
        own += demands or []
    needed = maximum(sheet[UPLIFT], 0)
    if has_friction:
        needed = needed + v / rules.term(sheet, "mu", "anchorage.mu")
    needed = sheet.step("g_req", needed, "kN/m", "Weight that would hold the joint without anchors", CLAUSE)
    stands = (g > 0) & (needed <= g)
    if not has_friction:
        stands = stands & (v <= 0)

    if by_anchors is None:
        for holds, reason in own:
            if holds is False:
                sheet.inconclusive_if(~stands.value, reason)
        return sheet.conclude(ratio(needed, g), CLAUSE)
    for holds, reason in own:
        sheet.needed_to_pass(stands.value | (holds.value if isinstance(holds, Term) else holds), reason)
    standing = minimum(needed / g, by_anchors) if np.isfinite(by_anchors.value).all() else needed / g
    return sheet.conclude(where(stands, standing, by_anchors), "EN 1992-4 7.2.3")
