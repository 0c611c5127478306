"""Buildings that a simpler reading of the plan would let pass, or fail without need."""

import math

import pytest
from pytest import approx

from tests.calcs import kit

SOIL = {"design_pressure_kPa": 250}


def strip(name, width_m=0.6):
    return {"id": name, "under": name, "width_m": width_m, "t_mm": 300, "material": "air"}


def needs(outcome, element):
    return {row["check"] for row in outcome["checks"] if row["element"] == element}


def test_a_wall_under_a_gallery_is_still_an_outer_wall():
    outcome = kit.assessed(kit.building(kit.storey(slabs=[kit.slab(kit.rectangle(0, -1.2, 10, 6), span_deg=90)])))
    assert "masonry.panel" in needs(outcome, "1/S")


@pytest.mark.parametrize(("size_m", "is_outer"), [(6, True), (2.5, False)])
def test_a_wide_hole_is_a_yard_and_a_narrow_one_a_shaft(size_m, is_outer):
    hole = kit.rectangle(5, 5, 5 + size_m, 5 + size_m)
    inner = [kit.wall(f"Y{i}", hole[i - 1], corner) for i, corner in enumerate(hole)]
    lower = kit.storey(
        16, 16, walls=kit.ring(16, 16) + inner, slabs=[kit.slab(kit.rectangle(0, 0, 16, 16), holes_m=[hole])]
    )
    assert ("masonry.panel" in needs(kit.assessed(kit.building(lower)), "1/Y0")) == is_outer


def test_a_roof_with_no_slab_follows_the_walls_of_an_l():
    corners = [(0, 0), (10, 0), (10, 4), (4, 4), (4, 10), (0, 10)]
    outcome = kit.assessed(
        kit.building({"height_m": 3, "walls": [kit.wall(str(i), corners[i - 1], c) for i, c in enumerate(corners)]})
    )
    assert outcome["actions"]["snow"]["applied_kN"][2] == approx(1.2 * 64)
    assert "masonry.panel" in needs(outcome, "1/3")


def test_a_room_with_no_slab_is_not_passed_over_in_silence():
    outcome = kit.assessed(kit.building(kit.storey(slabs=[kit.slab(kit.rectangle(0, 0, 5, 6), span_deg=90)])))
    assert kit.check(outcome, "building", "building.cover", "storey 1")["status"] == "not-verified"


def test_a_short_pier_is_a_concentrated_load_on_the_wall_below():
    upper = kit.storey(span_deg=None)
    upper["walls"][2] = kit.wall("W", (0, 2.7), (0, 3.3))
    document = kit.calm(kit.storey(), upper, extra_loads=[kit.point_load("P", "2", (0, 3), (0, 0, 300))])
    outcome = kit.assessed(document)
    assert kit.values(kit.check(outcome, "1/W", "masonry.vertical"))["l"] == approx(600 + 3000 * math.tan(math.pi / 6))
    assert "masonry.concentrated" in needs(outcome, "1/W")


def test_a_load_at_the_end_of_a_wall_spreads_only_one_way():
    document = kit.calm(
        kit.storey(), footings=[strip("S")], soil=SOIL, extra_loads=[kit.point_load("P", "1", (0.4, 0), (0, 0, 150))]
    )
    assert kit.values(kit.check(kit.assessed(document), "footing/S", "foundation.pressure"))["l"] == approx(
        0.5 + math.sqrt(3) + 0.3
    )


def test_a_permanent_push_is_unfavourable_while_the_weight_is_favourable():
    document = kit.calm(kit.storey(), extra_loads=[kit.point_load("earth", "1", (5, 3), (0, 90, 0))])
    row = kit.check(kit.assessed(document), "1/W", "masonry.shear")
    V_kN = (1.35 * 90 + 792 / (100 * math.sqrt(3))) / 2
    assert row["utilisation"] == approx(V_kN / ((150 * 0.25 * 3 * (3 - 3 * V_kN / 81) + 0.4 * 81) / 2.3))


