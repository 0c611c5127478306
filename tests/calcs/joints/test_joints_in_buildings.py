"""Panels, diaphragms, ties and anchorage, with their forces from the model."""

import random

import pytest
from pytest import approx

from tests.calcs import kit
from tests.calcs.lopsided import drawn_backwards, lopsided, moved

CHECKS = ("masonry.panel", "masonry.ties", "floor.diaphragm", "floor.ties", "roof.anchorage", "extension.anchorage")
TIMBER = {"kind": "timber", "weight_kN_m3": 5}
ANCHORS = {"base": "concrete", "spacing_m": 0.5, "embedment_mm": 100, "tension_kN": 12, "shear_kN": 12}
TIES = {"spacing_m": 1.2, "tension_kN": 15, "shear_kN": 15, "chord_kN": 40}
FACING = {"t_mm": 120, "material": "brick", "ties_per_m2": 4, "tie_strength_kN": 2}
FLEXURE = {"fxk1_MPa": 0.15, "fxk2_MPa": 0.3}
CALM = {"sk_kN_m2": 0, "vb_m_s": 0, "terrain": "III"}
NO_SNOW = CALM | {"vb_m_s": 24}
WEIGHTLESS = {"storey_weight_kN_m2": 0, "roof_weight_kN_m2": 0, "imposed_kN_m2": 0}  # and so without tilt
# Terrain III, 24 m/s, at its least height of 5 m: (1 + 6/ℓ)(0.2154 ℓ)² × 0.36, with ℓ = ln(5/0.3).
Q_P = 0.4141


def house(*storeys, brick=None, **more):
    materials = kit.MATERIALS | {"brick": kit.MATERIALS["brick"] | (brick or {}), "timber": TIMBER}
    return kit.building(*(storeys or [kit.storey()]), materials=materials, **more)


def timber(**more):
    return kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 10, 6), span_deg=90, material="timber", **more)])


def row(document, element, check, part=None, index=0):
    found = kit.check(kit.assessed(document, index), element, check, part)
    kit.assert_steps_evaluate(found["steps"])
    return found


def test_a_loaded_wall_needs_no_flexural_strength():
    found = row(house(), "1/S", "masonry.panel")
    values = kit.values(found)
    assert (found["status"], values["panel"], values["M_w"] > 0, "f_xk1" in values) == ("pass", 0, True, False)


def test_an_unloaded_gable_is_carried_as_a_panel_and_then_checked_without_wind():
    outcome = kit.assessed(house(kit.storey(walls=kit.ring(t_mm=200)), brick=FLEXURE))
    found, pier = kit.check(outcome, "1/W", "masonry.panel"), kit.check(outcome, "1/W", "masonry.vertical")
    # Case E, 6.0 × 2.8 m: σ_d = 18 × 1.5 kPa, so μ = (0.0652 + 0.027)/0.1304 = 0.707, and h/√μ = 3.330 m.
    # m = w × 3.330²/24 × (√(3 + 0.555²) − 0.555)² = 0.738 w, against 0.1304 × 200²/6000 = 0.8696.
    # Zone A covers a fifth of it, so c = 1.0 + 0.4 × (1 − 0.8²).
    by_hand = 1.5 * 1.144 * Q_P * 0.738 / 0.8696
    assert by_hand <= found["utilisation"] <= by_hand / 0.98 * 1.001
    assert (found["status"], pier["status"]) == ("pass", "pass")


def test_where_neither_method_holds_both_fail():
    outcome = kit.assessed(house(kit.storey(walls=kit.ring(t_mm=200))))
    found = kit.check(outcome, "1/W", "masonry.panel")
    assert (found["status"], "fxk1_MPa" in found["reason"], kit.values(found)["f_xk1"]) == ("fail", True, 0)
    assert kit.check(outcome, "1/W", "masonry.vertical")["status"] == "fail"


