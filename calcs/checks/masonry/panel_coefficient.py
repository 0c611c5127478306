"""The coefficient of EN 1996-1-1:2005 annex E, from the straight yield lines that its tables rest on.

Dividing the height by √μ turns the panel into one of equal strength both ways (Johansen). Lengths are in units of
the panel's length, so a moment under unit pressure is the coefficient. Each pattern is taken at its worst.
"""

from calcs.checks.masonry.quantities import LENGTH
from calcs.checks.masonry.vertical import HEIGHT
from calcs.sheet import Quantity, Sheet, Term, maximum, minimum, sqrt
from calcs.words import say

# Top, bottom, left, right: free (0), simply supported (s) or fixed (f).
EDGES = {
    **{"A": "0sss", "B": "0ssf", "C": "0sff", "D": "0fff"},
    **{"E": "ssss", "F": "sssf", "G": "ssff", "H": "sfff", "I": "ffff"},
    **{"J": "sss0", "K": "ssf0", "L": "sff0"},
}
_FIXED = (
    Quantity("i_top", "", "The top edge is fixed (1: yes)"),
    Quantity("i_foot", "", "The bottom edge is fixed (1: yes)"),
    Quantity("i_left", "", "The left edge is fixed (1: yes)"),
    Quantity("i_right", "", "The right edge is fixed (1: yes)"),
)
_CLAUSE = "EN 1996-1-1 annex E"


def moment_coefficient(sheet: Sheet, support: str, mu: Term) -> Term:
    source = say("support {id}", id=support)
    top, foot, left, right = (
        None if edge == "0" else sheet.given(quantity, edge == "f", source)
        for quantity, edge in zip(_FIXED, EDGES[support], strict=True)
    )
    assert foot is not None and left is not None
    r = sheet[HEIGHT] / sheet[LENGTH] / sqrt(maximum(mu, 1e-06))
    r = sheet.step("r", r, "", "Height over length of the panel with equal strength both ways", _CLAUSE)
    if top is None:
        assert right is not None
        return _three_edges(sheet, 1, r, _restraint(left, right), foot)
    if right is None:
        return _three_edges(sheet, r, 1, _restraint(top, foot), left)
    l_r = sheet.step("l_r", 2 / _restraint(left, right), "", "Length of the equal, simply supported panel", _CLAUSE)
    h_r = sheet.step("h_r", 2 * r / _restraint(top, foot), "", "Height of the equal, simply supported panel", _CLAUSE)
    shape = sheet.step("r_r", minimum(l_r, h_r) / maximum(l_r, h_r), "", "Its shorter side over its longer", _CLAUSE)
    return minimum(l_r, h_r) ** 2 / 24 * (sqrt(3 + shape**2) - shape) ** 2


def _restraint(one: Term, other: Term) -> Term:
    return sqrt(1 + one) + sqrt(1 + other)


def _three_edges(sheet: Sheet, a: Term | float, b: Term | float, restraint: Term, i: Term) -> Term:
    """The free edge is `a` long. The edge opposite lies `b` from it and has the fixity `i`."""
    S = sheet.step("S", restraint, "", "Restraint of the two edges that meet the free one", _CLAUSE)
    P, Q = S**2 * b, (1 + i) * a**2
    y = minimum((sqrt(Q**2 + 3 * b * P * Q) - Q) / P, b)
    y = sheet.step("y", y, "", "Depth at which the inclined yield lines meet", _CLAUSE)
    meeting = y * (3 * b - y) * a**2 / (6 * (P * y + Q))
    meeting = sheet.step("alpha_Y", meeting, "", "Coefficient if the lines meet inside the panel", _CLAUSE)

    C = (S * b) ** 2
    x = minimum((sqrt(C**2 + 3 * (3 + i) * C * a**2) - C) / ((3 + i) * a), a)
    x = sheet.step("x", x, "", "Length of the free edge that the inclined yield lines cut off", _CLAUSE)
    apart = x * (3 * a - x) * b**2 / (6 * (C + x**2 + i * a * x))
    return maximum(meeting, sheet.step("alpha_V", apart, "", "Coefficient if the lines reach the free edge", _CLAUSE))
