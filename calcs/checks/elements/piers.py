"""Every masonry pier under vertical load, with the eccentricity from its floors and the wind on its face."""

from collections.abc import Callable, Iterator

import numpy as np

from calcs.analysis.seats import Lane
from calcs.checks.building.sway import SECOND_ORDER
from calcs.checks.context import Context, LoadedWall
from calcs.checks.design_values import ANALYSIS, DEAD_FACTOR, WIND_FACTOR, Design
from calcs.checks.elements import panels
from calcs.checks.elements.face_wind import FACE_ZONES, face_coefficients, is_exposed, put_peak_pressure
from calcs.checks.finding import Finding, governing
from calcs.checks.masonry import vertical
from calcs.checks.masonry.material import Masonry
from calcs.checks.masonry.quantities import LENGTH, THICKNESS
from calcs.checks.rows import Rows, batches
from calcs.checks.survey import SurveyedWall
from calcs.loads.cases import WINDS, Role
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Quantity, Sheet, Status, Term, maximum, minimum, where
from calcs.sheet.extract import picked
from calcs.words import say

_START = Quantity("x_0", "m", "Where the checked stretch starts, from the wall's first end")
_BEARING = Quantity("a", "mm", "Depth to which the floor bears on the wall")
_BOTH_SIDES = Quantity("sides", "", "Sides of the wall that have a floor")
_LOAD = Quantity("N_Ed", "kN", "Design vertical load from above and from the floor")
_OWN_WEIGHT = Quantity("G_w", "kN", "Own weight of the stretch")
_ROCKING = Quantity("Delta_N", "kN", "Design load added at the foot by this storey's shear")
_LEFT = Quantity("F_left", "kN", "Design load from the floor on the left")
_RIGHT = Quantity("F_right", "kN", "Design load from the floor on the right")
_LEFT_IMPOSED = Quantity("Q_left", "kN", "Its imposed part on the left")
_RIGHT_IMPOSED = Quantity("Q_right", "kN", "Its imposed part on the right")
_OFFSET_MOMENT = Quantity("M_0", "kNm", "Design moment from offset walls, columns and beams")
_FACE = Quantity("b_w", "m", "Width of facade whose wind the stretch takes")
_WIND_RIGHT = Quantity("c_right", "", "Net wind coefficient across the wall, towards its right")
_WIND_LEFT = Quantity("c_left", "", "Net wind coefficient across the wall, towards its left")
_IN_PLANE = Quantity("M_l", "kNm", "Design moment in the wall's plane at mid-height")
_WITH_WIND = Quantity("M_mid_w", "kNm", "Design moment across the wall at mid-height, with the wind")
_AS_PANEL = Quantity("panel", "", "The wall is lightly loaded, and carries the wind as a panel instead (1: yes)")
_TRIED = (
    *(THICKNESS, LENGTH, vertical.EFFECTIVE_THICKNESS, vertical.HEIGHT, vertical.RESTRAINT, vertical.LENGTH_IN_USE),
    *(vertical.N_TOP, vertical.N_MID, vertical.N_FOOT, vertical.M_TOP, vertical.M_FOOT),
)
_LOW_FILL_M = 0.5
_METHOD = "Ekeröth & Ekman (2023) 6.5"


def check_piers(context: Context) -> Iterator[Finding]:
    """With the outer walls' panels, since either method may carry the wind (EN 1996-1-1 6.4)."""
    design = context.design("STR")
    for masonry, walls in context.masonry_walls():
        for batch in batches([len(wall.stretches.pier) for wall, _ in walls], len(design.combinations)):
            yield from _check(context, design, masonry, walls[batch])
    yield from panels.without_piers(context)


def _check(context: Context, design: Design, masonry: Masonry, loaded: list[LoadedWall]) -> list[Finding]:
    walls = [wall for wall, _ in loaded]
    rows = context.rows(walls, [len(wall.stretches.pier) for wall in walls])
    sheet = Sheet()
    masonry.put_strength(sheet)
    masonry.put_modulus_factor(sheet)
    _put_geometry(sheet, rows, walls)
    _put_forces(sheet, design, rows, loaded, context)
    _put_wind(sheet, design, rows, walls, context)
    _put_in_plane(sheet, design, rows, walls, context)
    support = _support(sheet, rows, walls, context)

    bays = panels.bays_of(context, walls)
    exposed = rows.column(is_exposed(wall, context) for wall in walls) & design.has_wind
    needs_panel = _needs_panel(sheet, context, masonry, exposed)
    by_yield_lines, as_panel = panels.check_panels(context, design, masonry, bays, sheet, needs_panel, support)
    relieved = sheet.given(_AS_PANEL, needs_panel & (as_panel < Status.FAIL), say("check masonry.panel"))
    M_floors = maximum(sheet["M_left"], -sheet["M_right"]) / 2
    sheet.derived(vertical.M_MID, where(relieved > 0, M_floors, sheet[_WITH_WIND]), "EN 1996-1-1 6.4")
    vertical.check_vertical(sheet, context.rules)
    for holds, reason in support:
        sheet.needed_to_pass(holds, reason)
    reason = say("The wall is too lightly loaded to carry the wind without bending, and its panel is not verified.")
    sheet.needed_to_pass(~needs_panel | (as_panel != Status.NOT_VERIFIED), reason)

    subjects = [wall.piers[number] for wall in walls for number in wall.stretches.pier]
    return [
        *governing(sheet, "masonry.vertical", subjects, design.combinations, beyond=sheet["e_mk"].value),
        *panels.with_the_piers(design, bays, sheet, needs_panel, by_yield_lines),
    ]