@pytest.mark.parametrize(("fm_MPa", "strengths"), [(0.5, (0, 0)), (1, (0.12, 0.9)), (2.5, (0.25, 1.1))])
def test_flexural_strengths_left_out_follow_the_mortar(fm_MPa, strengths):
    values = kit.values(row(house(kit.storey(walls=kit.ring(t_mm=200)), brick={"fm_MPa": fm_MPa}), "1/W", CHECKS[0]))
    assert (values["f_xk1"], values["f_xk2"]) == strengths


@pytest.mark.parametrize(("door_at_m", "parts"), [(4, ["bay 1", "bay 2"]), (0.3, [None])])
def test_a_cross_wall_ends_a_bay_unless_a_door_is_at_the_junction(door_at_m, parts):
    spine = kit.wall("spine", (0, 2.5), (10, 2.5), openings=[kit.opening(door_at_m, 0.9, 0, 2.1)])
    floor = kit.slab(kit.rectangle(0, 0, 10, 6), span_deg=90, continuous=False)
    checks = kit.assessed(house(kit.storey(walls=[*kit.ring(), spine], slabs=[floor])))["checks"]
    assert [c.get("part") for c in checks if (c["element"], c["check"]) == ("1/W", "masonry.panel")] == parts


@pytest.mark.parametrize(
    ("facing", "statuses"),
    [
        (FACING, ("pass", "pass", "pass")),
        ({"t_mm": 120, "material": "brick"}, ("not-verified",) * 3),
        (FACING | {"t_mm": 20}, ("fail", "fail", "pass")),
        (FACING | {"tie_strength_kN": 0.3}, ("pass", "pass", "fail")),
    ],
)
def test_a_facing_helps_only_where_its_ties_are_known(facing, statuses):
    outcome = kit.assessed(
        house(kit.storey(walls=kit.ring(t_mm=120, facing=facing, cladding_kN_m2=2.2)), brick=FLEXURE)
    )
    names = ("masonry.panel", "masonry.vertical", "masonry.ties")
    assert tuple(kit.check(outcome, "1/W", name)["status"] for name in names) == statuses


def test_an_effective_thickness_without_ties_asks_for_them_and_shows_the_wind():
    found = row(house(kit.storey(walls=kit.ring(tef_mm=259))), "1/S", "masonry.ties")
    assert (found["status"], kit.values(found)["W_Ed"]) == ("not-verified", approx(1.5 * 1.4 * Q_P, rel=1e-3))


def test_a_floor_between_two_gables_is_a_simple_beam():
    floor = kit.slab(kit.rectangle(0, 0, 10, 6), span_deg=90, material="air", finishes_kN_m2=0, imposed_kN_m2=0)
    push = kit.point_load("push", "1", (5, 3), (0, 100, 0), "wind")
    document = house(kit.storey(slabs=[floor]), brick={"weight_kN_m3": 0}, extra_loads=[push], site=CALM)
    values = kit.values(row(document, "1/floor", "floor.diaphragm"))
    # The nearest cut lies 21.3 mm from the force.
    assert (values["V_Ed"], values["M_Ed"], values["D_V"]) == approx((150 / 2, 150 / 2 * (5 - 0.0213), 6))


def test_wind_bends_a_floor_by_the_shear_of_its_gables_times_a_quarter_of_the_span():
    outcome = kit.assessed(house(kit.storey(30, 6), kit.storey(30, 6)))
    values = kit.values(kit.check(outcome, "2/floor", "floor.diaphragm"))
    assert values["M_Ed"] == approx(values["V_Ed"] * 30 / 4, rel=0.005)
    assert values["V_Ed"] == approx(kit.values(kit.check(outcome, "2/W", "masonry.shear"))["V_Ed"], rel=0.1)


def test_a_floor_carries_the_shear_of_a_wall_that_stops_on_it():
    upper = kit.storey(20, 6, walls=[*kit.ring(20, 6), kit.wall("cross", (10, 0), (10, 6))])
    document = house(kit.storey(20, 6), upper, extra_loads=[kit.point_load("push", "2", (10, 3), (0, 300, 0), "wind")])
    document["site"]["vb_m_s"] = 0
    # A third of 1.5 × 300 kN comes down at mid-span: 150 × 20/4. The tilt adds up to 10 %.
    assert 750 <= kit.values(row(document, "1/floor", "floor.diaphragm"))["M_Ed"] <= 825


