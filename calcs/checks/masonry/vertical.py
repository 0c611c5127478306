"""A wall or a pier under vertical load, at its top, middle and foot. EN 1996-1-1:2005, 5.5.1, 6.1.2 and annex G."""

from calcs.checks.masonry.quantities import LENGTH, THICKNESS
from calcs.checks.masonry.strength import design_strength
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, exp, maximum, minimum, ratio, sqrt, where
from calcs.words import say

HEIGHT = Quantity("h", "mm", "Clear height")
EFFECTIVE_THICKNESS = Quantity("t_ef", "mm", "Effective thickness")
RESTRAINT = Quantity("rho_2", "", "Height factor for the restraint at top and foot")
STIFFENED_EDGES = Quantity("edges", "", "Stiffened vertical edges")
STIFFENED_LENGTH = Quantity("l_stiff", "mm", "Length between the stiffened edges")
MODULUS_FACTOR = Quantity("K_E", "", "Modulus of elasticity over strength")
CREEP = Quantity("phi_inf", "", "Final creep coefficient")
CREEP_SLENDERNESS = Quantity("lambda_c", "", "Slenderness above which creep counts")
LENGTH_IN_USE = Quantity("Phi_l", "", "Share of the length that the in-plane moment leaves in use")
N_TOP = Quantity("N_top", "kN", "Design vertical load at the top")
N_MID = Quantity("N_mid", "kN", "Design vertical load at mid-height")
N_FOOT = Quantity("N_foot", "kN", "Design vertical load at the foot")
M_TOP = Quantity("M_top", "kNm", "Design moment across the wall at the top")
M_MID = Quantity("M_mid", "kNm", "Design moment across the wall at mid-height")
M_FOOT = Quantity("M_foot", "kNm", "Design moment across the wall at the foot")


def check_vertical(sheet: Sheet, rules: RuleSet) -> Term:
    resistances(sheet, rules)
    return conclude(sheet)


def resistances(sheet: Sheet, rules: RuleSet) -> None:
    t = sheet[THICKNESS]
    h_ef = sheet.step("h_ef", _height_factor(sheet) * sheet[HEIGHT], "mm", "Effective height", "EN 1996-1-1 (5.2)")
    slenderness = sheet.step("lambda_h", h_ef / sheet[EFFECTIVE_THICKNESS], "", "Slenderness", "EN 1996-1-1 5.5.1.4")
    e_init = sheet.step("e_init", h_ef / 450, "mm", "Initial eccentricity", "EN 1996-1-1 5.5.1.1")
    A = sheet.step("A", t * sheet[LENGTH] / 1000000, "m²", "Loaded area", "EN 1996-1-1 6.1.2.1")
    f_d = design_strength(sheet, rules)
    f_d = sheet.step(
        "f_d_A", where(A < 0.1, (0.7 + 3 * A) * f_d, f_d), "MPa", "Design strength for this area", "EN 1996-1-1 (6.3)"
    )
    N_0 = sheet.step(
        "N_Rd_0", 1000 * A * f_d, "kN", "Resistance to centric load, without buckling", "EN 1996-1-1 (6.2)"
    )
    sheet.fails_if(slenderness > 27, say("The slenderness is above 27 (EN 1996-1-1 5.5.1.4)."))
    sheet.needed_to_pass(A >= 0.04, say("A bearing section under 0.04 m² is outside the standard (EN 1996-1-1 8.1.3)."))

    for place, words, N, M in (("top", say("at the top"), N_TOP, M_TOP), ("foot", say("at the foot"), N_FOOT, M_FOOT)):
        e = maximum(_load_eccentricity(sheet, N, M) + e_init, 0.05 * t)
        e = sheet.step(f"e_{place}", e, "mm", say("Eccentricity {text}", text=words), "EN 1996-1-1 (6.5)")
        Phi = sheet.step(
            f"Phi_{place}",
            maximum(1 - 2 * e / t, 0),
            "",
            say("Reduction factor {text}", text=words),
            "EN 1996-1-1 (6.4)",
        )
        sheet.step(f"N_Rd_{place}", Phi * N_0, "kN", say("Design resistance {text}", text=words), "EN 1996-1-1 (6.2)")

    e_m = _load_eccentricity(sheet, N_MID, M_MID) + e_init
    e_m = sheet.step("e_m", e_m, "mm", "Eccentricity at mid-height from the loads", "EN 1996-1-1 (6.7)")
    phi_inf = rules.term(sheet, CREEP.symbol, "masonry.phi_inf")
    creeps = slenderness > rules.term(sheet, CREEP_SLENDERNESS.symbol, "masonry.lambda_c")
    e_k = where(creeps, 0.002 * phi_inf * slenderness * sqrt(t * e_m), 0)
    e_k = sheet.step("e_k", e_k, "mm", "Eccentricity from creep", "EN 1996-1-1 (6.8)")
    e_mk = sheet.step("e_mk", maximum(e_m + e_k, 0.05 * t), "mm", "Eccentricity at mid-height", "EN 1996-1-1 (6.6)")
    lambda_rel = sheet.step(
        "lambda_rel", slenderness / sqrt(sheet[MODULUS_FACTOR]), "", "Relative slenderness", "EN 1996-1-1 (G.4)"
    )
    u = maximum(lambda_rel - 0.063, 0) / (0.73 - 1.17 * minimum(e_mk / t, 0.5))
    u = sheet.step("u", u, "", "Buckling parameter", "EN 1996-1-1 (G.3)")
    Phi = maximum(1 - 2 * e_mk / t, 0) * exp(-(u**2) / 2)
    Phi = sheet.step("Phi_mid", Phi, "", "Reduction factor for buckling", "EN 1996-1-1 (G.1)")
    Phi = Phi * sheet[LENGTH_IN_USE] if LENGTH_IN_USE in sheet else Phi
    sheet.step("N_Rd_mid", Phi * N_0, "kN", "Design resistance at mid-height", "EN 1996-1-1 (6.2)")


