"""Slabs, joists and robustness with their forces from the model. Expected values are hand sums or PyNite's."""

import copy
import math
import random

import numpy as np
import pytest
from Pynite import FEModel3D
from pytest import approx

from calcs.analysis.slab_bands import bands_of
from calcs.analysis.wall_gaps import widest_gap_m
from tests.calcs import kit

MATERIALS = kit.MATERIALS | {
    "concrete": {"kind": "concrete", "weight_kN_m3": 25, "fck_MPa": 30, "fyk_MPa": 460, "basis": "drawing"},
    "pine": {"kind": "timber", "weight_kN_m3": 0, "fmk_MPa": 24, "fvk_MPa": 4, "fc90k_MPa": 2.5},
}
# 500 mm²/m at 400 MPa and d = 175: x = 200/16 = 12.5 mm, and m_Rd = 200 × 0.170 = 34 kNm/m.
SET = {"diameter_mm": 10, "spacing_mm": 50 * math.pi}
M_RD = 34.0
Q_ED = 1.35 * 6  # with no imposed load
ROOF = {"weight_kN_m2": 0, "pitch_deg": 0}
JOISTS = {"b_mm": 150, "h_mm": 250, "spacing_mm": 600, "bearing_mm": 120}


def floor(outline, *keys, **more):
    bars = {"cover_mm": 20, **dict.fromkeys(keys, SET), **more.pop("bars", {})}
    return kit.slab(outline, bars=bars, **{"imposed_kN_m2": 0, **more})


def house(slabs, walls=None, *above, **more):
    lowest = {"height_m": 3.0, "walls": walls or kit.ring(10, 5), "slabs": slabs}
    return kit.calm(lowest, *above, **{"materials": MATERIALS, **more})


def row(document, name="concrete.bending", element="1/floor", index=0):
    found = kit.check(kit.assessed(document, index), element, name)
    kit.assert_steps_evaluate(found["steps"])
    return found


def one_way(*keys, **more):
    return floor(kit.rectangle(0, 0, 10, 5), *(keys or ["bottom_x"]), span_deg=90, **more)


def two_bays(*keys, **more):
    walls = [*kit.ring(10, 10), kit.wall("M", (0, 5), (10, 5))]
    return house([floor(kit.rectangle(0, 0, 10, 10), *keys, **more)], walls)


def test_a_simple_span():
    document = house([one_way()])
    assert row(document)["utilisation"] == approx(Q_ED * 25 / 8 / M_RD)
    # v_min = 0.035 × 2^1.5 × √30 = 0.5422 MPa
    assert row(document, "concrete.shear")["utilisation"] == approx(Q_ED * 2.5 / (0.5422 * 175), rel=1e-4)
    assert row(house([one_way(finishes_kN_m2=4)]))["status"] == "fail"


def test_the_imposed_load_is_reduced_for_a_square_of_the_span():
    # alpha_A = 0.5 + 10/25 = 0.9
    assert kit.values(row(house([one_way(imposed_kN_m2=2)])))["q_Ed"] == approx(1.2 * 6 + 1.5 * 0.9 * 2)


def test_the_top_slab_carries_a_roof_that_names_no_supports():
    assert kit.values(row(house([one_way()], roof=ROOF | {"weight_kN_m2": 1})))["q_Ed"] == approx(1.35 * 7)
    trusses = {"weight_kN_m2": 1, "supports": ["S", "N"]}
    assert kit.values(row(house([one_way()], roof=trusses)))["q_Ed"] == approx(Q_ED)


def test_two_spans_reach_the_plastic_load_only_if_the_top_bars_reach():
    # An end span with equal resistances collapses at 11.657 m/l².
    through = two_bays("bottom_x", "top_x", span_deg=90, continuous=True, bars={"top_throughout": True})
    assert row(through)["utilisation"] == approx(Q_ED * 25 / (11.657 * M_RD), rel=1e-4)
    usual = kit.values(row(two_bays("bottom_x", "top_x", span_deg=90, continuous=True)))
    assert max(usual["m_s1x"], usual["m_s2x"]) == approx(6 * 25 / 8)
    jointed = two_bays("bottom_x", "top_x", span_deg=90, continuous=False)
    assert row(jointed)["utilisation"] == approx(Q_ED * 25 / 8 / M_RD)


