"""The tables beside the checks: strength models, and the original code's take-down."""

import pytest

import calcs
from calcs.words.catalogue import lookup
from tests.calcs import kit

BRICK = {"kind": "masonry", "weight_kN_m3": 18, "fb_MPa": 12, "fm_MPa": 0.5}
FORMULA, TABLE = "Formula of EN 1996-1-1", "Swedish table"


def table(result, name):
    (found,) = [one for one in result["comparisons"] if one["id"] == name]
    return found


def models(rule_set="eks12", **changes):
    document = kit.building(kit.storey(), rule_set=rule_set)
    document["materials"]["brick"] = BRICK | changes
    return {row["model"]: row for row in table(kit.result(document), "strength-models")["rows"]}


@pytest.mark.parametrize(
    ("changes", "model", "strength_MPa"),
    [
        # Class 12 in M0.5: 1.0 by the table, and 0.44 × 12^0.7 × 0.5^0.3 = 2.04 by the formula.
        ({}, TABLE, 1.0),
        ({"strength_model": "formula"}, FORMULA, 2.04),
        ({"fk_MPa": 1.7}, "Stated in the file", 1.7),
        ({"fb_MPa": 4.42}, TABLE, 1.0),
        ({"fb_MPa": 4}, FORMULA, 0.94),
        ({"rule_set": "cen"}, FORMULA, 2.04),
    ],
)
def test_one_model_governs(changes, model, strength_MPa):
    governing = {name: row["strength_MPa"] for name, row in models(**changes).items() if row.get("governs")}
    assert governing == {model: pytest.approx(strength_MPa, abs=0.005)}


def test_models_warn_outside_their_ranges():
    weak, usual = models(fb_MPa=4, unit_height_mm=50), models(fm_MPa=2.5)
    assert "below M1" in weak[FORMULA]["remark"]
    assert "outside the 5–30 MPa" in weak["Danish formula (DTI)"]["remark"]
    assert weak[TABLE]["strength_MPa"] is weak["Kreüger's formula (1916)"]["strength_MPa"] is None
    assert usual[FORMULA]["remark"] == usual[TABLE]["remark"] == ""
    assert "below M1" in calcs.run_calculator("masonry.models", {"fb_MPa": 12, "fm_MPa": 0.5})["reason"]


def test_kreuger_takes_the_most_slender_wall():
    # 12 × (6 + 0.1 × 5.10) / (11 + 4.5 × 3000/250) = 1.202
    assert models(unit_height_mm=75)["Kreüger's formula (1916)"]["strength_MPa"] == pytest.approx(1.202, abs=5e-4)


def block(floors, **code):
    """Wall S carries 3 m of each floor (6 kN/m²) and of the roof, and 13.5 kN/m of each storey."""
    storeys = [kit.storey(3, 6) for _ in range(floors + 1)]
    for storey in storeys:
        storey["slabs"][0]["imposed_kN_m2"] = 1.0 if storey is storeys[-1] else 2.0
    footing = {"id": "S", "under": "S", "width_m": 0.8, "t_mm": 300, "material": "concrete"}
    more = {"footings": [footing], "soil": {"allowable_pressure_kPa": 250}, "scenarios": [kit.scenario(1)]}
    return kit.building(*storeys, **more, **({"original_code": code} if code else {}))


def row(result, name, element, scenario="existing"):
    rows = table(result, f"original-code-{name}")["rows"]
    return next(one for one in rows if (one["scenario"], one["element"]) == (scenario, element))


@pytest.mark.parametrize(("floors", "imposed_kN_m2"), [(0, 1.0), (1, 2.0), (2, 2.0), (3, 2.5), (5, 3.5)])
def test_babs46_reduces_the_floors_to_a_quarter_but_no_less_than_one_floor(floors, imposed_kN_m2):
    line_kN_m = (floors + 1) * (18 + 13.5) + 3 * imposed_kN_m2 + 3 * 1.0
    result = kit.result(block(floors, code="BABS 46"))
    assert row(result, "walls", "1/S")["stress_kPa"] == pytest.approx(line_kN_m / 0.25)
    assert row(result, "walls", "1/S")["utilisation"] is None
    assert row(result, "footings", "footing/S")["utilisation"] == pytest.approx((line_kN_m + 6) / 0.8 / 250)


