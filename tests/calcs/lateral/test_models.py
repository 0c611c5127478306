"""Each finer lateral model against statics and closed forms, and the laws that all of them must keep."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

from calcs.analysis.lateral.bounded import bounded_minimum
from tests.calcs import kit
from tests.calcs.lopsided import lopsided, moved
from tests.calcs.test_laws import assert_alike

EVERYTHING = {"flanges": True, "coupling": True, "redistribution": True, "second_order": True}
MODELS = [
    {"elastic": True},
    {"flanges": True},
    {"coupling": True},
    {"redistribution": True},
    {"second_order": True},
    {"floors": "flexible"},
    EVERYTHING,
    EVERYTHING | {"floors": "flexible"},
]
LINKS = ("masonry.junction", "masonry.spandrel", "floor.coupling")
each_model = pytest.mark.parametrize("number", range(len(MODELS)), ids=["+".join(model) for model in MODELS])
EI_KNM2, GA_KN = 1.5e6 * 0.25 * 6**3 / 12, 0.6e6 * 0.25 * 6  # of a gable of kit.storey()


def pushed(*storeys, force_kN, at=(5, 3), **lateral):
    load = kit.point_load("P", str(len(storeys)), at, (0, force_kN, 0), "wind")
    return kit.calm(*storeys, extra_loads=[load], lateral=lateral)


def lopsided_with(number):
    return lopsided(20 + number) | {"lateral": MODELS[number]}


@cache
def solved(number):
    return kit.result(lopsided_with(number))


@each_model
def test_steps_evaluate_and_links_hold(number):
    for scenario in solved(number)["scenarios"]:
        for sums in scenario["actions"].values():
            assert sums["reactions_kN"] == approx(sums["applied_kN"], abs=1e-5)
        for row in scenario["checks"]:
            kit.assert_steps_evaluate(row["steps"])
            assert row["check"] not in LINKS or row["status"] == "pass"


@each_model
def test_turning_and_mirroring_change_nothing(number):
    assert_alike(solved(number), kit.result(moved(lopsided_with(number), 71, mirrored=True, shift_m=(4e5, 6e6))))


@pytest.mark.parametrize("lateral", [model for model in MODELS if "second_order" not in model], ids="+".join)
def test_force_twist_and_overturning_reach_the_ground(lateral):
    floors = [kit.storey(14, 8) for _ in range(3)]
    for i, floor in enumerate(floors):
        floor["walls"].append(kit.wall("M", (4, 0), (4, 8), openings=[kit.opening(1 + i, 1, 0, 2.1)]))
        floor["walls"][3]["openings"] = [kit.opening(2, 1.5), kit.opening(5, 1.2)]
    document = pushed(*floors, force_kN=160, at=(9, 2), **lateral)
    document["materials"]["brick"]["fxk2_MPa"] = 0.4
    outcome, totals = kit.assessed(document), np.zeros(5)
    for wall in floors[0]["walls"]:
        N, V, M = (kit.force(outcome, f"1/{wall['id']}", "P", key) for key in ("N_kN", "V_kN", "M_kNm"))
        start, end = np.array(wall["from_m"]), np.array(wall["to_m"])
        along, middle = (end - start) / math.dist(start, end), (start + end) / 2
        totals += [N, V * along[1], V * (middle[0] * along[1] - middle[1] * along[0]), *(N * middle + M * along)]
    assert totals == approx([0, 160, 160 * 9, 0, 160 * 9], abs=0.5)


def test_sway_of_two_cantilevers():
    outcome = kit.assessed(pushed(*[kit.storey()] * 3, force_kN=100, elastic=True))
    assert outcome["actions"]["P"]["sway_mm"] == approx(
        [0, 1000 * 50 * (9**3 / (3 * EI_KNM2) + 1.2 * 9 / GA_KN)], abs=1e-6
    )


def test_a_flange_holds_down_the_windward_end_with_what_its_junction_carries():
    outcome = kit.assessed(pushed(kit.storey(), force_kN=400, flanges=True))
    # Its weight, 0.9 × 31.5 kN/m on a fifth of the height, is less than the 45.7 kN that the junction carries.
    junction_kN, together = 150 / 2.3 * 0.25 * 2.8, 1.5 * (1 + 0.3)
    lifted_kN = 0.9 * 31.5 * 0.6 / together
    assert [kit.force(outcome, name, "P") for name in ("1/W", "1/S", "1/N")] == approx(
        [lifted_kN, -2 * lifted_kN, 0], abs=1e-6
    )
    assert kit.force(outcome, "1/W", "P", "M_kNm") == approx(200 * 3 - 3 * lifted_kN)
    row = kit.check(outcome, "1/S", "masonry.junction", "junction with W")
    assert row["utilisation"] == approx(1.5 * lifted_kN / junction_kN)


def test_a_weak_junction_limits_the_flange_and_no_bond_gives_none():
    document = pushed(kit.storey(), force_kN=400, flanges=True)
    document["materials"]["brick"]["fvk0_MPa"] = 0.05
    assert kit.force(kit.assessed(document), "1/W", "P") == approx(0.95 * 50 / 2.3 * 0.25 * 2.8 / 1.95)
    document["materials"]["brick"]["fvk0_MPa"] = 0
    assert kit.force(kit.assessed(document), "1/W", "P") == 0


def test_flanges_save_a_wall_that_overturns_alone():
    document = pushed(kit.storey(), kit.storey(), force_kN=110)
    alone = kit.check(kit.assessed(document), "1/W", "masonry.overturning")
    assert (alone["status"], "flanges" in alone["reason"]) == ("fail", True)
    document["lateral"] = {"flanges": True}
    assert kit.check(kit.assessed(document), "1/W", "masonry.overturning")["status"] == "pass"


def test_a_spandrel_couples_with_no_more_than_its_bending_resistance():
    lower = kit.storey()
    for gable in lower["walls"][2:]:
        gable["openings"] = [kit.opening(2.5, 1, 0, 2.2)]
    document = pushed(lower, force_kN=60, coupling=True)
    document["materials"]["brick"]["fxk2_MPa"] = 0.2
    outcome = kit.assessed(document)
    resistance_kN = 2 * 200 / 2.3 * 0.25 * 0.8**2 / 6 / 1
    assert kit.values(kit.check(outcome, "1/W", "masonry.spandrel", "over at 2.5"))["V_Rd"] == approx(resistance_kN)
    pier = kit.values(kit.check(outcome, "1/W", "masonry.shear", "pier 1"))
    assert abs(pier["N_X"]) == approx(1.5 * 0.95 * resistance_kN / 1.95)


def test_a_slab_couples_by_half_its_bottom_bars():
    lower = kit.storey(span_deg=None)
    lower["slabs"][0]["bars"] = {"cover_mm": 15, "bottom_y": {"diameter_mm": 10, "spacing_mm": 200}}
    lower["walls"][2]["openings"] = [kit.opening(2.5, 1, 0, 2.2)]
    document = pushed(lower, force_kN=100, coupling=True)
    document["materials"]["concrete"]["fyk_MPa"] = 260
    row = kit.check(kit.assessed(document), "1/W", "floor.coupling", "over at 2.5")
    force_kN = 0.6 * 25 * math.pi * 5 / 2 * 260 / 1.15 / 1000
    resistance_kN = force_kN * (0.18 - force_kN / (2 * 0.6 * 16_000 / 1.5)) / 1.0
    assert (kit.values(row)["V_Rd"], row["status"]) == (approx(resistance_kN), "pass")
    assert row["utilisation"] > 0.3


def test_redistribution_takes_at_most_fifteen_per_cent_from_a_wall():
    lower = kit.storey()
    lower["walls"].append(kit.wall("M", (5, 0), (5, 6), material="weak"))
    shears_kN = []
    for redistribution in (False, True):
        document = pushed(lower, force_kN=66, redistribution=redistribution)
        document["materials"]["weak"] = document["materials"]["brick"] | {"fvk0_MPa": 0}
        shears_kN.append([kit.force(kit.assessed(document), f"1/{name}", "P", "V_kN") for name in "WME"])
    assert shears_kN[0] == approx([22, 22, 22])
    assert shears_kN[1] == approx([22 * 1.075, 22 * 0.85, 22 * 1.075], rel=1e-3)


def test_flexible_floors_share_by_tributary_width_whatever_the_stiffness():
    lower = kit.storey()
    lower["walls"].append(kit.wall("M", (4, 2), (4, 4)))
    document = pushed(lower, force_kN=60, at=(5, 3), floors="flexible")
    document["site"]["vb_m_s"] = 24
    outcome = kit.assessed(document)
    wind_kN = outcome["actions"]["wind_+y"]["applied_kN"][1]
    assert [kit.force(outcome, f"1/{name}", "wind_+y", "V_kN") / wind_kN for name in "WME"] == approx([0.2, 0.5, 0.3])
    assert [kit.force(outcome, f"1/{name}", "P", "V_kN") for name in "WME"] == approx([0, 50, 10], abs=1e-6)


def test_second_order_on_one_storey_is_the_classical_magnifier():
    document = pushed(kit.storey(), force_kN=10, second_order=True)
    document["roof"]["weight_kN_m2"] = 500
    outcome = kit.assessed(document)
    load_kN = 1.35 * (792 + 30_000) + 1.5 * 60
    buckling_kN = 2 * 3 / (3**3 / (3 * EI_KNM2) + 1.2 * 3 / GA_KN) / 2.3
    assert kit.values(kit.check(outcome, "building", "building.sway", "along y"))["alpha_cr"] == approx(
        buckling_kN / load_kN
    )
    assert kit.force(outcome, "1/W", "P", "M_kNm") == approx(5 * 3 / (1 - load_kN / buckling_kN))
    assert kit.force(outcome, "1/W", "P", "V_kN") == approx(5)


@pytest.mark.parametrize(("storeys", "status"), [(5, "pass"), (7, "not-verified"), (12, "fail")])
def test_second_order_answers_where_the_sway_criterion_cannot(storeys, status):
    document = kit.calm(*[kit.storey(30, 4)] * storeys)
    assert kit.check(kit.assessed(document), "building", "building.sway", "along y")["status"] == "not-verified"
    document["lateral"] = {"second_order": True}
    outcome = kit.assessed(document)
    assert kit.check(outcome, "building", "building.sway", "along y")["status"] == status
    assert (kit.check(outcome, f"{storeys}/W", "masonry.shear")["status"] == "pass") == (status == "pass")


def test_a_frame_of_columns_cannot_take_the_finer_models():
    columns = [kit.column(f"{i}{j}", (10 * i, 6 * j)) for i in range(2) for j in range(2)]
    document = kit.building(kit.storey(walls=[], columns=columns, span_deg=None), lateral={"flanges": True})
    assert kit.refusal(document).place == "lateral"


@pytest.mark.parametrize("seed", range(10))
def test_the_bounded_minimum_meets_its_optimality_conditions(seed):
    rng = np.random.default_rng(seed)
    root = rng.normal(size=(40, 40))
    hessian, slope = root @ root.T + 0.01 * np.eye(40), 10 * rng.normal(size=40)
    low, high = -rng.uniform(0, 1, 40) * (rng.random(40) > 0.3), rng.uniform(0, 1, 40) * (rng.random(40) > 0.3)
    x = bounded_minimum(hessian, slope, low, high, np.zeros(40))
    assert np.clip(x - (hessian @ x + slope), low, high) == approx(x, abs=1e-6)


@pytest.mark.parametrize("element", ["1/floor", "2/floor"])
def test_a_flange_acts_below_the_slab_of_its_own_storey(element):
    """So the top joint's load is the same with and without flanges, and the one below it differs."""
    documents = (pushed(kit.storey(), kit.storey(), force_kN=300, elastic=True, flanges=on) for on in (False, True))
    plain, flanged = (kit.values(kit.check(kit.assessed(d), element, "floor.ties"))["N_Ed"] for d in documents)
    assert flanged == approx(plain) if element == "2/floor" else flanged > plain + 1