def test_an_edge_fixed_to_a_brick_wall_alone_counts_as_simple():
    assert row(house([one_way("bottom_x", "top_x", fixed_edges=[0, 2])]))["utilisation"] == approx(Q_ED * 25 / 8 / M_RD)


def test_an_overhang():
    def balcony(*keys):
        bars = {"top_throughout": True}
        return house([floor(kit.rectangle(0, 0, 10, 7.8), *keys, span_deg=90, bars=bars)])

    assert row(balcony("bottom_x", "top_x"))["utilisation"] == approx(Q_ED * 2.8**2 / 2 / M_RD)
    assert "top bars of the overhang" in row(balcony("bottom_x"))["reason"]


def test_a_spine_wall_under_half_of_the_slab_leaves_the_other_half_a_long_span():
    walls = [*kit.ring(10, 8), kit.wall("M", (0, 4), (5, 4))]
    found = row(house([floor(kit.rectangle(0, 0, 10, 8), "bottom_x", span_deg=90, continuous=False)], walls))
    assert (found["status"], found["utilisation"]) == ("fail", approx(Q_ED * 64 / 8 / M_RD))


def test_one_slab_over_two_square_rooms():
    walls = [*kit.ring(10, 5), kit.wall("M", (5, 0), (5, 5))]
    found = row(house([floor(kit.rectangle(0, 0, 10, 5), "bottom_x", "bottom_y")], walls))
    # With no outer layer named, both have d = 165: m_Rd = 32, and q_Rd = 18 m/l².
    assert found["utilisation"] == approx(Q_ED * 25 / (18 * 32))


def test_an_l_shaped_room_is_bounded_by_its_longest_strips():
    corners = [(0, 0), (8, 0), (8, 4), (4, 4), (4, 8), (0, 8)]
    walls = [kit.wall(str(i), corners[i - 1], corner) for i, corner in enumerate(corners)]
    assert 0 < row(house([floor(corners, "bottom_x", "bottom_y", finishes_kN_m2=0)], walls))["utilisation"] <= 1
    heavy = row(house([floor(corners, "bottom_x", "bottom_y")], walls))
    assert (heavy["status"], heavy["utilisation"]) == ("not-verified", approx(Q_ED * 64 / (16 * 32)))


def test_a_flat_slab_is_not_verified():
    columns = [kit.column(str(i), at) for i, at in enumerate(kit.rectangle(0, 0, 3, 3))]
    storey = {"height_m": 3, "columns": columns, "slabs": [floor(kit.rectangle(0, 0, 3, 3), "bottom_x", "bottom_y")]}
    found = row(kit.calm(storey, materials=MATERIALS))
    assert (found["status"], found["utilisation"]) == ("not-verified", None)


def test_a_load_near_a_support_adds_less_shear():
    def shear(at_m):
        bands = bands_of(5, np.full((2, 1), at_m), np.array([[0], [1]]), (0, 1), 0, overhang=False, strut_m=0.4)
        return bands.shears.max()

    assert (shear(0.4), shear(0.2)) == approx((4.6 / 5, 0.5 * 4.8 / 5))


def test_a_hole():
    hole = {"holes_m": [kit.rectangle(4, 2, 5, 3)], "finishes_kN_m2": 0}
    plain = 1.35 * 5 * 25 / 8 / M_RD
    # Bands of 2 × 5/8 m on each side take over from 1 m of strips.
    assert row(house([one_way("bottom_x", "bottom_y", **hole)]))["utilisation"] == approx(plain * 3.5 / 2.5)
    assert "trim" in row(house([one_way(**hole)]))["reason"]
    assert row(house([one_way(**hole, bars={"holes_trimmed": True})]))["utilisation"] == approx(plain)
    assert row(house([one_way(holes_m=[kit.rectangle(4, 1, 6, 4)], bars={"holes_trimmed": True})]))["status"] != "pass"


