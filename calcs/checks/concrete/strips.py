"""A slab panel by the strip method, with the load shared as its bars allow. EN 1992-1-1:2004, 5.6.2.

Hillerborg's method, as Ekeröth & Ekman (2023) 6.3 use it. Moments are per metre of width.
"""

from dataclasses import dataclass

from calcs.checks.concrete.bending import WIDTH, one_layer
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, ratio, sqrt, where
from calcs.words import say

LOAD = Quantity("q_Ed", "kN/m²", "Design load spread over the panel")
PLATE = Quantity("plate", "", "A rectangle carried on all four sides (1: yes)")
METHOD = "Ekeröth & Ekman (2023) 6.3; EN 1992-1-1 5.6.2"
_PLASTIC = "EN 1992-1-1 5.6.2"


@dataclass(frozen=True)
class Strip:
    """The inputs for the strips that run one way."""

    name: str
    span: Quantity
    ends: Quantity
    bottom_steel: Quantity
    bottom_depth: Quantity
    top_steel: tuple[Quantity, Quantity]
    top_depth: Quantity
    holds: tuple[Quantity, Quantity]
    holes: Quantity
    concentrated: Quantity


def _strip(name: str) -> Strip:
    top, hold = say("Area of the top bars"), say("Most hogging that the floor beyond the support can hold")
    return Strip(
        name,
        Quantity(f"l_{name}", "m", "Span of the strips"),
        Quantity(f"n_{name}", "", "Ends at which the strips are carried"),
        Quantity(f"A_f{name}", "mm²", "Area of the bottom bars"),
        Quantity(f"d_f{name}", "mm", "Effective depth of the bottom bars"),
        (Quantity(f"A_s1{name}", "mm²", top), Quantity(f"A_s2{name}", "mm²", top)),
        Quantity(f"d_s{name}", "mm", "Effective depth of the top bars"),
        (Quantity(f"m_h1{name}", "kNm/m", hold), Quantity(f"m_h2{name}", "kNm/m", hold)),
        Quantity(f"k_h{name}", "", "Share of the strength that the holes leave"),
        Quantity(f"m_P{name}_Ed", "kNm/m", "Free moment from concentrated loads, if these strips carry them"),
    )


X, Y = STRIPS = (_strip("x"), _strip("y"))


def check_panel(sheet: Sheet, rules: RuleSet) -> Term:
    q_Rd = panel_resistance(sheet, rules)
    q_Rd_yield = where(sheet[PLATE] > 0, maximum(sheet["q_lines"], q_Rd), q_Rd)
    spread, pressed = ratio(sheet[LOAD], q_Rd), _concentrated(sheet)
    utilisation = spread if pressed is None else spread + pressed
    utilisation = sheet.conclude(utilisation, METHOD)

    at_best = ratio(sheet[LOAD], q_Rd_yield)
    at_best = at_best if pressed is None else at_best + pressed * where(sheet[PLATE] > 0, 0.5, 1)
    reason = say("The strips do not carry the load, but yield lines may; the slab needs a finer analysis.")
    sheet.inconclusive_if((utilisation > 1) & (at_best <= 1), reason)
    require_ductility(sheet, utilisation)
    return utilisation


def panel_resistance(sheet: Sheet, rules: RuleSet) -> Term:
    b = sheet.given(WIDTH, 1000, METHOD)
    loads = []
    for strip in STRIPS:
        n, ends, length = strip.name, sheet[strip.ends], sheet[strip.span]
        _, m_f = one_layer(sheet, rules, b, sheet[strip.bottom_depth], sheet[strip.bottom_steel], f"_f{n}")
        for i, (steel, hold) in enumerate(zip(strip.top_steel, strip.holds, strict=True), 1):
            _, m_top = one_layer(sheet, rules, b, sheet[strip.top_depth], sheet[steel], f"_s{i}{n}")
            m_s = where(ends > 1, minimum(m_top, 2 * m_f), m_top)
            m_s = minimum(m_s, sheet[hold]) if hold in sheet else m_s
            sheet.step(f"m_s{i}{n}", m_s, "kNm/m", "Support moment counted", _PLASTIC)
        m_1, m_2 = sheet[f"m_s1{n}"], sheet[f"m_s2{n}"]
        q = where(ends > 1, span_load(length, m_f, m_1, m_2), where(ends > 0, 2 * maximum(m_1, m_2) / length**2, 0))
        q = sheet[strip.holes] * q if strip.holes in sheet else q
        loads.append(sheet.step(f"q_{n}", q, "kN/m²", "Load that these strips can carry alone", METHOD))
    return shared_load(sheet, *loads)