def test_a_wide_void_is_beyond_the_diaphragm_check():
    floor = kit.slab(kit.rectangle(0, 0, 10, 6), holes_m=[kit.rectangle(4, 1, 6, 5)])
    found = row(house(kit.storey(slabs=[floor])), "1/floor", "floor.diaphragm")
    assert (found["status"], "Voids" in found["reason"]) == ("not-verified", True)


def test_a_timber_floor_is_not_rigid_and_passes_as_flexible():
    storey = timber(sheathing={"shear_kN_m": 5, "stiffness_kN_m": 350}, ties=TIES)
    found = row(house(storey), "1/floor", "floor.diaphragm")
    assert (found["status"], "lateral.floors" in found["reason"]) == ("not-verified", True)
    assert row(house(storey, lateral={"floors": "flexible"}), "1/floor", "floor.diaphragm")["status"] == "pass"


@pytest.mark.parametrize(
    ("check", "key", "force"), [("floor.diaphragm", "sheathing", "v_Ed"), ("floor.ties", "ties.tension_kN", "h_Ed")]
)
def test_an_undocumented_timber_floor_names_what_is_missing_and_the_force(check, key, force):
    found = row(house(timber()), "1/floor", check)
    assert (found["status"], key in found["reason"], kit.values(found)[force] > 0) == ("not-verified", True, True)


def test_ties_pass_on_only_the_shear_that_enters_at_their_floor():
    document = house(timber(ties=TIES), timber(ties=TIES))
    document["site"] = CALM
    document["extra_loads"] = [kit.point_load("push", "2", (5, 3), (0, 100, 0), "wind")]
    lower, upper = (kit.values(row(document, f"{n}/floor", "floor.ties")) for n in (1, 2))
    assert (upper["V_Ed"], lower["V_Ed"] < 5) == (approx(75, rel=0.03), True)


@pytest.mark.parametrize(("fvk0_MPa", "status"), [(0.15, "pass"), (0, "fail")])
def test_an_unloaded_gable_is_held_by_bond_alone(fvk0_MPa, status):
    assert row(house(brick={"fvk0_MPa": fvk0_MPa}), "1/floor", "floor.ties")["status"] == status


def test_ties_can_stand_in_for_bond_and_a_precast_floor_has_no_bond():
    def status(**ties):
        storey = kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 10, 6), span_deg=90, ties=ties)])
        return row(house(storey, brick={"fvk0_MPa": 0.15 if "precast" in ties else 0}), "1/floor", "floor.ties")[
            "status"
        ]

    assert (status(**TIES), status(precast=True)) == ("pass", "not-verified")


@pytest.mark.parametrize(
    ("roof", "status"),
    [
        ({"weight_kN_m2": 1.2}, "pass"),
        ({"weight_kN_m2": 1.1}, "not-verified"),
        ({"weight_kN_m2": 0.3, "anchorage": {"eaves": ANCHORS}}, "pass"),
        ({"weight_kN_m2": 0.3, "anchorage": {"eaves": ANCHORS | {"tension_kN": 0.5}}}, "fail"),
    ],
)
def test_the_roof_is_held_by_weight_or_anchors(roof, status):
    found = row(house(roof=roof), "building", "roof.anchorage")
    values = kit.values(found)
    assert found["status"] == status
    assert (values["u_Ed"], values["g_Ed"]) == approx((1.5 * 1.7 * Q_P * 3, 0.9 * roof["weight_kN_m2"] * 3), rel=1e-3)


def test_anchors_cannot_hang_on_a_floor_that_weighs_too_little():
    storey = kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 10, 6), span_deg=90, material="air", finishes_kN_m2=0.1)])
    found = row(house(storey, roof={"weight_kN_m2": 0.3, "anchorage": {"eaves": ANCHORS}}), "building", CHECKS[4])
    assert (found["status"], "too light" in found["reason"]) == ("not-verified", True)