@pytest.mark.parametrize(("keys", "band_m"), [(["bottom_x"], 1.2), (["bottom_x", "bottom_y"], 1.2 + 2 * 1.25)])
def test_a_unit_on_a_footprint(keys, band_m):
    unit = kit.point_load("unit", "1", (5, 2.5), (0, 0, 4)) | {"footprint_m": [1.0, 1.6]}
    found = row(house([one_way(*keys)], extra_loads=[unit]))
    assert found["utilisation"] == approx((Q_ED * 25 / 8 + 1.35 * 4 * (5 - 0.5) / 4 / band_m) / M_RD)


def test_a_wall_that_stands_across_the_span():
    upper = {"height_m": 3.0, "walls": [*kit.ring(10, 5), kit.wall("P", (0, 2.5), (10, 2.5), t_mm=120, braces=False)]}
    found = row(house([one_way()], None, upper, roof={"weight_kN_m2": 0, "supports": ["S", "N"]}))
    exact = (Q_ED * 25 / 8 + 1.35 * 0.12 * 3 * 18 * (5 - 0.06) / 4) / M_RD
    assert found["status"] == "fail"
    assert exact <= found["utilisation"] <= 1.05 * exact


def test_a_heavy_column_on_the_slab_fails_it():
    upper = {"height_m": 3.0, "walls": kit.ring(10, 5), "columns": [kit.column("C", (5, 2.5))]}
    load = kit.point_load("P", "2", (5, 2.5), (0, 0, 300))
    roof = {"weight_kN_m2": 0, "supports": ["S", "N"]}
    document = house([one_way("bottom_x", "bottom_y")], None, upper, roof=roof, extra_loads=[load])
    assert [row(document, name)["status"] for name in ("concrete.bending", "concrete.shear")] == ["fail", "fail"]


@pytest.mark.parametrize("seed", range(3))
def test_free_moments_agree_with_pynite(seed):
    pick = random.Random(seed).uniform
    along_m, forces_kN = (
        np.sort([[pick(0, 6), pick(0, 6)] for _ in range(3)]).T,
        np.array([pick(1, 9) for _ in range(3)]),
    )
    model = FEModel3D()
    model.add_material("m", 3e7, 1e7, 0.2, 0)
    model.add_section("s", 1, 1, 1, 1)
    for name, x in (("a", 0), ("b", 6)):
        model.add_node(name, x, 0, 0)
        model.def_support(name, True, True, True, True)
    model.add_member("strip", "a", "b", "m", "s")
    for a, b, force_kN in zip(*along_m, forces_kN, strict=True):
        model.add_member_dist_load("strip", "Fy", *[force_kN / (b - a)] * 2, a, b)
    model.analyze_linear()
    bands = bands_of(6, along_m, np.array([[0] * 3, [1] * 3]), (0, 1), 0, overhang=False)
    assert (bands.moments @ forces_kN).max() == approx(model.members["strip"].max_moment("Mz"), rel=2e-3)


@pytest.mark.parametrize("name", ["concrete.bending", "concrete.shear"])
def test_a_slab_without_bars_or_strength_never_passes(name):
    assert "bars" in row(house([kit.slab(kit.rectangle(0, 0, 10, 5), span_deg=90)]), name)["reason"]
    assert "bottom_x" in row(house([one_way("bottom_y")]), name)["reason"]
    for key in ("fck_MPa", "fyk_MPa"):
        for value, status in ((0, "fail"), (None, "not-verified")):
            materials = MATERIALS | {"concrete": MATERIALS["concrete"] | {key: value}}
            assert row(house([one_way()], materials=materials), name)["status"] == status


def test_a_stated_partial_factor_lowers_even_the_least_shear_strength():
    doubted = MATERIALS | {"concrete": MATERIALS["concrete"] | {"gamma_M": 3.0}}
    found = kit.values(row(house([one_way()], materials=doubted), "concrete.shear"))
    assert (found["f_cd"], found["v_min"]) == approx((10, 0.5422 / 2), rel=1e-4)


def timber_floor(span_m=5, **more):
    details = {"material": "pine", "finishes_kN_m2": 2, "imposed_kN_m2": 2, "span_deg": 90, "joists": JOISTS, **more}
    return house([kit.slab(kit.rectangle(0, 0, 10, span_m), **details)], kit.ring(10, span_m))


