"""Walls, openings, beams and columns against statics."""

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from calcs.analysis import strip, takedown
from calcs.analysis.equilibrium import OutOfEquilibrium
from tests.calcs import kit

WALL_KN_M = 0.25 * 3 * 18


def gain(before, after, elements, action="dead"):
    first, second = kit.assessed(before), kit.assessed(after)
    return [kit.force(second, name, action) - kit.force(first, name, action) for name in elements]


def test_the_example_box_by_hand():
    existing, plus_one = kit.result(kit.example("box"))["scenarios"]
    north = 2 * 10 * 3 * 0.38 * 18 + 30 * (6 + 4.5 + 0.5)
    assert kit.force(existing, "1/N", "dead") == approx(north)
    assert kit.force(existing, "1/S", "dead") == approx(north - 1.2 * 1.5 * 0.38 * 18)
    assert kit.force(existing, "footing/N", "dead") == approx(north + 10 * 0.8 * 0.3 * 25)
    assert kit.force(existing, "1/W", "dead") == approx(2 * 6 * WALL_KN_M)
    assert [kit.force(existing, f"{i}/W", "push", "M_kNm") for i in (2, 1)] == approx([150, 300])
    assert kit.force(plus_one, "1/N", "dead") == approx(north + 30 * (1.5 + 0.6 - 0.5))
    assert kit.force(plus_one, "1/N", "imposed") == approx(30 * (2 + 2))


def test_a_pier_carries_half_of_each_opening_beside_it():
    lower = kit.storey()
    lower["walls"][0]["openings"] = [kit.opening(2, 2), kit.opening(4.5, 1)]
    got = kit.values(kit.check(kit.assessed(kit.calm(lower)), "1/S", "masonry.vertical", "pier 2"))
    assert (got["l"], got["N_QA"]) == approx((500, 3 * (0.5 + 1 + 0.5)))
    assert got["N_G"] == approx(18 * 2 + 1.5 * 0.6 * 0.25 * 18)


def test_a_pier_under_a_long_span_is_not_averaged_with_the_rest_of_its_wall():
    heavy = kit.slab(kit.rectangle(0, 0, 6, 6), "heavy", span_deg=90, finishes_kN_m2=30)
    light = kit.slab(kit.rectangle(6, 0, 30, 6), "light", span_deg=90)
    got = kit.values(kit.check(kit.assessed(kit.calm(kit.storey(30, slabs=[heavy, light]))), "1/S", "masonry.vertical"))
    assert got["N_G"] / got["l"] * 1000 == approx(3 * 35)


def test_a_vent_weakens_a_wall_without_cutting_it_in_two():
    lower = kit.storey()
    lower["walls"][2]["openings"] = [kit.opening(3, 0.3, 2, 0.3)]
    assert kit.values(kit.check(kit.assessed(kit.building(lower)), "1/W", "masonry.shear"))["l"] == approx(5700)


def test_a_lintel_at_the_end_of_a_wall_rests_on_the_wall_that_it_meets():
    lower = kit.storey()
    lower["walls"][0]["openings"] = [kit.opening(0, 2)]
    assert gain(kit.building(kit.storey()), kit.building(lower), ["1/S", "1/W"], "imposed") == approx([-3, 3])


def test_a_wall_on_a_slab_loads_it_by_the_lever_rule():
    upper = kit.storey()
    upper["walls"].append(kit.wall("inner", (4, 1), (4, 3)))
    got = gain(kit.building(kit.storey(), kit.storey()), kit.building(kit.storey(), upper), ["1/S", "1/N", "1/W"])
    assert got == approx([2 * WALL_KN_M * 4 / 6, 2 * WALL_KN_M * 2 / 6, 0])


