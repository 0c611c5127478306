"""Consequence classes, and a slab that bridges a lost length of wall. EN 1991-1-7:2006, annex A."""

from calcs.checks.concrete import shear, strips
from calcs.checks.concrete.bending import DEPTH, WIDTH
from calcs.checks.concrete.strips import LOAD, X, Y
from calcs.model.floor_details import ConsequenceClass
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, where

CLASSES: tuple[ConsequenceClass, ...] = ("1", "2a", "2b", "3")
STOREYS = Quantity("n", "", "Storeys")
STOREYS_BEFORE = Quantity("n_0", "", "Storeys before the extension")
LEAST_CLASS = Quantity("CC_min", "", "Least consequence class for this use (1, 2.1 for 2a, 2.2 for 2b, 3)")
GAP = Quantity("l_gap", "m", "Length of edge that loses its support")
WALL_LOAD = Quantity("p_Ed", "kN/m", "Load from above that this slab must carry over the gap")
BAND = Quantity("b_gap", "m", "Width of the strip that bridges the gap")
NUMBERS = dict(zip(CLASSES, (1.0, 2.1, 2.2, 3.0), strict=True))
METHOD = "EN 1991-1-7 A.4; Ekeröth & Ekman (2023) 6.8"


def classify(sheet: Sheet, rules: RuleSet) -> tuple[ConsequenceClass, ConsequenceClass]:
    """Before and after, for one building."""
    most_2a, most_2b = (rules.term(sheet, f"n_{name}", f"robustness.most_storeys.{name}") for name in ("2a", "2b"))
    least = sheet[LEAST_CLASS]

    def of(n: Term) -> Term:
        return maximum(least, where(n > most_2b, 3, where(n > most_2a, 2.2, 1)))

    clause, names = "EN 1991-1-7 tab. A.1", {number: name for name, number in NUMBERS.items()}
    before = sheet.step("CC_0", of(sheet[STOREYS_BEFORE]), "", "Consequence class before the extension", clause)
    after = sheet.step("CC", of(sheet[STOREYS]), "", "Consequence class", clause)
    return names[float(before.value)], names[float(after.value)]


def strip_moment(p: Term, q: Term, depth: Term, gap: Term, band: Term) -> Term:
    """In a simply supported strip under the wall above and a `depth` of floor."""
    return (p + q * depth) * gap**2 / (8 * band)


def check_bridging(sheet: Sheet, rules: RuleSet) -> Term:
    """x runs along the lost wall. Either the panel spans along it, or the strip takes the wall's place."""
    q_Rd = strips.panel_resistance(sheet, rules)
    q, p, gap, m_f = sheet[LOAD], sheet[WALL_LOAD], sheet[GAP], sheet["M_Rd_fx"]
    m_f = sheet[X.holes] * m_f if X.holes in sheet else m_f
    band = rules.term(sheet, BAND.symbol, "robustness.strip_width")
    reach = maximum(where(sheet[Y.ends] > 1, sheet[Y.span] / 2, 0), band)
    reach = sheet.step("c", reach, "m", "Depth of slab that the support carries", METHOD)
    m_wall = strip_moment(p, q, band, gap, band)
    m_wall = sheet.step("m_wall", m_wall, "kNm/m", "Moment in the strip under the wall above", METHOD)
    m_all = strip_moment(p, q, reach, gap, band)
    m_all = sheet.step("m_all", m_all, "kNm/m", "Moment in the strip if it also carries the slab's edge", METHOD)

    spanning = ratio(m_wall, m_f) + ratio(q, sheet["q_x"])
    replacing = ratio(m_all, m_f) + ratio(q, q_Rd)
    bending = where(
        sheet[X.ends] > 1, where(sheet[Y.ends] > 1, minimum(spanning, replacing), spanning), ratio(m_all, m_f)
    )
    V = sheet.step("V_Ed", (p + q * reach) * gap / (2 * band), "kN", "Design shear force", METHOD)
    utilisation = sheet.conclude(maximum(bending, ratio(V, _shear_resistance(sheet, rules))), METHOD)
    strips.require_ductility(sheet, utilisation)
    return utilisation


def _shear_resistance(sheet: Sheet, rules: RuleSet) -> Term:
    sheet.derived(shear.WEB_WIDTH, sheet[WIDTH], METHOD)
    sheet.derived(DEPTH, sheet[X.bottom_depth], METHOD)
    sheet.derived(shear.ANCHORED_STEEL, sheet[X.bottom_steel] / 2, "EN 1992-1-1 9.3.1.2(1)")
    return shear.without_links(sheet, rules)
