"""One detail at a time of the sound block is made unsound, and the block must then not pass."""

import pytest
from pytest import approx

from tests.calcs import kit


def block():
    document = kit.example("sound-block")
    del document["scenarios"][1:]
    return document


def each(document, kind):
    return [element for storey in document["storeys"] for element in storey[kind]]


def lintels(document):
    return document["lintels"].values()


def anchors(document):
    return document["scenarios"][0]["anchorage"].values()


def bars(document):
    return [slab["bars"] for slab in each(document, "slabs")]


def outer_walls(document):
    return [wall for wall in each(document, "walls") if "slab_bearing_mm" in wall]


def sets(diameter_mm, spacing_mm):
    return {key: {"diameter_mm": diameter_mm, "spacing_mm": spacing_mm} for key in ("bottom_x", "bottom_y")}


def reasons(document, check):
    return " ".join(row.get("reason", "") for row in kit.assessed(document, 1)["checks"] if row["check"] == check)


@pytest.mark.parametrize(
    ("parts", "change", "check", "words"),
    [
        (lintels, {"h_mm": 1500}, "wall.lintel", "deeper than the wall"),
        (lintels, {"b_mm": 100}, "wall.lintel", "as wide as the wall"),
        (lintels, {"bearing_mm": 80}, "masonry.concentrated", "under 90 mm"),
        (anchors, {"spacing_m": 5, "tension_kN": 50, "shear_kN": 40}, "extension.anchorage", "over 2 m apart"),
        (anchors, {"embedment_mm": 10}, "extension.anchorage", "under 40 mm"),
        (bars, sets(25, 1000), "concrete.bending", "too far apart"),
        (bars, {"cover_mm": 0}, "concrete.bending", "of cover"),
        (outer_walls, {"slab_bearing_mm": 30}, "concrete.bending", "under 65 mm"),
    ],
)
def test_a_detail_outside_the_method_is_not_verified(parts, change, check, words):
    document = block()
    for part in parts(document):
        part.update(change)
    assert words in reasons(document, check)


def test_a_slab_with_under_the_least_steel_needs_a_margin():
    document = block()
    for slab in each(document, "slabs"):
        slab["t_mm"] = 300
        slab["bars"] |= sets(8, 200)
    assert "least steel" in reasons(document, "concrete.bending")


def test_token_ties_do_not_anchor_a_floor():
    document = block()
    del document["robustness"]
    for slab in each(document, "slabs"):
        slab["ties"] = {"spacing_m": 18, "tension_kN": 0.001, "shear_kN": 0.001}
    assert "floors_anchored" in reasons(document, "building.robustness")


def test_trimming_bars_do_not_make_up_for_lost_concrete():
    def shear(holes_trimmed):
        document = block()
        slab = document["storeys"][0]["slabs"][0]
        slab["holes_m"] = [kit.rectangle(x, 4.8, x + 1.6, 5.1) for x in (0.4, 2.2, 4.0)]
        slab["bars"]["holes_trimmed"] = holes_trimmed
        return kit.values(kit.check(kit.assessed(document), f"1/{slab['id']}", "concrete.shear"))["k_hx"]

    assert max(shear(True), shear(False)) < 0.3


def test_a_pass_under_no_load_says_so():
    document = block()
    document["site"] |= {"vb_m_s": 0, "sk_kN_m2": 0}
    document["storeys"][0]["slabs"][0]["imposed_kN_m2"] = 0
    document["scenarios"][0]["storey_weight_kN_m2"] = 0
    assert [sum("really" in text for text in s["conditions"]) for s in kit.result(document)["scenarios"]] == [3, 4]


@pytest.mark.parametrize(
    ("pitch_deg", "F", "G"), [(0, -1.8, -1.2), (5, -1.6, -1.3), (15, -1.3, -1.3), (30, -1.1, -1.4)]
)
def test_the_end_truss_takes_the_zones_of_wind_along_the_ridge(pitch_deg, F, G):
    document = block()
    document["scenarios"][0]["roof_pitch_deg"] = pitch_deg
    assert kit.values(kit.check(kit.assessed(document, 1), "building", "roof.anchorage"))["c_pe"] == approx((F + G) / 2)


def test_a_wall_just_beside_its_support_does_not_fail_the_slab():
    document = block()
    for wall in each({"storeys": document["storeys"][1:]}, "walls"):
        if wall["id"] == "cross-west":
            wall |= {"from_m": [6.28, 0], "to_m": [6.28, 10.8]}
    assert kit.check(kit.assessed(document), "1/S2", "concrete.shear")["status"] == "not-verified"
