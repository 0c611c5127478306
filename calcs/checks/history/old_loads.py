"""The take-down of an original code: loads summed with no factors, against an allowable stress."""

from calcs.checks.history.values import MPA_PER_KGF_CM2
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, where

DEAD = Quantity("G", "kN", "Dead load on the stretch")
FLOORS = Quantity("A_floors", "m²", "Area of dwellings and offices that it carries, on all floors")
LARGEST_FLOOR = Quantity("A_max", "m²", "The most of that, or of an attic, on one floor")
ATTIC = Quantity("A_attic", "m²", "Area of attic that it carries")
ATTIC_LOAD = Quantity("q_attic", "kN/m²", "Imposed load on the attic")
OTHER = Quantity("Q_other", "kN", "Imposed load that is taken as stated")
ROOF = Quantity("A_roof", "m²", "Area of roof that it carries")
SNOW = Quantity("s_old", "kN/m²", "Snow load of the original code")
TODAYS_SNOW = Quantity("s_today", "kN/m²", "Today's snow load on the roof")
WIDTH = Quantity("b", "m", "Thickness of the wall, or width of the footing")
LENGTH = Quantity("l", "m", "Length of the stretch")
ALLOWABLE = Quantity("sigma_allow", "kPa", "Allowable stress")
STATED_ALLOWABLE = Quantity("f_allow", "MPa", "Allowable stress, as stated")
SLENDERNESS = Quantity("lambda_p", "", "Height over the least side of the section")
HALVED_ABOVE = Quantity("lambda_half", "", "Slenderness above which the allowable stress is halved")
_BABS = "BABS 46; Ekeröth & Ekman (2023) 5.1.1"
_1880S = "Karlsson & Rosin (2018) fig. 4.4"
_ALTERATION = "Karlsson & Rosin (2018) 4.6.3"


def babs46_imposed(sheet: Sheet, history: RuleSet) -> Term:
    """A quarter of each floor's load, but in all no less than one full floor."""
    full, reduced, least = (
        history.term(sheet, symbol, f"history.babs46.{key}")
        for symbol, key in (("q_floor", "floor"), ("q_red", "reduced"), ("q_attic_min", "attic"))
    )
    attic = maximum(sheet[ATTIC_LOAD], least) * sheet[ATTIC]
    attic = sheet.step("Q_attic", attic, "kN", "Imposed load from the attic", _BABS)
    floor = minimum(full * sheet[LARGEST_FLOOR], attic + full * sheet[FLOORS])
    floor = sheet.step("Q_min", floor, "kN", "Least imposed load in a take-down", _BABS)
    Q = maximum(attic + reduced * sheet[FLOORS], floor) + sheet[OTHER]
    return sheet.step("Q", Q, "kN", "Imposed load by the original code", _BABS)


def old_snow(sheet: Sheet, *, is_altered: bool) -> Term:
    """A load that has since been raised takes today's value where the building is altered."""
    if SNOW not in sheet:
        s = sheet[TODAYS_SNOW]
    else:
        s = maximum(sheet[SNOW], sheet[TODAYS_SNOW]) if is_altered else sheet[SNOW]
    return sheet.step("S", s * sheet[ROOF], "kN", "Snow on the stretch", _ALTERATION if is_altered else clause(sheet))


def old_stress(sheet: Sheet, imposed: Term, snow: Term) -> Term:
    N = sheet.step("N_old", sheet[DEAD] + imposed + snow, "kN", "Load by the original code", clause(sheet))
    sigma = N / (sheet[WIDTH] * sheet[LENGTH])
    return sheet.step("sigma_old", sigma, "kPa", "Stress by the original code", clause(sheet))


def allowable_stress(sheet: Sheet, history: RuleSet, work: str | None) -> Term:
    """The stated one, or else that of the 1880s for this kind of work. Halved in a slender pier."""
    if STATED_ALLOWABLE in sheet:
        sigma = 1000 * sheet[STATED_ALLOWABLE]
    else:
        sigma = 1000 * (MPA_PER_KGF_CM2 * history.term(sheet, "sigma_1880", f"history.allowable.{work}"))
    if HALVED_ABOVE in sheet:
        sigma = where(sheet[SLENDERNESS] > sheet[HALVED_ABOVE], sigma / 2, sigma)
    return sheet.derived(ALLOWABLE, sigma, _1880S)


def conclude(sheet: Sheet) -> Term:
    return sheet.conclude(ratio(maximum(sheet["sigma_old"], 0), sheet[ALLOWABLE]), clause(sheet))


def clause(sheet: Sheet) -> str:
    return _BABS if FLOORS in sheet else _1880S