def test_the_extension_is_checked_at_both_joints():
    def joints(**anchorage):
        new = kit.scenario(2, ring_beam_kN_m=1.5, anchorage=anchorage, **WEIGHTLESS)
        outcome = kit.assessed(house(scenarios=[new], site=NO_SNOW), 1)
        return [kit.check(outcome, "building", CHECKS[5], f"under the {at}") for at in ("sill", "ring beam")]

    assert [found["status"] for found in joints()] == ["not-verified"] * 2
    assert [found["status"] for found in joints(sill=ANCHORS | {"shear_kN": 1})] == ["fail", "not-verified"]
    sill = joints(sill=ANCHORS | {"tension_kN": 100})[0]
    values = kit.values(sill)
    # Each 6 m gable takes half of the wind on 10 × 6 m; c_D − c_E = 0.8 + 0.525 for h/d = 1.5.
    assert (sill["status"], abs(values["v_l"])) == ("pass", approx(1.5 * 1.325 * values["q_p"] * 5))


def test_overturning_lifts_the_windward_support():
    weak = ANCHORS | {"tension_kN": 0.01}
    new = kit.scenario(2, anchorage={"sill": weak}, **WEIGHTLESS)
    values = kit.values(row(house(scenarios=[new], site=NO_SNOW), "building", CHECKS[5], "under the sill", 1))
    # M = 1.5 × 1.325 q_p × 10 × 6²/2 on a ring with I = 2 × 10 × 3² + 2 × 6³/12, 3 m from its middle.
    assert values["u_M"] == approx(1.5 * 1.325 * values["q_p"] * 180 * 3 / 216, rel=1e-3)
    assert values["u_Ed"] == approx(values["u_M"] + 1.5 * values["q_p"] * 3)


@pytest.mark.parametrize(
    ("document", "place"),
    [
        (house(kit.storey(walls=kit.ring(facing=FACING))), "storeys[0].walls[0].cladding_kN_m2"),
        (house(kit.storey(walls=kit.ring(facing=FACING | {"material": "air"}))), "storeys[0].walls[0].facing.material"),
        (
            house(kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 10, 6), sheathing={})])),
            "storeys[0].slabs[0].sheathing",
        ),
        (house(roof={"weight_kN_m2": 1, "anchorage": {"sill": ANCHORS}}), "roof.anchorage.sill"),
        (house(scenarios=[kit.scenario(anchorage={"ring_beam": ANCHORS})]), "scenarios[0].anchorage.ring_beam"),
    ],
)
def test_details_that_do_not_fit_are_refused(document, place):
    assert kit.refusal(document).place == place


@pytest.mark.parametrize("seed", range(10))
def test_turning_mirroring_and_drawing_backwards_change_nothing(seed):
    document = lopsided(seed)
    for material in document["materials"].values():
        material |= FLEXURE if material["kind"] == "masonry" else {}
    for new in document.get("scenarios", []):
        new["anchorage"] = {"eaves": ANCHORS} | ({"sill": ANCHORS} if new["added_storeys"] else {})

    def rows(document):
        checks = [(s["id"], c) for s in kit.result(document)["scenarios"] for c in s["checks"] if c["check"] in CHECKS]
        for _, check in checks:
            kit.assert_steps_evaluate(check["steps"])
        found = sorted((name, c["element"], c["check"], c["status"], c["utilisation"] or 0) for name, c in checks)
        return [one[:4] for one in found], [one[4] for one in found]

    names, utilisations = rows(document)
    elsewhere = moved(document, random.Random(seed).uniform(0, 360), mirrored=True, shift_m=(386_000.37, -81.5))
    for other in (elsewhere, drawn_backwards(document)):
        assert rows(other) == (names, approx(utilisations, rel=1e-4))


def test_the_point_of_a_skew_gable_does_not_govern_the_floor():
    corners = [[0, 0], [12, 0], [10, 6], [0, 6]]
    walls = [kit.wall(str(i), corners[i - 1], corner) for i, corner in enumerate(corners)]
    storey = kit.storey(walls=walls, slabs=[kit.slab(corners)])
    assert row(house(storey, storey), "2/floor", "floor.diaphragm")["status"] == "pass"