def test_joists():
    # q = 1.2 × 2 + 1.5 × 2 = 5.4; M = 10.125 kNm; 6.48 MPa against 14.77. R = 8.1 kN on 150 × 150, against 1.5 × 1.538.
    assert row(timber_floor(), "timber.beam")["utilisation"] == approx(6.48 / 14.769, rel=1e-4)
    assert row(timber_floor(), "timber.bearing")["utilisation"] == approx(0.36 / 2.3077, rel=1e-4)
    assert row(timber_floor(8), "timber.beam")["status"] == "fail"


def test_a_heavy_fill_is_checked_with_the_strength_for_permanent_load():
    found = kit.values(row(timber_floor(finishes_kN_m2=6, imposed_kN_m2=1), "timber.beam"))
    assert (found["k_mod"], found["q_Ed"]) == approx((0.6, 8.1))


def test_the_concentrated_imposed_load_governs_short_joists():
    assert kit.values(row(timber_floor(2), "timber.beam"))["M_Ed"] == approx(1.2 * 2 * 0.6 * 4 / 8 + 1.5 * 2 * 2 / 4)


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        ({"joists": None}, "timber.beam", "joists"),
        ({"joists": JOISTS | {"bearing_mm": None}}, "timber.bearing", "bearing_mm"),
        ({"holes_m": [kit.rectangle(4, 2, 5, 3)]}, "timber.beam", "trimmers"),
    ],
)
def test_what_is_unknown_of_joists_is_named(change, name, words):
    found = row(timber_floor(**change), name)
    assert (found["status"], words in found["reason"]) == ("not-verified", True)


@pytest.mark.parametrize(
    ("document", "place"),
    [
        (timber_floor(span_deg=None), "span_deg"),
        (timber_floor(material="concrete"), "joists"),
        (house([one_way(material="pine")]), "bars"),
        (house([one_way(bars={"cover_mm": 180})]), "bars"),
    ],
)
def test_details_that_cannot_be_are_refused(document, place):
    assert f"storeys[0].slabs[0].{place}" in str(kit.refusal(document))


def block(diameter_mm, **more):
    """Four storeys of one 5 m square room, and a fifth to come."""
    bars = {key: {"diameter_mm": diameter_mm, "spacing_mm": 100} for key in ("bottom_x", "bottom_y")}
    slab = floor(kit.rectangle(0, 0, 5, 5), imposed_kN_m2=2, bars=bars)
    storey = {"height_m": 3.0, "walls": kit.ring(5, 5), "slabs": [slab]}
    materials = MATERIALS | {"brick": MATERIALS["brick"] | {"fk_MPa": 10, "E_MPa": 8000}}
    usual = {"materials": materials, "scenarios": [kit.scenario()], "robustness": {"floors_anchored": True}}
    return kit.calm(*[storey] * 4, **usual | more)


def test_class_2a_rests_on_anchored_floors():
    assert row(block(8), "building.robustness", "building")["status"] == "pass"
    assert "floors_anchored" in row(block(8, robustness={}), "building.robustness", "building")["reason"]


def test_a_fifth_storey_calls_for_notional_removal():
    weak, strong = (kit.assessed(block(diameter_mm), 1) for diameter_mm in (8, 14))
    assert "is 2a as the building stands, and 2b here" in kit.check(weak, "building", "building.robustness")["reason"]
    # The top slab has only the light new storey on it: (3 + 6.6) × 1.62/41 + 6.6/13.2 is about 0.9.
    for outcome, statuses in ((weak, ["fail"] * 12 + ["pass"] * 4 + ["fail"]), (strong, ["pass"] * 17)):
        rows = [c for c in outcome["checks"] if c["check"] in ("robustness.removal", "building.robustness")]
        assert [c["status"] for c in rows] == statuses
    # q = 6 + 0.3 × 2; the wall above weighs 13.5 kN/m; m = (13.5 + 6.6) × 3.6²/8
    found = kit.values(kit.check(weak, "2/S", "robustness.removal"))
    assert (found["q_Ed"], found["m_wall"], found["gamma_s"]) == approx((6.6, 32.562, 1.0))


