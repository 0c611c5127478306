"""Plain footings, evidence from elsewhere, and the calculators of the checks for stability."""

import math

import pytest
from pytest import approx

import calcs
from tests.calcs import kit


@pytest.mark.parametrize(
    ("name", "inputs", "utilisation"),
    [
        ("masonry.overturning", {"t_mm": 250, "l_mm": 4000, "fk_MPa": 5, "NEd_kN": 400, "MEd_kNm": 480}, 0.6 + 0.2),
        ("masonry.junction", {"t_mm": 250, "d_mm": 2800, "fvk0_MPa": 0.1, "VEd_kN": 14}, 14 / 28),
        (
            "masonry.spandrel",
            {"t_mm": 250, "d_mm": 1200, "l_mm": 2400, "fvk0_MPa": 0.1, "fxk2_MPa": 0.4, "VEd_kN": 6},
            6 / 8,
        ),
        ("foundation.pressure", {"b_m": 0.8, "l_m": 5, "N_kN": 600, "M_kNm": 600, "design_pressure_kPa": 200}, 1.25),
        ("foundation.strength", {"hF_mm": 300, "a_mm": 200, "sigma_kPa": 275, "fck_MPa": 20}, 200 / 255),
        ("building.overturning", {"N_kN": 1000, "M_kNm": 1500, "U_kN": 100, "b_m": 5}, 0.4),
        ("floor.coupling", {"b_mm": 500, "d_mm": 110, "As_mm2": 230, "l_mm": 1000, "fck_MPa": 15, "VEd_kN": 5}, 5 / 10),
        ("building.contact", {"N_kN": 1100, "M_kNm": 1500, "U_kN": 100, "k_m": 2}, 0.75),
        ("building.sliding", {"N_kN": 1100, "phi_deg": 45, "Hx_kN": 300, "Hy_kN": 400}, 0.5),
        ("building.sway", {"h_m": 10, "storeys": 3, "NEd_kN": 1600, "EI_kNm2": 1e6}, 0.8),
    ],
)
def test_calculators_by_hand(name, inputs, utilisation):
    # The plain footing: f_ctd = 0.8 × 0.7 × 0.3 × 20^(2/3) / 1.5 = 0.825 MPa, which is three times the pressure.
    answer = calcs.run_calculator(name, inputs)
    kit.assert_steps_evaluate(answer["steps"])
    assert answer["utilisation"] == approx(utilisation, rel=1e-3)


def footing_strength(width_m, t_mm, **concrete):
    footing = {"id": "S", "under": "S", "width_m": width_m, "t_mm": t_mm, "material": "base"}
    document = kit.calm(kit.storey(3, 6), footings=[footing])
    document["materials"]["base"] = {"kind": "concrete", "weight_kN_m3": 0, **concrete}
    return kit.check(kit.assessed(document), "footing/S", "foundation.strength")


def test_a_plain_footing_in_a_building():
    row = footing_strength(1.05, 200, fck_MPa=16)
    f_ctd_kPa = 0.5 * 0.21 * 16 ** (2 / 3) / 1.5 * 1000
    tilt_m = (108 + 18 * 13.5) / (100 * math.sqrt(3)) / 2 * 3.2 / 94.5
    sigma_kPa = 1.35 * 94.5 / (1.05 * (3 - 2 * tilt_m))
    assert row["utilisation"] == approx(math.sqrt(3 * sigma_kPa / f_ctd_kPa) * 400 / 170, rel=1e-3)
    assert row["status"] == "not-verified"  # it may be reinforced


@pytest.mark.parametrize(
    ("concrete", "status"), [({"fck_MPa": 12}, "pass"), ({}, "not-verified"), ({"fck_MPa": 0}, "fail")]
)
def test_even_a_deep_footing_needs_a_strength(concrete, status):
    assert footing_strength(0.5, 400, **concrete)["status"] == status


def with_evidence(**evidence):
    stated = {"check": "extension.structure", "utilisation": 0.8, "reference": "The supplier's calculation K-12"}
    document = kit.example("box") | {"scenarios": [kit.scenario(1), kit.scenario(2)], "evidence": [stated | evidence]}
    return kit.result(document)["scenarios"]


def test_evidence_answers_a_check_that_is_not_built_as_a_condition():
    _, one, two = with_evidence(scenarios=["plus1"])
    row = kit.check(one, "building", "extension.structure")
    assert (row["status"], row["utilisation"], "K-12" in row["steps"][0]["source"]) == ("pass", 0.8, True)
    assert any("K-12" in condition for condition in one["conditions"])
    assert kit.check(two, "building", "extension.structure")["status"] == "not-verified"


def test_evidence_of_an_excess_fails():
    assert kit.check(with_evidence(utilisation=1.1)[1], "building", "extension.structure")["status"] == "fail"


def test_evidence_never_overrules_vext():
    assert kit.check(with_evidence(check="masonry.shear", element="1/W")[0], "1/W", "masonry.shear")["status"] == "fail"
    assert (
        kit.check(with_evidence(check="building.sliding")[0], "building", "building.sliding")["status"]
        == "not-verified"
    )