def test_in_plane_moment_shortens_the_length_that_can_buckle():
    document = kit.calm(
        kit.storey(3, 3, span_deg=0), extra_loads=[kit.point_load("P", "1", (1.5, 1.5), (0, 40, 400), "wind")]
    )
    document["materials"]["brick"]["fk_MPa"] = 1.5
    got = kit.values(kit.check(kit.assessed(document), "1/W", "masonry.vertical"))
    assert abs(got["M_l"]) == approx(1.5 * 20 * 1.5, rel=0.1)
    assert got["N_Rd_mid"] == approx(got["Phi_mid"] * (3 - 2 * abs(got["M_l"]) / got["N_mid"]) * 250 * 1.5 / 2.3)


def test_a_pad_does_not_pass_under_a_column_that_the_slab_passes_by():
    pad = strip("C") | {"length_m": 1}
    document = kit.calm(kit.storey(columns=[kit.column("C", (5, 3))]), footings=[pad], soil=SOIL)
    assert kit.check(kit.assessed(document), "footing/C", "foundation.pressure")["status"] == "not-verified"
    document["roof"] |= {"span_deg": 90, "supports": ["S", "N", "C"]}
    assert "1/C" in kit.refusal(document).cause


def test_a_wall_through_a_void_is_not_taken_as_one_storey_high():
    lower, upper = kit.storey(span_deg=None), kit.storey(span_deg=None)
    lower["slabs"][0]["holes_m"] = [kit.rectangle(4, 1, 6, 5)]
    for one in (lower, upper):
        one["walls"].append(kit.wall("M", (5, 1.5), (5, 4.5), t_mm=150))
    outcome = kit.assessed(kit.calm(lower, upper))
    assert "pass" not in {kit.check(outcome, name, "masonry.vertical")["status"] for name in ("1/M", "2/M")}


def test_a_wall_that_holds_a_balcony_does_not_pass_without_its_moment():
    lower = kit.storey()
    lower["slabs"].append(kit.slab(kit.rectangle(2, -2, 5, 0), "balcony", span_deg=90, fixed_edges=[2]))
    outcome = kit.assessed(kit.calm(lower))
    assert [kit.check(outcome, name, "masonry.vertical")["status"] for name in ("1/S", "1/N")] == [
        "not-verified",
        "pass",
    ]


def test_perforated_brick_is_never_stronger_than_solid():
    document = kit.building(kit.storey())
    document["materials"]["brick"] = {"kind": "masonry", "weight_kN_m3": 12, "fb_MPa": 15, "fm_MPa": 0.5, "group": 2}
    assert kit.values(kit.result(document)["materials"][0])["f_k"] == 1.3


def test_choosing_the_formula_over_a_lower_table_is_an_assumption():
    assert any(
        "table gives only 1.3 MPa" in row["text"] for row in kit.result(kit.example("sjuksystern"))["assumptions"]
    )


def test_a_wall_drawn_in_pieces_braces_as_one():
    whole, split = kit.storey(), kit.storey()
    split["walls"][2:3] = [
        kit.wall("W", (0, 0), (0, 2)),
        kit.wall("W2", (0, 4), (0, 2)),
        kit.wall("W3", (0, 4), (0, 6)),
    ]
    first, second = (kit.assessed(kit.building(one, one, footings=[strip("W")], soil=SOIL)) for one in (whole, split))
    for check in ("masonry.shear", "masonry.overturning"):
        assert kit.check(second, "1/W2", check)["utilisation"] == approx(
            kit.check(first, "1/W", check)["utilisation"], rel=1e-3
        )
    assert kit.check(second, "footing/W", "foundation.pressure")["status"] == "pass"


def test_a_partition_can_be_kept_out_of_the_bracing():
    upper = kit.storey()
    upper["walls"].append(kit.wall("P", (5, 0), (5, 6)))
    document = kit.building(kit.storey(), upper)
    assert any("2/P" in row["text"] and "brace" in row["text"] for row in kit.result(document)["assumptions"])
    document["storeys"][1]["walls"][-1]["braces"] = False
    assert kit.force(kit.assessed(document), "2/P", "wind_+y", "V_kN") == 0