def test_an_extension_takes_todays_snow_under_the_old_code():
    # The attic becomes a fourth dwelling floor; 1.5 + 0.6 kN/m² are added, and snow is 0.8 × 1.5.
    line_kN_m = 4 * 31.5 + 3 * (1.5 + 0.6 + 4 * 0.5 + 1.2)
    got = row(kit.result(block(3, code="BABS 46")), "walls", "1/S", "plus1")
    assert got["stress_kPa"] == pytest.approx(line_kN_m / 0.25)


def test_todays_design_stress_stands_beside_it():
    # 6.10b, imposed load leading: 1.2015 × 63 + 1.5 × 9 + 1.5 × 0.6 × 3.6 = 92.4 kN/m
    result = kit.result(block(1, code="BABS 46"))
    got = row(result, "walls", "1/S")
    assert got["design_stress_kPa"] == pytest.approx(92.4 / 0.25, rel=2e-3)
    assert got["utilisation_today"] == kit.check(result["scenarios"][0], "1/S", "masonry.vertical")["utilisation"]


@pytest.mark.parametrize(
    ("more", "allowable_kPa"), [({}, 392.3), ({"halved_above": 11}, 196.1), ({"halved_above": 12}, 392.3)]
)
def test_the_1880s_take_every_load_in_full(more, allowable_kPa):
    # The wall is 2.8 / 0.25 = 11.2 times as high as thick.
    result = kit.result(block(1, code="1880s", work={"brick": "ordinary brick in lime"}, **more))
    stress_kPa = (63 + 3 * 3.0 + 3 * 1.2) / 0.25
    assert row(result, "walls", "1/S")["utilisation"] == pytest.approx(stress_kPa / allowable_kPa, rel=5e-4)


def test_the_calculator_passes_nothing_by_an_old_code():
    # Pahl 7: 181.8 + 30 + 8.4 kN/m on 455 mm is 0.48 MPa, between the two allowable stresses in lime.
    wall = {"code": "1880s", "G_kN": 181.8, "Q_kN": 30, "roof_m2": 5.25, "snow_kN_m2": 1.6, "b_m": 0.455}
    ordinary, better = (
        calcs.run_calculator("history.takedown", wall | {"work": f"{work} brick in lime"})
        for work in ("ordinary", "better")
    )
    assert better["outputs"]["sigma_kPa"] == pytest.approx(484, abs=0.5)
    assert (ordinary["status"], better["status"]) == ("fail", "not-verified")


def test_the_original_code_changes_no_check_and_no_verdict():
    compared = kit.result(block(3, code="1880s", allowable_MPa={"brick": 0.01}))
    assert row(compared, "walls", "1/S")["utilisation"] > 1
    assert compared["scenarios"] == kit.result(block(3))["scenarios"]


def test_an_unknown_material_is_refused():
    assert kit.refusal(block(1, code="1880s", allowable_MPa={"brik": 1})).place == "original_code.allowable_MPa"


@pytest.mark.parametrize("code", ["BABS 46", "1880s"])
def test_every_table_has_the_documented_shape_and_its_swedish(code):
    document = block(2, code=code, work={"brick": "better brick in lime"}, halved_above=10)
    document["materials"]["brick"] = BRICK | {
        "fb_MPa": None,
        "period_brick": "perforated 1940s",
        "period_bond": "MUR 90",
    }
    tables = kit.result(document)["comparisons"]
    assert len(tables) == 4
    for one in tables:
        assert one.keys() == {"id", "title", "note", "columns", "rows"}
        texts = [one["title"], one["note"], *(column["label"] for column in one["columns"])]
        for line in one["rows"]:
            assert line.keys() - {"governs", "steps"} == {column["key"] for column in one["columns"]}
            kit.assert_steps_evaluate(line["steps"])
            texts += [*(step["label"] for step in line["steps"]), line.get("model"), line.get("remark")]
        assert [text for text in texts if text and not lookup(text, "sv")] == []


def test_a_wall_without_a_footing_still_shows_todays_utilisation():
    walls = next(t for t in kit.result(kit.example("stenstad"))["comparisons"] if t["id"] == "original-code-walls")
    assert all(row["utilisation_today"] is not None for row in walls["rows"])
