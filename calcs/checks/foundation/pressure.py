"""Pressure under a footing against a stated limit, on the effective length. EN 1997-1:2004, 6.5.2.4 and annex D."""

from calcs.sheet import Quantity, Sheet, Term, maximum, ratio, where

WIDTH = Quantity("b", "m", "Width of the footing")
LENGTH = Quantity("l", "m", "Length of footing that shares the load")
LOAD = Quantity("N", "kN", "Vertical load on the soil")
MOMENT = Quantity("M", "kNm", "Moment along the footing")
DESIGN_LIMIT = Quantity("sigma_Rd", "kPa", "Design pressure of the soil")
ALLOWABLE_LIMIT = Quantity("sigma_allow", "kPa", "Allowable pressure, for unfactored loads")


def soil_pressure(sheet: Sheet) -> Term:
    N, M, length = sheet[LOAD], abs(sheet[MOMENT]), sheet[LENGTH]
    l_ef = where(N > 0, maximum(length - 2 * M / N, 0), where(M > 0, 0, length))
    l_ef = sheet.step("l_ef", l_ef, "m", "Effective length", "EN 1997-1 D.1")
    A = sheet.step("A_ef", sheet[WIDTH] * l_ef, "m²", "Effective area", "EN 1997-1 D.1")
    return sheet.step("sigma", where(A > 0, maximum(N, 0) / A, 0), "kPa", "Pressure on the soil", "EN 1997-1 6.5.2.4")


def check_pressure(sheet: Sheet, limit: Quantity) -> Term:
    soil_pressure(sheet)
    R = sheet.step("R", sheet[limit] * sheet["A_ef"], "kN", "Load that the soil may carry", "EN 1997-1 6.5.2.4")
    return sheet.conclude(ratio(maximum(sheet[LOAD], 0), R), "EN 1997-1 (6.1)")
