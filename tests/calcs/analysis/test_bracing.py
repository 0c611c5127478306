"""Horizontal load against statics."""

import pytest
from pytest import approx

from tests.calcs import kit
from tests.calcs.lopsided import moved


def pushed(*storeys, at, force_kN):
    return kit.building(*storeys, extra_loads=[kit.point_load("P", str(len(storeys)), at, force_kN, "wind")])


def shears(outcome, names, storey="1"):
    return [kit.force(outcome, f"{storey}/{name}", "P", "V_kN") for name in names]


def test_an_eccentric_push_twists_the_floor():
    # Four equal walls 4 m from the middle: T = 100 × 2, and each takes T × 4 / (4 × 4²) = 12.5 kN of it.
    outcome = kit.assessed(pushed(kit.storey(8, 8), at=(6, 4), force_kN=(0, 100, 0)))
    assert shears(outcome, "WESN") == approx([37.5, 62.5, 12.5, -12.5])


def test_three_walls_are_statically_determinate():
    lower = kit.storey(span_deg=0)
    del lower["walls"][1]
    assert shears(kit.assessed(pushed(lower, at=(2, 4), force_kN=(30, 100, 0))), "SWE") == approx([30, 92, 8])


def test_a_wall_drawn_the_other_way_changes_sign():
    lower = kit.storey()
    lower["walls"][3] = kit.wall("E", (10, 6), (10, 0))
    assert shears(kit.assessed(pushed(lower, at=(5, 3), force_kN=(0, 100, 0))), "WE") == approx([50, -50])


def test_storey_shear_and_moment_accumulate():
    loads = [kit.point_load(f"P{i}", str(i), (5, 3), (0, 10 * i, 0), "wind") for i in (1, 2, 3)]
    outcome = kit.assessed(kit.building(kit.storey(), kit.storey(), kit.storey(), extra_loads=loads))
    total = [sum(kit.force(outcome, "1/W", f"P{i}", key) for i in (1, 2, 3)) for key in ("V_kN", "M_kNm")]
    assert total == approx([30, (10 * 3 + 20 * 6 + 30 * 9) / 2])


def test_a_wall_that_stops_hands_its_moment_down_as_a_couple():
    lower, upper = kit.storey(beams=[kit.beam("B", (5, 0), (5, 6))]), kit.storey()
    upper["walls"].append(kit.wall("inner", (5, 0), (5, 6)))
    outcome = kit.assessed(pushed(lower, upper, at=(5, 3), force_kN=(0, 90, 0)))
    assert shears(outcome, ["W", "inner"], "2") == approx([30, 30])
    assert shears(outcome, "WE") == approx([45, 45])
    assert [kit.force(outcome, name, "P") for name in ("1/S", "1/N")] == approx([-30 * 3 / 6, 30 * 3 / 6], rel=1e-3)


def test_no_moment_is_lost_over_an_opening():
    lower = kit.storey()
    for gable in lower["walls"][2:]:
        gable["openings"] = [kit.opening(1, 1.5, 0, 2.1)]
    outcome = kit.assessed(pushed(lower, kit.storey(), at=(5, 3), force_kN=(0, 100, 0)))
    assert kit.force(outcome, "1/W", "P", "M_kNm") == approx(50 * 6)


def test_columns_share_by_bending_stiffness_where_there_are_no_walls():
    columns = [kit.column(f"{i}{j}", (5 * i, 6 * j), h_mm=600 if i == 1 else 300) for i in range(3) for j in range(2)]
    outcome = kit.assessed(
        pushed(kit.storey(walls=[], columns=columns, span_deg=None), at=(5, 3), force_kN=(0, 100, 0))
    )
    assert [kit.force(outcome, name, "P", "Vy_kN") for name in ("1/00", "1/10")] == approx([5, 40])
    assert kit.check(outcome, "1/10", "concrete.column")["status"] == "not-verified"
    assert kit.check(outcome, "building", "building.sway", "along y")["status"] == "not-verified"


@pytest.mark.parametrize(("angle_deg", "direction"), [(0, "direction y"), (90, "direction x"), (30, "direction 120°")])
def test_a_direction_with_no_wall_is_refused_by_name(angle_deg, direction):
    error = kit.refusal(moved(kit.building(kit.storey(walls=kit.ring()[:2])), angle_deg))
    assert (error.place, direction in error.cause) == ("storeys[0]", True)


def test_walls_that_meet_in_one_point_cannot_resist_twist():
    assert "twist" in kit.refusal(kit.building(kit.storey(walls=kit.ring()[::2], span_deg=None))).cause