def test_a_wall_on_a_beam_loads_its_ends():
    lower, upper = kit.storey(beams=[kit.beam("B", (4, 0), (4, 6))]), kit.storey()
    upper["walls"].append(kit.wall("inner", (4, 0), (4, 2)))
    own_kN = 0.2 * 0.4 * 25 * 3
    got = gain(kit.building(kit.storey(), kit.storey()), kit.building(lower, upper), ["1/S", "1/N"])
    assert got == approx([own_kN + 2 * WALL_KN_M * 5 / 6, own_kN + 2 * WALL_KN_M / 6], rel=1e-4)


def test_a_beam_across_a_gap_in_a_wall_spans_between_the_wall_ends():
    lower = kit.storey(beams=[kit.beam("B", (2.8, 0), (7.2, 0), "air")])
    lower["walls"][:1] = [kit.wall("S1", (0, 0), (3, 0)), kit.wall("S2", (7, 0), (10, 0))]
    outcome = kit.assessed(kit.building(lower))
    assert [kit.force(outcome, name, "imposed") for name in ("1/S1", "1/S2")] == approx([15, 15])
    (row,) = [row for row in outcome["beam_forces"] if row["action"] == "imposed"]
    assert (row["M_max_kNm"], row["V_max_kN"]) == approx((3 * 4**2 / 8, 6), rel=1e-3)


def test_an_offset_wall_bends_the_wall_below():
    upper = kit.storey()
    upper["walls"][2] = kit.wall("W", (0.05, 0), (0.05, 6))
    got = kit.values(kit.check(kit.assessed(kit.calm(kit.storey(), upper)), "1/W", "masonry.vertical"))
    assert abs(got["M_0"]) / got["N_top"] == approx(0.05, rel=1e-3)


def frame(continuous):
    columns = [kit.column(f"{i}{j}", (5 * i, 6 * j)) for i in range(3) for j in range(2)]
    beams = [kit.beam(f"B{j}", (0, 6 * j), (10, 6 * j), continuous=continuous) for j in range(2)]
    return kit.storey(walls=[], columns=columns, beams=beams)


@pytest.mark.parametrize(("continuous", "end_kN", "middle_kN"), [(False, 7.5, 15), (True, 5.625, 18.75)])
def test_slabs_load_columns_through_beams(continuous, end_kN, middle_kN):
    outcome = kit.assessed(kit.building(frame(continuous), frame(continuous)))
    got = [kit.force(outcome, name, "imposed") for name in ("1/00", "1/10", "2/10")]
    assert got == approx([2 * end_kN, 2 * middle_kN, middle_kN], rel=1e-3)
    assert kit.force(outcome, "2/10", "dead") == approx(middle_kN * (6 + 2 / 3) + 0.09 * 3 * 25, rel=1e-3)


def test_continuity_must_be_stated_for_a_beam_over_a_column():
    assert kit.refusal(kit.building(frame(None))).place == "storeys[0].beams[0].continuous"


def test_a_beam_may_rest_on_another_beam_and_carry_a_column():
    beams = [kit.beam("side", (4, 2), (10, 2), "air"), kit.beam("main", (4, 0), (4, 6), "air")]
    load = kit.point_load("P", "2", (6, 2), (0, 0, 90))
    outcome = kit.assessed(
        kit.building(
            kit.storey(beams=beams, span_deg=None), kit.storey(columns=[kit.column("C", (6, 2))]), extra_loads=[load]
        )
    )
    assert [kit.force(outcome, f"1/{name}", "P") for name in "ESN"] == approx([30, 40, 20], rel=1e-3)


def test_a_beam_on_a_wall_adds_only_its_weight():
    with_ring = kit.storey(beams=[kit.beam("ring", (0, 0), (10, 0))])
    assert gain(kit.building(kit.storey()), kit.building(with_ring), ["1/S", "1/W"]) == approx([20, 0])


