"""A wall that bears nothing is a weight on what is under it, and nothing more."""

import pytest
from pytest import approx

from tests.calcs import kit
from tests.calcs.lopsided import lopsided


def house(**keys):
    floors = [kit.storey(), kit.storey()]
    for floor in floors:
        floor["walls"].append(kit.wall("P", (0, 2), (10, 2), t_mm=100, bears=False, **keys))
    return kit.building(*floors, scenarios=[kit.scenario(ring_beam_kN_m=1)])


@pytest.mark.parametrize("index", [0, 1])
def test_the_slab_spans_over_it_and_carries_the_one_above(index):
    outcome, without = (
        kit.assessed(d, index) for d in (house(), house() | {"storeys": kit.building(*[kit.storey()] * 2)["storeys"]})
    )
    own_kN = 18 * 0.1 * 3 * 10
    assert [kit.force(outcome, f"{storey}/P", "dead") for storey in "12"] == approx([own_kN, own_kN])
    gained_kN = [kit.force(outcome, f"1/{wall}", "dead") - kit.force(without, f"1/{wall}", "dead") for wall in "SN"]
    assert gained_kN == approx([own_kN * 4 / 6, own_kN * 2 / 6])
    assert kit.force(outcome, "1/P", "wind_+x", "V_kN") == kit.force(outcome, "1/P", "imposed") == 0
    assert not [row for row in outcome["checks"] if row["element"].endswith("/P")]


def test_an_outer_one_is_not_verified():
    document = house()
    document["storeys"][1]["walls"][2]["bears"] = False
    rows = [(c["check"], c["status"]) for c in kit.assessed(document)["checks"] if c["element"] == "2/W"]
    assert rows == [("wall.infill", "not-verified")]


def test_nothing_can_rest_on_it():
    assert "roof.supports[1]" in str(kit.refusal(house() | {"roof": {"weight_kN_m2": 1, "supports": ["S", "P"]}}))
    document = house()
    document["storeys"][0]["walls"][0]["bears"] = document["storeys"][0]["walls"][1]["bears"] = False
    assert "has no support" in str(kit.refusal(document))


def test_a_slab_is_checked_with_it():
    def bending(*walls):
        document = kit.example("sound-block")
        document["storeys"][1]["walls"] += walls
        return kit.check(kit.assessed(document | {"scenarios": []}), "1/S1", "concrete.bending")["utilisation"]

    material = kit.example("sound-block")["storeys"][0]["walls"][0]["material"]
    assert bending(kit.wall("P", (3, 0), (3, 5.4), 120, material, bears=False)) > bending() + 0.1


@pytest.mark.parametrize("lateral", [{}, {"flanges": True, "coupling": True}, {"floors": "flexible"}])
def test_loads_equal_reactions(lateral):
    document = lopsided(3) | {"lateral": lateral}
    for storey in document["storeys"]:
        storey["walls"] = [
            *storey["walls"],
            kit.wall("P", (1, 1), (3, 2), 100, bears=False, openings=[kit.opening(0.5, 0.9, 0, 2)]),
        ]
    for scenario in kit.result(document)["scenarios"]:
        for sums in scenario["actions"].values():
            assert sums["reactions_kN"] == approx(sums["applied_kN"], abs=1e-5)