def conclude(sheet: Sheet) -> Term:
    loads = {"top": sheet[N_TOP], "mid": sheet[N_MID], "foot": sheet[N_FOOT]}
    sheet.fails_if(minimum(*loads.values()) < 0, say("Masonry carries no tension."))
    return sheet.conclude(maximum(*(ratio(N, sheet[f"N_Rd_{at}"]) for at, N in loads.items())), "EN 1996-1-1 (6.1)")


def _load_eccentricity(sheet: Sheet, force: Quantity, moment: Quantity) -> Term:
    """A moment with no load to hold it is put at the face, where nothing resists."""
    N, M = sheet[force], abs(sheet[moment])
    return where(N > 0, 1000 * M / N, where(M > 0, sheet[THICKNESS] / 2, 0))


def _height_factor(sheet: Sheet) -> Term:
    t, h, clause = sheet[THICKNESS], sheet[HEIGHT], "EN 1996-1-1 5.5.1.2"
    is_eccentric = 1000 * abs(sheet[M_TOP]) > 0.25 * t * sheet[N_TOP]
    rho_2 = where(is_eccentric, maximum(sheet[RESTRAINT], 1), sheet[RESTRAINT])
    rho_2 = sheet.step("rho_2_ef", rho_2, "", "Height factor, given the eccentricity at the top", clause)
    if STIFFENED_EDGES not in sheet:
        return rho_2
    edges, length = sheet[STIFFENED_EDGES], sheet[STIFFENED_LENGTH]
    rho_3 = where(h <= 3.5 * length, rho_2 / (1 + (rho_2 * h / (3 * length)) ** 2), maximum(1.5 * length / h, 0.3))
    rho_3 = sheet.step("rho_3", rho_3, "", "Height factor with one stiffened edge", "EN 1996-1-1 (5.6), (5.7)")
    rho_4 = where(h <= 1.15 * length, rho_2 / (1 + (rho_2 * h / length) ** 2), 0.5 * length / h)
    rho_4 = sheet.step("rho_4", rho_4, "", "Height factor with two stiffened edges", "EN 1996-1-1 (5.8), (5.9)")
    rho_n = where((edges >= 2) & (length < 30 * t), rho_4, where((edges < 2) & (length < 15 * t), rho_3, rho_2))
    return sheet.step("rho_n", rho_n, "", "Height factor", clause)
