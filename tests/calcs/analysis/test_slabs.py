"""Slab reactions against statics. The imposed load is 1 kN/m², so a reaction is also an area."""

import math

import pytest
from pytest import approx

from tests.calcs import kit


def reactions(lower, names="SNWE", action="imposed", **more):
    outcome = kit.assessed(kit.building(lower, **more))
    return [kit.force(outcome, f"1/{name}", action) for name in names]


def with_spine(spine_m, **slab):
    lower = kit.storey(10, 12)
    lower["walls"].append(kit.wall("B", (0, spine_m), (10, spine_m)))
    lower["slabs"][0] |= slab
    return lower


def test_a_one_way_slab_loads_only_the_walls_that_cross_its_span():
    assert reactions(kit.storey(span_deg=90)) == approx([30, 30, 0, 0])
    assert reactions(kit.storey(span_deg=180)) == approx([0, 0, 30, 30])


def test_a_two_way_slab_gives_trapezoids_and_triangles():
    assert reactions(kit.storey(span_deg=None)) == approx([21, 21, 9, 9], rel=1e-3)


def test_a_two_way_triangle_is_split_at_its_incentre():
    # 3-4-5 doubled: the inradius is 2, so each side takes its length × 2 / 2.
    corners = [(0, 0), (8, 0), (0, 6)]
    walls = [kit.wall(name, corners[i], corners[(i + 1) % 3]) for i, name in enumerate("ABC")]
    assert reactions({"height_m": 3, "walls": walls, "slabs": [kit.slab(corners)]}, "ABC") == approx(
        [8, 10, 6], rel=3e-3
    )


def test_simple_spans_share_by_halves():
    assert reactions(with_spine(4, continuous=False), "SBN") == approx([20, 60, 40])


def test_two_equal_continuous_spans_give_ten_eighths_to_the_middle():
    assert reactions(with_spine(6, continuous=True), "SBN") == approx([22.5, 75, 22.5])


def test_unequal_continuous_spans():
    # M = -(4³ + 8³)/(8 × 12) = -6 kNm/m, so the ends take 2 - 6/4 and 4 - 6/8.
    assert reactions(with_spine(4, continuous=True), "SBN") == approx([5, 82.5, 32.5])


def test_an_end_support_is_designed_for_imposed_load_on_its_own_span_alone():
    outcome = kit.assessed(kit.calm(with_spine(6, continuous=True)))
    got = kit.values(kit.check(outcome, "1/S", "masonry.vertical"))
    assert got["N_QA"] / (got["l"] / 1000) == approx(7 / 16 * 6)


def test_continuity_must_be_stated_over_an_inner_support():
    assert kit.refusal(kit.building(with_spine(6))).place == "storeys[0].slabs[0].continuous"


def test_a_two_way_slab_over_a_spine():
    assert reactions(with_spine(6, span_deg=None), "SBN") == approx([21, 42, 21], rel=1e-3)
    assert reactions(with_spine(6, span_deg=None, continuous=True), "B")[0] > 1.2 * 42


def test_a_fixed_edge_of_a_one_way_slab_takes_five_eighths():
    lower = kit.storey()
    lower["slabs"][0]["fixed_edges"] = [0]
    assert reactions(lower, "SN") == approx([37.5, 22.5])


def test_a_hole_removes_its_load_by_the_lever_rule():
    lower = kit.storey()
    lower["slabs"][0]["holes_m"] = [kit.rectangle(2, 1, 5, 3)]
    assert reactions(lower, "SN") == approx([30 - 6 * 4 / 6, 30 - 6 * 2 / 6])


def test_a_roof_covers_the_holes_in_the_slab():
    lower = kit.storey()
    lower["slabs"][0]["holes_m"] = [kit.rectangle(2, 1, 5, 3)]
    assert reactions(lower, "SN", "snow") == approx([0.8 * 1.5 * 30] * 2)


def test_an_overhang_levers_on_its_supports():
    lower = kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 10, 8), span_deg=90)])
    assert reactions(lower, "SN") == approx([80 * 2 / 6, 80 * 4 / 6])


@pytest.mark.parametrize("span_deg", [90, None])
@pytest.mark.parametrize("margin_m", [0.125, -0.125])
def test_a_slab_may_be_drawn_to_either_face_of_its_walls(span_deg, margin_m):
    outline = kit.rectangle(-margin_m, -margin_m, 10 + margin_m, 6 + margin_m)
    south, north, west, east = reactions(kit.storey(slabs=[kit.slab(outline, span_deg=span_deg)]))
    assert (south, west) == approx((north, east))
    assert 2 * (south + west) == approx((10 + 2 * margin_m) * (6 + 2 * margin_m))


def test_a_one_way_slab_on_a_slanting_wall():
    corners = [(0, 0), (10, 0), (10, 8), (0, 4)]
    walls = [kit.wall(name, corners[i], corners[(i + 1) % 4]) for i, name in enumerate("SENW")]
    assert reactions({"height_m": 3, "walls": walls, "slabs": [kit.slab(corners, span_deg=90)]}) == approx(
        [30, 30, 0, 0]
    )


def test_a_flat_slab_gives_each_column_its_square():
    columns = [kit.column(f"{i}{j}", (5 * i, 4 * j)) for i in range(3) for j in range(3)]
    lower = {"height_m": 3, "columns": columns, "slabs": [kit.slab(kit.rectangle(0, 0, 10, 8))]}
    assert reactions(lower, ["00", "10", "11"]) == approx([5, 10, 20], rel=2e-3)


def test_a_column_in_a_room_takes_what_is_nearer_to_it_than_to_a_wall():
    # Four parabolas y = (a² - x²)/(2a) about the middle of a square with half side a enclose (4/3)(4√2 - 5)a².
    lower = kit.storey(8, 8, span_deg=None, columns=[kit.column("post", (4, 4))])
    assert reactions(lower, ["post"]) == approx([4 / 3 * (4 * math.sqrt(2) - 5) * 16], rel=5e-3)


def test_trusses_load_only_the_facades_that_they_name():
    roof = {"weight_kN_m2": 1, "pitch_deg": 0, "span_deg": 90, "supports": ["S", "N"]}
    assert reactions(with_spine(5, span_deg=None), "SNBW", "snow", roof=roof) == approx([72, 72, 0, 0])


def test_a_balcony_needs_a_fixed_edge():
    lower = kit.storey()
    lower["slabs"].append(kit.slab(kit.rectangle(2, -1.5, 5, 0), "balcony", span_deg=90))
    assert "1/balcony" in kit.refusal(kit.building(lower)).cause
    lower["slabs"][1]["fixed_edges"] = [2]
    assert reactions(lower, "SN") == approx([34.5, 30])


def test_a_slab_with_no_wall_across_its_span_is_refused():
    lower = kit.storey()
    lower["walls"][1] = kit.wall("N", (5, 0), (5, 6))
    assert kit.refusal(kit.building(lower)).place == "storeys[0].slabs[0]"


def test_one_two_way_slab_over_many_rooms_loads_each_wall_as_its_rooms_do():
    walls = [kit.wall(f"x{i}{j}", (6 * i, 4 * j), (6 * i + 6, 4 * j)) for i in range(4) for j in range(5)]
    walls += [kit.wall(f"y{i}{j}", (6 * i, 4 * j), (6 * i, 4 * j + 4)) for i in range(5) for j in range(4)]
    lower = kit.storey(24, 16, span_deg=None, walls=walls)
    assert reactions(lower, ["x00", "x12", "y00", "y21"]) == approx([8, 16, 4, 8], rel=5e-3)