@pytest.mark.parametrize(
    ("part", "element", "place"),
    [
        ("walls", kit.wall("X", (12, 0), (12, 6)), "storeys[1].walls[4]"),
        ("walls", kit.wall("X", (5, 3), (14, 3)), "storeys[1].walls[4]"),
        ("columns", kit.column("X", (12, 3)), "storeys[1].columns[0]"),
        ("beams", kit.beam("X", (5, 0), (5, 3)), "storeys[1].beams[0]"),
    ],
)
def test_an_element_with_no_support_is_refused_by_name(part, element, place):
    upper = kit.storey(span_deg=None)
    upper.setdefault(part, []).append(element)
    error = kit.refusal(kit.building(kit.storey(), upper))
    assert (error.place, "2/X" in error.cause) == (place, True)


def test_a_load_in_a_hole_is_refused():
    lower = kit.storey()
    lower["slabs"][0]["holes_m"] = [kit.rectangle(2, 1, 5, 3)]
    document = kit.building(lower, extra_loads=[kit.point_load("fan", "1", (3, 2), (0, 0, 4))])
    assert kit.refusal(document).place == "extra_loads[0]"


def test_a_lost_load_stops_the_run(monkeypatch):
    real = takedown._loads_on_top
    monkeypatch.setattr(takedown, "_loads_on_top", lambda *arguments: 0.999 * real(*arguments))
    with pytest.raises(OutOfEquilibrium):
        kit.result(kit.example("box"))


@pytest.mark.parametrize("seed", range(5))
def test_continuous_strips_agree_with_pynite(seed):
    rng = np.random.default_rng(seed)
    supports_m = 1 + np.cumsum(rng.uniform(2, 7, 4))
    load_m, is_fixed = rng.uniform(supports_m[0], supports_m[-1] + 1.5), bool(seed % 2)
    model = FEModel3D()
    model.add_material("m", 3e7, 1.2e7, 0.2, 0)
    model.add_section("s", 0.1, 1e-3, 1e-3, 1e-3)
    for i, x in enumerate([*supports_m, supports_m[-1] + 1.5]):
        model.add_node(str(i), x, 0, 0)
    for i in range(4):
        model.def_support(str(i), True, True, True, True, False, is_fixed and i == 0)
    model.add_member("strip", "0", "4", "m", "s")
    model.add_member_pt_load("strip", "FY", -1, load_m - supports_m[0])
    model.analyze_linear()
    got = strip.reactions(supports_m, np.array([load_m]), continuous=True, fixed=(is_fixed, False))[:, 0]
    assert got == approx([model.nodes[str(i)].RxnFY["Combo 1"] for i in range(4)], abs=1e-9)


@pytest.mark.parametrize("span_deg", [90, None])
def test_a_wall_that_runs_on_past_the_one_below_bends_it_to_neither_side(span_deg):
    lower, upper = kit.storey(span_deg=span_deg), kit.storey(span_deg=span_deg)
    for one, start_m in ((lower, 1), (upper, 0.4)):
        one["walls"].append(kit.wall("B", (start_m, 3), (10, 3)))
        one["slabs"][0]["continuous"] = False
    got = kit.values(kit.check(kit.assessed(kit.calm(lower, upper)), "1/B", "masonry.vertical"))
    assert got["F_left"] == approx(got["F_right"])


def test_a_lintel_rests_on_the_beam_that_its_open_end_meets():
    cross = kit.wall("X", (4, 3), (4, 6), openings=[kit.opening(0, 1, 0, 2)])
    floor = kit.storey(beams=[kit.beam("B", (0, 3), (10, 3), "air")])
    floor["walls"].append(cross)
    floor["slabs"][0]["continuous"] = False
    (row,) = [r for r in kit.assessed(kit.calm(floor))["beam_forces"] if (r["element"], r["action"]) == ("1/B", "dead")]
    # 6 kN/m² on 3 m of slab, and at 4 m half of the 1 m² of masonry over the passage
    slab_kN, lintel_kN = 6 * 3 * 10, 18 * 0.25 / 2
    assert row["reactions_kN"] == approx([slab_kN / 2 + 0.6 * lintel_kN, slab_kN / 2 + 0.4 * lintel_kN], abs=0.05)
