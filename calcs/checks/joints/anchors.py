"""One anchor under tension and shear. EN 1992-4:2018, 7.2; Ekeröth & Ekman (2023), 6.7."""

from calcs.model.joint_details import AnchorBase
from calcs.rules import RuleSet
from calcs.sheet import Array, Quantity, Sheet, Term, maximum, minimum, ratio, sqrt, where
from calcs.words import say

TENSION = Quantity("N_Ed", "kN", "Design tension in one anchor")
SHEAR = Quantity("V_Ed", "kN", "Design shear in one anchor")
SPACING = Quantity("s", "m", "Spacing of the anchors")
BASE_TENSION = Quantity("N_Rd_b", "kN", "Design resistance of an anchor in its base, in tension")
BASE_SHEAR = Quantity("V_Rd_b", "kN", "Design resistance of an anchor in its base, in shear")
AREA = Quantity("A_s", "mm²", "Stressed area of an anchor")
ULTIMATE = Quantity("f_uk", "MPa", "Tensile strength of the anchor's steel")
YIELD = Quantity("f_yk", "MPa", "Yield strength of the anchor's steel")
DIAMETER = Quantity("d", "mm", "Diameter of an anchor")
EMBEDMENT = Quantity("h_ef", "mm", "Embedment of an anchor")
CONCRETE = Quantity("f_ck", "MPa", "Compressive strength of the concrete around the anchor")
WALL_THICKNESS = Quantity("t", "mm", "Thickness of the wall that holds the anchor")
WALL_WEIGHT = Quantity("gamma_w", "kN/m³", "Weight of the masonry that holds the anchor")
# The keys of the building file and of the calculators.
KEYS = {
    **{"spacing_m": SPACING, "tension_kN": BASE_TENSION, "shear_kN": BASE_SHEAR, "As_mm2": AREA},
    **{"fuk_MPa": ULTIMATE, "fyk_MPa": YIELD, "d_mm": DIAMETER, "embedment_mm": EMBEDMENT, "fck_MPa": CONCRETE},
}
Demand = tuple[Term | Array | bool, str]  # what must hold for the anchors to pass, and the reason if it does not


def anchor_utilisation(
    sheet: Sheet, rules: RuleSet, base: AnchorBase, *, is_solid: bool
) -> tuple[Term | None, list[Demand]]:
    """The worst of the modes that can be computed."""
    s, N, V = sheet[SPACING], sheet[TENSION], abs(sheet[SHEAR])
    modes = [_steel(sheet, N, V)] if AREA in sheet and ULTIMATE in sheet else []
    demands: list[Demand] = [(s <= 2, say("Anchors over 2 m apart bend what they hold, which is not checked."))]
    if base != "timber" and EMBEDMENT in sheet:
        demands.append((sheet[EMBEDMENT] >= 40, say("An embedment under 40 mm is outside EN 1992-4.")))
    if BASE_TENSION in sheet and BASE_SHEAR in sheet:
        shares = [where(F > 0, ratio(F, sheet[R]), 0) for F, R in ((N, BASE_TENSION), (V, BASE_SHEAR))]
        in_concrete = (shares[0] ** 1.5 + shares[1] ** 1.5) ** (2 / 3)  # EN 1992-4 (7.55)
        modes.append(in_concrete if base == "concrete" else shares[0] + shares[1])
    else:
        reason = say("Find out the anchors' resistance in their base (tension_kN, shear_kN), by tests or an approval.")
        demands.append((False, reason))
    if base == "concrete":
        reason = say("The anchors must be shown to stand at least three embedments apart (embedment_mm).")
        demands.append((EMBEDMENT in sheet and 1000 * s >= 3 * sheet[EMBEDMENT], reason))
    elif base == "brick":
        demands.append((is_solid, say("Anchors hold in solid brick only; find out if it is (solid_brick).")))
        if EMBEDMENT in sheet and WALL_THICKNESS in sheet and WALL_WEIGHT in sheet:
            modes.append(ratio(N, _wedge(sheet, rules)))
        else:
            demands.append((False, say("Find out the anchors' embedment, and the wall's thickness and weight.")))
    return (maximum(*modes) if modes else None), demands


def _steel(sheet: Sheet, N: Term, V: Term) -> Term:
    """Shear without a lever arm."""
    if YIELD not in sheet:
        sheet.given(YIELD, 0.6 * sheet[ULTIMATE].value, say("cautious default"), basis="assumed")
    f_uk, f_yk, clause = sheet[ULTIMATE], maximum(sheet[YIELD], 1), "EN 1992-4 tab. 4.1"
    gamma_N = maximum(1.2 * f_uk / f_yk, 1.4)
    gamma_N = sheet.step("gamma_Ms_N", gamma_N, "", "Partial factor for an anchor in tension", clause)
    gamma_V = where((f_uk <= 800) & (f_yk <= 0.8 * f_uk), maximum(f_uk / f_yk, 1.25), maximum(f_uk / f_yk, 1.5))
    gamma_V = sheet.step("gamma_Ms_V", gamma_V, "", "Partial factor for an anchor in shear", clause)
    k = where(f_uk <= 500, 0.6, 0.5)
    reliefs = [sheet[EMBEDMENT] >= 5 * sheet[DIAMETER]] if EMBEDMENT in sheet and DIAMETER in sheet else []
    reliefs += [sheet[CONCRETE] >= 20] if CONCRETE in sheet else []
    k = k * (where(reliefs[0] if len(reliefs) == 1 else reliefs[0] | reliefs[1], 1, 0.8) if reliefs else 0.8)
    k = sheet.step("k_V", k, "", "Shear factor, lower for a short anchor in weak concrete", "EN 1992-4 7.2.2.3.1")
    N_Rd = sheet[AREA] * f_uk / gamma_N / 1000
    N_Rd = sheet.step("N_Rd_s", N_Rd, "kN", "Design resistance of the anchor's steel in tension", "EN 1992-4 7.2.1.3")
    V_Rd = k * sheet[AREA] * f_uk / gamma_V / 1000
    V_Rd = sheet.step("V_Rd_s", V_Rd, "kN", "Design resistance of the anchor's steel in shear", "EN 1992-4 (7.34)")
    return sqrt(ratio(N, N_Rd) ** 2 + ratio(V, V_Rd) ** 2)  # EN 1992-4 (7.54)


def _wedge(sheet: Sheet, rules: RuleSet) -> Term:
    """The masonry within 45° of the anchor's foot, less what its neighbours lift."""
    depth, clause = sheet[EMBEDMENT] / 1000, "Ekeröth & Ekman (2023) 6.7.1"
    b = sheet.step("b_w", minimum(sheet[SPACING], 2 * depth), "m", "Width of the wedge that an anchor lifts", clause)
    G = sheet[WALL_WEIGHT] * sheet[WALL_THICKNESS] / 1000 * b * (depth - b / 4)
    G = sheet.step("G_w", G, "kN", "Weight of that wedge", clause)
    return rules.term(sheet, "gamma_G_w", "equ.gamma_G_inf") * G