def span_load(length: Term, m_f: Term, m_1: Term, m_2: Term) -> Term:
    """The even load at which a strip reaches its field moment and both support moments."""
    return 2 * (sqrt(m_f + m_1) + sqrt(m_f + m_2)) ** 2 / length**2


def shared_load(sheet: Sheet, q_x: Term, q_y: Term) -> Term:
    """The better of two ways to share the load: crossing strips that each take a part of it everywhere; or lines
    from the corners that give each part of the panel to one edge, with 4/3 of the mean moments in the middle strips.
    """
    q_main = sheet.step("q_main", maximum(q_x, q_y), "kN/m²", "Load that the stronger strips carry", METHOD)
    r = where(q_main <= 0, 0, minimum(q_x, q_y) / q_main)
    r = sheet.step("r", r, "", "Ratio of the weaker strips to the stronger", METHOD)
    q_line = 3 * q_main / (sqrt(3 + r) - sqrt(r)) ** 2
    q_line = sheet.step("q_lines", q_line, "kN/m²", "Load at which the mean moments reach the resistances", METHOD)
    q_Rd = where(sheet[PLATE] > 0, maximum(q_x + q_y, 3 * q_line / 4), q_x + q_y)
    return sheet.step("q_Rd", q_Rd, "kN/m²", "Design resistance to an even load", METHOD)


def edge_moment(q: Term, depth: Term, length: Term, ridge: Term) -> Term:
    """Field plus support moment in the middle strips, from the trapezium of slab that one edge carries."""
    return 4 * q * depth**2 * (length + 2 * ridge) / (18 * length)


def require_ductility(sheet: Sheet, utilisation: Term) -> None:
    """Supports yield first. One with a deep compression zone may shed no more than EN 1992-1-1 5.5(4) allows."""
    reason = say("The slab has too much steel for its concrete to redistribute moments; it needs an elastic analysis.")
    for strip, other in (STRIPS, STRIPS[::-1]):
        n = strip.name
        is_determinate = (sheet[f"m_s1{n}"] + sheet[f"m_s2{n}"] <= 0) & (sheet[f"q_{other.name}"] <= 0)
        lasts = (sheet[f"x_f{n}"] <= 0.45 * sheet[strip.bottom_depth]) | is_determinate | (utilisation <= 0.5)
        for end in (f"s1{n}", f"s2{n}"):
            m_s, depth = sheet[f"m_{end}"], sheet[f"x_{end}"] / sheet[strip.top_depth]
            elastic = 2 * utilisation * (sheet[f"M_Rd_f{n}"] + m_s) / 3
            lasts &= (m_s <= 0) | (depth <= 0.25) | (sheet[f"M_Rd_{end}"] >= minimum(0.44 + 1.25 * depth, 1) * elastic)
        matters = (sheet[strip.ends] > 1) & (utilisation <= 1)
        sheet.needed_to_pass(~matters.value | lasts.value, reason)


def _concentrated(sheet: Sheet) -> Term | None:
    """Carried by the better direction alone. Two sets of moments in equilibrium may be added, and so may their uses."""
    if X.concentrated not in sheet:
        return None
    uses = []
    for strip in STRIPS:
        n, ends = strip.name, sheet[strip.ends]
        m_1, m_2 = sheet[f"m_s1{n}"], sheet[f"m_s2{n}"]
        m = where(ends > 1, sheet[f"M_Rd_f{n}"] + minimum(m_1, m_2), where(ends > 0, maximum(m_1, m_2), 0))
        m = sheet[strip.holes] * m if strip.holes in sheet else m
        m = sheet.step(f"m_Rd_P{n}", m, "kNm/m", "Resistance to the free moment", METHOD)
        uses.append((m, ratio(maximum(sheet[strip.concentrated], 0), m)))
    (m_x, by_x), (m_y, by_y) = uses
    use = where(m_x <= 0, where(m_y <= 0, 0, by_y), where(m_y <= 0, by_x, minimum(by_x, by_y)))
    return sheet.step("eta_P", use, "", "Share of the strength that concentrated loads use", METHOD)