def _needs_panel(sheet: Sheet, context: Context, masonry: Masonry, exposed: Array) -> Array:
    """Stretches × combinations that cannot carry the wind by their load, and are loaded lightly enough for 6.3.1."""
    # Flexural strength can help only where the section would crack.
    needs = exposed & (6000 * sheet[_WITH_WIND] > sheet[vertical.N_MID] * sheet[THICKNESS]).value
    if not len((chosen := np.nonzero(needs))[0]):
        return np.asarray(needs)
    trial = Sheet()
    masonry.put_strength(trial)
    masonry.put_modulus_factor(trial)
    for quantity, source in (*zip(_TRIED, _TRIED, strict=True), (vertical.M_MID, _WITH_WIND)):
        trial.given(quantity, picked(sheet[source].value, chosen, len(chosen[0])), ANALYSIS)
    vertical.resistances(trial, context.rules)
    N, N_Rd, N_0 = (trial[key].value for key in (vertical.N_MID, "N_Rd_mid", "N_Rd_0"))
    needs[chosen] = ((N_Rd < N) | (N_Rd <= 0)) & (panels.LIGHT_LOAD * N_0 > N)
    return np.asarray(needs)


def _put_geometry(sheet: Sheet, rows: Rows, walls: list[SurveyedWall]) -> None:
    rows.put(sheet, THICKNESS, (wall.path.wall.wall.t_mm for wall in walls))
    rows.put(sheet, vertical.EFFECTIVE_THICKNESS, (w.path.wall.wall.tef_mm or w.path.wall.wall.t_mm for w in walls))
    rows.put(sheet, _START, (wall.stretches.start_m for wall in walls))
    rows.put(sheet, LENGTH, (MM_PER_M * wall.stretches.length_m for wall in walls))
    rows.put(sheet, vertical.HEIGHT, (MM_PER_M * wall.stretches.clear_height_m for wall in walls))
    rows.put(sheet, _BOTH_SIDES, (wall.stretches.floor_sides for wall in walls))
    rows.put(sheet, _BEARING, (wall.stretches.bearing_mm for wall in walls))
    is_clamped = rows.column(wall.stretches.is_clamped for wall in walls)
    sheet.given(vertical.RESTRAINT, np.where(is_clamped, 0.75, 1.0), "EN 1996-1-1 5.5.1.2(11)")


def _support(sheet: Sheet, rows: Rows, walls: list[SurveyedWall], context: Context) -> list[tuple[Array, str]]:
    """Both methods presume a wall that is held at both floors, and bent by nothing but floors and wind."""
    stage, ground_m = context.stage, context.building.site.ground_m
    is_held = rows.column(wall.holds_roof(stage) for wall in walls) | (sheet[_BOTH_SIDES] > 0).value
    is_held &= rows.column(wall.stretches.foot_is_held for wall in walls)
    is_buried = rows.column(w.around.is_exterior and w.storey.base_m + _LOW_FILL_M < ground_m for w in walls)
    return [
        (
            is_held,
            say("No floor or roof holds the wall here at both its top and its foot; it needs a check of its own."),
        ),
        (
            ~rows.column(wall.stretches.holds_a_cantilever for wall in walls),
            say("A slab is fixed to the wall here, and its fixing moment is not computed."),
        ),
        (~is_buried, say("Earth presses on the wall, and its moment is not computed yet.")),
        (~rows.column(context.sways_along(wall.path.wall) for wall in walls), SECOND_ORDER),
    ]


