"""The wall beside every opening at mid-height, on the length that the lintel's reaction has spread over.

EN 1996-1-1:2005, 6.1.3(5). A pier no longer than that is checked as a whole, under vertical load.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from calcs.analysis.bearing import POINT_BEARING_M
from calcs.analysis.lintels import End
from calcs.analysis.piers import SPREAD
from calcs.analysis.seats import Lane
from calcs.checks.context import Context
from calcs.checks.design_values import ANALYSIS, DEAD_FACTOR, WIND_FACTOR, Design
from calcs.checks.elements.face_wind import face_coefficients
from calcs.checks.elements.spans.bearings import CHECK
from calcs.checks.elements.spans.heads import Head, HeadForces
from calcs.checks.elements.spans.tables import findings, groups, is_masonry, masonry_named
from calcs.checks.finding import Finding
from calcs.checks.masonry import concentrated, vertical
from calcs.checks.masonry.quantities import LENGTH, THICKNESS
from calcs.checks.rows import Rows
from calcs.checks.survey import SurveyedWall
from calcs.loads.cases import WINDS
from calcs.loads.wind import PEAK_PRESSURE
from calcs.model.layout import MM_PER_M
from calcs.sheet import Array, Quantity, Sheet, maximum, minimum, ratio, where
from calcs.words import say

_LOAD = Quantity("N_Ed", "kN", "Design load on that length: the reaction over the opening, and the rest")
_OWN_WEIGHT = Quantity("G_w", "kN", "Own weight of the stretch")
_ROCKING = Quantity("Delta_N", "kN", "Design load added at the foot by this storey's shear")
_LEFT = Quantity("F_left", "kN", "Design load from the floor on the left")
_RIGHT = Quantity("F_right", "kN", "Design load from the floor on the right")
_OFFSET_MOMENT = Quantity("M_0", "kNm", "Design moment from offset walls, columns and beams")
_BEARING = Quantity("a", "mm", "Depth to which the floor bears on the wall")
_SIDES = Quantity("sides", "", "Sides of the wall that have a floor")
_FACE = Quantity("b_w", "m", "Width of facade whose wind the stretch takes")
_WIND = Quantity("c_net", "", "Greatest net wind coefficient across the wall")
_MEAN = Quantity("N_mean", "kN", "Design load at mid-height on as long a part of the pier, on average")
_PIER = Quantity("l_p", "mm", "Length of the pier")
_IN_PLANE = Quantity("M_l", "kNm", "Design moment in the wall's plane at mid-height")
_METHOD = "Ekeröth & Ekman (2023) 6.5"


@dataclass(eq=False)
class _Jamb:
    head: Head
    side: int
    end: End
    wall: SurveyedWall
    shares: list[tuple[int, int, float]] = field(default_factory=list)  # head, side and share of each reaction on it

    def __post_init__(self) -> None:
        end, stretches = self.end, self.wall.stretches
        self.bearing_m = self.head.bearing_mm / MM_PER_M if self.head.bearing_mm else POINT_BEARING_M
        self.bearing_m = min(self.bearing_m, end.pier_m)
        self.length_m = min(self.bearing_m + SPREAD * self.head.span.top_m / 2, end.pier_m)
        self.start_m, self.end_m = sorted((end.jamb.at_m, end.jamb.at_m + end.way * self.length_m))
        # The longest of the pier's stretches that start at the jamb.
        away_m = np.minimum(np.abs(stretches.start_m - end.jamb.at_m), np.abs(stretches.end_m - end.jamb.at_m))
        self.stretch = int(
            np.where((stretches.pier == end.jamb.pier) & (away_m < 1e-6), stretches.length_m, 0).argmax()
        )
        self.share = self.length_m / stretches.length_m[self.stretch]
        # The rest of the load is averaged as for the pier, unless a concentrated part of it spreads to the jamb.
        reach_m = SPREAD * end.path.height_m / 2 - 1e-6
        is_near = any(
            self.start_m - reach_m < patch.at_m + patch.length_m / 2
            and patch.at_m - patch.length_m / 2 < self.end_m + reach_m
            for patch in self.wall.structure.bearing.patches_m[end.path.wall.index]
        )
        self.mean = self.share * stretches.cover[self.stretch]
        self.cover = end.path.elevation.covered(self.start_m, self.end_m) if is_near else self.mean
        self.subject = self.head.part(say("jamb of {id}", id=self.head.opening.id))


def check_jambs(context: Context, forces: HeadForces) -> Iterator[Finding]:
    jambs = context.shared.once("jambs", lambda: _jambs(context, forces.heads))
    design = context.design("STR")
    for name, alike in groups(jambs, lambda jamb: jamb.wall.path.wall.wall.material, design):
        yield from _check(context, design, forces, name, alike)


def _jambs(context: Context, heads: list[Head]) -> list[_Jamb]:
    on_piers = defaultdict(list)
    for head in heads:
        for side, end, wall in head.ends:
            is_first = next(opening for path, opening in head.span.openings if path is end.path) is head.opening
            if head.span.is_gap and end.jamb.pier is not None and wall is head.wall and is_first:
                on_piers[wall, end.jamb.pier].append(_Jamb(head, side, end, wall))
    found = []
    for (wall, pier), jambs in on_piers.items():
        for jamb in jambs:
            for other in jambs:
                shared_m = max(min(jamb.end_m, other.end_m) - max(jamb.start_m, other.start_m), 0)
                jamb.shares.append((other.head.index, other.side, shared_m / other.length_m))
            if is_masonry(context, wall) and jamb.length_m < wall.path.elevation.piers[pier].length_m - 1e-6:
                found.append(jamb)
    return found


def _check(context: Context, design: Design, forces: HeadForces, name: str, jambs: list[_Jamb]) -> list[Finding]:
    sheet, rows, masonry = (
        Sheet(),
        context.rows([j.wall for j in jambs], [1] * len(jambs)),
        masonry_named(context, name),
    )
    masonry.put_strength(sheet)
    masonry.put_modulus_factor(sheet)
    _put_geometry(context, sheet, rows, jambs)
    _put_forces(context, sheet, design, rows, forces, jambs)
    _put_wind(context, sheet, design, rows, jambs)
    _put_in_plane(context, sheet, design, rows, jambs)
    vertical.resistances(sheet, context.rules)
    sheet.conclude(ratio(sheet[vertical.N_MID], sheet["N_Rd_mid"]), "EN 1996-1-1 6.1.3(5)")
    return findings(sheet, CHECK, [jamb.subject for jamb in jambs], design, vertical.N_MID)


def _put_geometry(context: Context, sheet: Sheet, rows: Rows, jambs: list[_Jamb]) -> None:
    walls = [jamb.wall.path.wall.wall for jamb in jambs]
    if any(jamb.head.bearing_mm is None for jamb in jambs):
        text = say("A lintel with no stated bearing is taken to spread its reaction from a length of 200 mm.")
        context.shared.note_default(text)
    rows.put(sheet, THICKNESS, (wall.t_mm for wall in walls))
    rows.put(sheet, vertical.EFFECTIVE_THICKNESS, (wall.tef_mm or wall.t_mm for wall in walls))
    rows.put(sheet, concentrated.HEIGHT, (MM_PER_M * jamb.head.span.top_m for jamb in jambs))
    rows.put(sheet, concentrated.BEARING_LENGTH, (MM_PER_M * jamb.bearing_m for jamb in jambs))
    rows.put(sheet, concentrated.NEAR_END, (0.0 for _ in jambs))
    rows.put(sheet, concentrated.FAR_END, (MM_PER_M * (jamb.end.pier_m - jamb.bearing_m) for jamb in jambs))
    sheet.derived(LENGTH, concentrated.spread_length(sheet), "EN 1996-1-1 6.1.3(5)")
    rows.put(sheet, vertical.HEIGHT, (MM_PER_M * j.wall.stretches.clear_height_m[j.stretch] for j in jambs))
    rows.put(sheet, _SIDES, (j.wall.stretches.floor_sides[j.stretch] for j in jambs))
    rows.put(sheet, _BEARING, (j.wall.stretches.bearing_mm[j.stretch] for j in jambs))
    is_clamped = rows.column(j.wall.stretches.is_clamped[j.stretch] for j in jambs)
    sheet.given(vertical.RESTRAINT, np.where(is_clamped, 0.75, 1.0), "EN 1996-1-1 5.5.1.2(11)")


def _put_forces(
    context: Context, sheet: Sheet, design: Design, rows: Rows, forces: HeadForces, jambs: list[_Jamb]
) -> None:
    tops, rocking, means = [], [], []
    for jamb in jambs:
        wall = context.storey_of(jamb.wall).walls[jamb.wall.path.wall.index]
        top_kN: Array = jamb.cover @ wall.loads_kN
        top_kN[Lane.ABOVE] += jamb.cover @ wall.entering_kN
        tops.append(top_kN + sum(share * forces.on_jambs_kN[head, :, side] for head, side, share in jamb.shares))
        rocking.append(jamb.cover @ wall.storey_couple_kN)
        means.append(jamb.mean @ (wall.top_kN[: Lane.MOMENT].sum(axis=0) + wall.foot_kN) / 2)
    top = np.stack(tops, axis=1)
    total, left, right, offset = design.with_worst_snow(top[: Lane.MOMENT].sum(axis=0), *top[Lane.LEFT :])
    N = design.put(sheet, _LOAD, total, reduced=True)
    G_w = rows.put(sheet, _OWN_WEIGHT, (float(jamb.cover @ jamb.wall.path.own_weight_kN) for jamb in jambs))
    Delta_N = sheet.given(_ROCKING, design.values(np.array(rocking)), ANALYSIS)
    F_left, F_right = (sheet.given(q, design.values(side), ANALYSIS) for q, side in ((_LEFT, left), (_RIGHT, right)))
    sheet.given(_MEAN, design.values(np.array(means)), ANALYSIS)
    M_0 = sheet.given(_OFFSET_MOMENT, design.values(offset), ANALYSIS)

    F = sheet.step("F", maximum(F_left + F_right, 0), "kN", "Design load from the floor", _METHOD)
    N_top = sheet.derived(vertical.N_TOP, maximum(N, F), _METHOD)
    N_foot = sheet.derived(vertical.N_FOOT, maximum(N_top + Delta_N, F) + sheet[DEAD_FACTOR] * G_w, _METHOD)
    sheet.derived(vertical.N_MID, (N_top + N_foot) / 2, _METHOD)
    t = sheet[THICKNESS]
    M = abs(M_0 + (F_left - F_right) * (t / 2 - sheet[_BEARING] / 3) / 1000)
    sheet.derived(vertical.M_TOP, where(sheet[_SIDES] > 1, maximum(M, abs(M_0) + F * t / 6000), M), _METHOD)
    sheet.given(vertical.M_FOOT, 0.0, _METHOD)


def _put_wind(context: Context, sheet: Sheet, design: Design, rows: Rows, jambs: list[_Jamb]) -> None:
    """A lightly loaded wall takes the wind as a panel, which is checked elsewhere."""
    walls = list(dict.fromkeys(jamb.wall for jamb in jambs))
    firsts = dict(zip(walls, np.cumsum([0] + [len(wall.stretches.pier) for wall in walls]).tolist(), strict=False))
    coefficients = face_coefficients(walls, context).max(axis=0)[[firsts[jamb.wall] + jamb.stretch for jamb in jambs]]
    q_p = sheet.given(PEAK_PRESSURE, context.forces.loading.climate.peak_pressure_kPa, say("wind calculation"))
    c = sheet.given(_WIND, coefficients[:, design.directions], "EN 1991-1-4 7.2.2, 7.2.9")
    shares = (jamb.wall.stretches.face_m[jamb.stretch] * jamb.share for jamb in jambs)
    b_w = rows.put(sheet, _FACE, shares)
    M_w = design.put_factor(sheet, WIND_FACTOR, *WINDS) * c * q_p * b_w * (sheet[vertical.HEIGHT] / 1000) ** 2 / 8
    gamma_M = context.rules.term(sheet, "gamma_M", "masonry.gamma_M")
    N_light = 0.2 * sheet[THICKNESS] * sheet[LENGTH] * sheet["f_k"] / gamma_M / 1000
    label = say("Load below which the wall may be checked as a panel")
    N_light = sheet.step("N_light", N_light, "kN", label, "EN 1996-1-1 6.3.1(4), 6.4.3")
    sheet.derived(
        vertical.M_MID,
        sheet[vertical.M_TOP] / 2 + where(minimum(sheet[_MEAN], sheet[vertical.N_MID]) < N_light, 0, M_w),
        _METHOD,
    )


def _put_in_plane(context: Context, sheet: Sheet, design: Design, rows: Rows, jambs: list[_Jamb]) -> None:
    """Where the load is averaged over the whole pier, the pier's moment takes part of its length out of use."""
    moments_kNm = []
    for jamb in jambs:
        wall, stretches = jamb.wall, jamb.wall.stretches
        owner = wall.cantilevers[jamb.end.jamb.pier]
        length_m = stretches.end_m[jamb.stretch] - stretches.start_m[jamb.stretch]
        is_whole = jamb.cover is jamb.mean and length_m > wall.structure.bracing.walls.length_m[owner] - 1e-6
        moments_kNm.append(context.storey_of(wall).mid_height_moment_kNm[owner] * is_whole)
    M = abs(sheet.given(_IN_PLANE, design.values(np.array(moments_kNm), context.forces.loading.is_sideways), ANALYSIS))
    l_p = rows.put(sheet, _PIER, (MM_PER_M * jamb.wall.stretches.length_m[jamb.stretch] for jamb in jambs))
    N = sheet[_MEAN]
    used = where(N > 0, maximum(1 - 2000 * M * sheet[LENGTH] / (N * l_p**2), 0.33), 1)
    sheet.derived(vertical.LENGTH_IN_USE, used, "EN 1996-1-1 6.2(5)")
