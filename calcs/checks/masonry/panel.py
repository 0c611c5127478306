"""A wall as a plate under wind. EN 1996-1-1:2005, 5.5.5, 6.3.1 and annex E."""

from calcs.checks.masonry.panel_coefficient import EDGES, moment_coefficient
from calcs.checks.masonry.quantities import LENGTH
from calcs.checks.masonry.vertical import HEIGHT
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, where

WIND = Quantity("W_Ed", "kPa", "Design wind pressure across the wall")
COEFFICIENT = Quantity("alpha_2", "", "Bending moment coefficient")
WORK_ALONG = Quantity("k_1", "", "Sum of rotation times horizontal length of the yield lines")
WORK_ALONG_LOADED = Quantity("k_1N", "", "Its part that lies in piers, under vertical load")
WORK_ACROSS = Quantity("k_2", "", "Sum of rotation times vertical length of the yield lines")
SWEPT = Quantity("V_w", "m²", "Volume swept by a unit deflection")
_ALONG = Quantity("M_Ed1", "kNm/m", "Design moment along the bed joints")
_ACROSS = Quantity("M_Ed2", "kNm/m", "Design moment across the bed joints")
_MOMENTS = "EN 1996-1-1 5.5.5"
CLAUSE = "EN 1996-1-1 (6.14)"


def check_panel(sheet: Sheet, support: str) -> Term:
    """A panel without openings, whose moments of resistance are on the sheet."""
    W, M_Rd1, M_Rd2 = abs(sheet[WIND]), sheet["M_Rd1"], sheet["M_Rd2"]
    mu = sheet.step("mu", where(M_Rd2 > 0, M_Rd1 / M_Rd2, 1), "", "Orthogonal ratio", _MOMENTS)
    if support in EDGES:
        mu = sheet.step("mu_ef", maximum(minimum(mu, 1), 0), "", "Orthogonal ratio, at most 1", _MOMENTS)
        if COEFFICIENT not in sheet:
            sheet.derived(COEFFICIENT, moment_coefficient(sheet, support, mu), "EN 1996-1-1 annex E")
        M_2 = sheet.derived(_ACROSS, sheet[COEFFICIENT] * W * (sheet[LENGTH] / 1000) ** 2, "EN 1996-1-1 (5.18)")
        M_1 = sheet.derived(_ALONG, mu * M_2, "EN 1996-1-1 (5.17)")
        return sheet.conclude(maximum(ratio(M_1, M_Rd1), ratio(M_2, M_Rd2)), CLAUSE)
    if support == "horizontal":
        M_2 = sheet.derived(_ACROSS, W * (sheet[LENGTH] / 1000) ** 2 / 8, _MOMENTS)
        return sheet.conclude(ratio(M_2, M_Rd2), CLAUSE)
    M_1 = sheet.derived(_ALONG, W * (sheet[HEIGHT] / 1000) ** 2 / (8 if support == "vertical" else 2), _MOMENTS)
    return sheet.conclude(ratio(M_1, M_Rd1), CLAUSE)


def collapse_pressure(sheet: Sheet) -> Term:
    """Of the mechanism on the sheet, by virtual work. Only the piers have the help of the vertical load."""
    k_1, k_1N = sheet[WORK_ALONG], sheet[WORK_ALONG_LOADED]
    work = k_1N * sheet["M_Rd1"] + (k_1 - k_1N) * sheet["f_xd1"] * sheet["Z"] / 1000
    work = work + sheet[WORK_ACROSS] * sheet["M_Rd2"]
    return sheet.step("W_Rd", work / sheet[SWEPT], "kPa", "Pressure that the wall resists", _MOMENTS)


def facing_collapse_pressure(sheet: Sheet) -> Term:
    """The ties make the facing follow the same mechanism."""
    work = sheet[WORK_ALONG] * sheet["M_Rd1_f"] + sheet[WORK_ACROSS] * sheet["M_Rd2_f"]
    return sheet.step("W_Rd_f", work / sheet[SWEPT], "kPa", "Pressure that the facing resists", "EN 1996-1-1 6.3.1(6)")