def test_a_lost_beam_leaves_its_whole_span_to_the_slab():
    document = block(8)
    lowest = document["storeys"][0]
    lowest["walls"][:1] = [kit.wall("S1", (0, 0), (1, 0)), kit.wall("S2", (4, 0), (5, 0))]
    lowest["beams"] = [kit.beam("B", (1, 0), (4, 0))]
    found = kit.values(row(document, "robustness.removal", "1/B", 1))
    assert found["m_wall"] == approx((13.5 + 6.6) * 3**2 / 8)


def test_a_strong_slab_on_weak_piers_is_not_verified():
    assert "pier beside" in row(block(14, materials=MATERIALS), "robustness.removal", "1/S", 1)["reason"]


def test_a_stated_class_is_a_floor_and_class_3_is_not_verified():
    low = row(block(8, robustness={"consequence_class": "1"}), "building.robustness", "building", 1)
    assert (low["status"], kit.values(low)["CC_0"], kit.values(low)["CC"]) == ("fail", 1, 2.2)
    high = block(14, robustness={"consequence_class": "3", "floors_anchored": True})
    assert "risk assessment" in row(high, "building.robustness", "building")["reason"]


def test_lintels_fall_with_their_pier():
    assert widest_gap_m((0, 10), [(0, 10)], 3.6) == approx(3.6)
    assert widest_gap_m((0, 3), [(0, 3)], 3.6) == approx(3)
    assert widest_gap_m((0, 20), [(0, 6), (8, 9), (11, 20)], 3.6) == approx(2 + 3.6)
    assert widest_gap_m((0, 20), [(0, 6), (8, 11), (13, 20)], 3.6) == approx(7)


def _moved(node, angle_deg, mirror):
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))

    def point(p):
        return [cos * p[0] - sin * mirror * p[1] + 300, sin * p[0] + cos * mirror * p[1] - 70]

    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if key in ("from_m", "to_m", "at_m") and isinstance(value, list):
            node[key] = point(value)
        elif key == "outline_m":
            node[key] = [point(p) for p in value]
        elif key == "holes_m":
            node[key] = [[point(p) for p in hole] for hole in value]
        elif key == "span_deg" and value is not None:
            node[key] = mirror * value + angle_deg
        elif isinstance(value, dict | list):
            _moved(value, angle_deg, mirror)
    return node


@pytest.mark.parametrize("seed", range(6))
def test_turning_and_mirroring_change_nothing_and_more_load_never_helps(seed):
    pick = random.Random(seed).uniform
    length_m, width_m, spine_m = pick(8, 12), pick(8, 11), pick(3, 5)
    walls = [*kit.ring(length_m, width_m), kit.wall("M", (0, spine_m), (length_m, spine_m))]
    walls[0]["openings"] = [kit.opening(pick(1, 2), 1.5), kit.opening(pick(5, 6), 1.0)]
    details = {"continuous": True, "span_deg": 90 if seed % 2 else None, "holes_m": [kit.rectangle(1, 1, 1.6, 1.8)]}
    slab = floor(kit.rectangle(0, 0, length_m, width_m), "bottom_x", "bottom_y", "top_x", "top_y", **details)
    unit = kit.point_load("unit", "1", (pick(3, 7), pick(5.5, 7.5)), (0, 0, 9)) | {"footprint_m": [1.0, 1.6]}
    storey = {"height_m": 3.0, "walls": walls, "slabs": [slab]}
    document = kit.calm(storey, storey, materials=MATERIALS, extra_loads=[unit], robustness={"consequence_class": "2b"})

    def utilisations(given):
        rows = [c for c in kit.assessed(given)["checks"] if c["check"].startswith(("concrete", "robustness"))]
        return {(c["element"], c["check"]): c["utilisation"] for c in rows}

    before = utilisations(document)
    assert len(before) == (12 if seed % 2 else 14)  # under a one-way slab the top gables bear nothing
    assert utilisations(_moved(copy.deepcopy(document), pick(0, 360), -1 if seed % 3 else 1)) == approx(
        before, rel=1e-4
    )
    document["extra_loads"][0]["force_kN"][2] = 30
    assert all(after >= before[key] - 1e-9 for key, after in utilisations(document).items())