def _put_in_plane(sheet: Sheet, design: Design, rows: Rows, walls: list[SurveyedWall], context: Context) -> None:
    """A pier that is checked as a whole buckles on the part of it that the moment from horizontal load leaves in use.
    Past a third of the length, the overturning check takes over."""
    moments_kNm = []
    for wall in walls:
        owner, stretches = wall.cantilevers[wall.stretches.pier], wall.stretches
        is_whole = stretches.end_m - stretches.start_m > wall.structure.bracing.walls.length_m[owner] - 1e-6
        moments_kNm.append(context.storey_of(wall).mid_height_moment_kNm[owner] * is_whole[:, None])
    M = abs(
        sheet.given(_IN_PLANE, design.values(np.concatenate(moments_kNm), context.forces.loading.is_sideways), ANALYSIS)
    )
    N = sheet[vertical.N_MID]
    used = where(N > 0, maximum(1 - 2000 * M / (N * sheet[LENGTH]), 0.33), 1)
    sheet.derived(vertical.LENGTH_IN_USE, used, "EN 1996-1-1 6.2(5)")


def _put_forces(sheet: Sheet, design: Design, rows: Rows, loaded: list[LoadedWall], context: Context) -> None:
    top = np.concatenate([wall.stretches.cover @ forces.top_kN for wall, forces in loaded], axis=1)
    total, left, right, offset = design.with_worst_snow(top[: Lane.MOMENT].sum(axis=0), *top[Lane.LEFT :])
    rocking = np.concatenate([wall.stretches.cover @ forces.storey_couple_kN for wall, forces in loaded])
    is_imposed = context.forces.loading.cases.with_role(Role.FLOOR)

    N = design.put(sheet, _LOAD, total, reduced=True)
    G_w = rows.put(sheet, _OWN_WEIGHT, (wall.stretches.own_weight_kN for wall, _ in loaded))
    Delta_N = sheet.given(_ROCKING, design.values(rocking), ANALYSIS)
    F_left, F_right = (sheet.given(q, design.values(side), ANALYSIS) for q, side in ((_LEFT, left), (_RIGHT, right)))
    Q_left = sheet.given(_LEFT_IMPOSED, design.values(left, is_imposed), ANALYSIS)
    Q_right = sheet.given(_RIGHT_IMPOSED, design.values(right, is_imposed), ANALYSIS)
    M_0 = sheet.given(_OFFSET_MOMENT, design.values(offset), ANALYSIS)

    # Where rocking lifts the wall above, no tension comes down: the floor and the wall's own weight remain.
    F = sheet.step("F", maximum(F_left + F_right, 0), "kN", "Design load from the floor", _METHOD)
    N_top = sheet.derived(vertical.N_TOP, maximum(N, F), _METHOD)
    N_foot = sheet.derived(vertical.N_FOOT, maximum(N_top + Delta_N, F) + sheet[DEAD_FACTOR] * G_w, _METHOD)
    sheet.derived(vertical.N_MID, (N_top + N_foot) / 2, _METHOD)

    t = sheet[THICKNESS]
    e = sheet.step("e_F", t / 2 - sheet[_BEARING] / 3, "mm", "Eccentricity of a floor's load", _METHOD)

    def moment(symbol: str, label: str, difference: Term, passing: Term, worst: Callable[..., Term]) -> Term:
        """Positive when the load is left of the axis. A floor that passes over the wall acts at least t/6 from it."""
        bearing = difference * e
        term = M_0 + where(sheet[_BOTH_SIDES] > 1, worst(bearing, passing * t / 6), bearing) / 1000
        return sheet.step(symbol, term, "kNm", label, _METHOD)

    M_left = moment("M_left", say("Moment with imposed load on the left only"), F_left - F_right + Q_right, F, maximum)
    M_right = moment(
        "M_right", say("Moment with imposed load on the right only"), F_left - Q_left - F_right, -F, minimum
    )
    sheet.derived(vertical.M_TOP, maximum(abs(M_left), abs(M_right)), _METHOD)
    sheet.given(vertical.M_FOOT, 0.0, _METHOD)


def _put_wind(sheet: Sheet, design: Design, rows: Rows, walls: list[SurveyedWall], context: Context) -> None:
    """A load left of the axis bows the wall to the right, so wind towards the right adds to its moment."""
    coefficients = face_coefficients(walls, context)
    q_p = put_peak_pressure(sheet, context)
    c_right, c_left = (
        sheet.given(quantity, side[:, design.directions], FACE_ZONES)
        for quantity, side in zip((_WIND_RIGHT, _WIND_LEFT), coefficients, strict=True)
    )
    b_w = rows.put(sheet, _FACE, (wall.stretches.face_m for wall in walls))
    M_w = design.put_factor(sheet, WIND_FACTOR, *WINDS) * q_p * b_w * (sheet[vertical.HEIGHT] / 1000) ** 2 / 8
    M_w = sheet.step("M_w", M_w, "kNm", "Moment from wind on the face, for a coefficient of 1", _METHOD)
    M_mid = maximum(sheet["M_left"] / 2 + c_right * M_w, c_left * M_w - sheet["M_right"] / 2)
    sheet.derived(_WITH_WIND, M_mid, _METHOD)
