"""The calculators of panels and joints, against worked cases, published tables and hand sums."""

import json
from pathlib import Path

import pytest
from pytest import approx

import calcs
from calcs.checks.masonry import flexure, panel
from calcs.checks.masonry.quantities import THICKNESS
from calcs.sheet import Quantity, Sheet
from tests.calcs import kit

CASES = {case["id"]: case for case in json.loads((Path(__file__).parent / "worked.json").read_text("utf-8"))["cases"]}
PANEL = {"t_mm": 250, "h_mm": 3000, "l_mm": 4000, "support": "E", "fxk1_MPa": 0.2, "fxk2_MPa": 0.4, "WEd_kPa": 1}
BOX = {"width_m": 12, "length_m": 34, "pitch_deg": 27, "wall_kN_m": 1.08, "floor_kN_m2": 0.63, "roof_kN_m2": 0.67}
ANCHOR = {"base": "concrete", "spacing_m": 0.5, "embedment_mm": 100, "tension_kN": 8, "shear_kN": 10}
CAST = {"l_mm": 4000, "t_mm": 250, "fvk0_MPa": 0.1, "fb_MPa": 15, "gamma_M": 2, "NEd_kN": 100, "VEd_kN": 30}
TIED = {"joint": "tied", "l_mm": 5000, "spacing_m": 1.5, "tension_kN": 10, "shear_kN": 12, "VEd_kN": 10}
BOARDS = {"floor": "timber", "depth_m": 10, "VEd_kN": 5, "MEd_kNm": 40, "chord_kN": 20}


def cases(prefix):
    chosen = [name for name in CASES if name.startswith(prefix)]
    return pytest.mark.parametrize("case", [CASES[name] for name in chosen], ids=chosen)


def run(name, inputs=None, **more):
    found = calcs.run_calculator(name, (inputs or {}) | more)
    kit.assert_steps_evaluate(found["steps"])
    return found["outputs"] | {key: found.get(key) for key in ("utilisation", "status", "reason")}


def extension(storeys, **more):
    given = CASES[f"uplift-plus{storeys}"]["inputs"]
    winds = {"w_kPa": given["w_kN_m2"], "wF_kPa": given["wF_kN_m2"], "wJ_kPa": given["wJ_kN_m2"], "wF_pressure_kPa": 0}
    return run("extension.anchorage", BOX | winds | more, storeys=storeys, wall_height_m=given["wall_height_m"])


@cases("masonry-panel")
def test_panels_from_outside(case):
    found = run("masonry.panel", case["inputs"])
    kit.assert_matches(case, {key: found[key] for key in case["expected"]})


@cases("panel-gable")
def test_the_gable_by_virtual_work(case):
    given, sheet = case["inputs"], Sheet()
    for quantity, key in (
        *((THICKNESS, "t_mm"), (panel.SWEPT, "swept_m2"), (panel.WORK_ACROSS, "k2")),
        *((panel.WORK_ALONG, "k1"), (panel.WORK_ALONG_LOADED, "k1")),
        *((Quantity("f_xd1", "MPa", ""), "fxd1_MPa"), (Quantity("f_xd2", "MPa", ""), "fxd2_MPa")),
    ):
        sheet.given(quantity, given[key], "case")
    sheet.given(flexure.PRECOMPRESSION, 0, "case")
    m_1, m_2 = flexure.resistances(sheet)
    w = panel.collapse_pressure(sheet).value
    found = {"m1_kNm_m": m_1.value, "m2_kNm_m": m_2.value, "w_Rd_kN_m2": w, "utilisation": given["w_Ed_kN_m2"] / w}
    kit.assert_matches(case, found)


# BS 5628-1, whose table EN 1996-1-1 annex E took over, for h/l = 0.3, 0.5, 0.75, 1, 1.25, 1.5 and 1.75.
@pytest.mark.parametrize(
    ("support", "mu", "thousandths"),
    [
        ("A", 1.0, (31, 45, 59, 71, 79, 85, 90)),
        ("A", 0.5, (40, 56, 73, 83, 90, 95, 99)),
        ("C", 1.0, (20, 28, 37, 42, 45, 48, 50)),
        ("C", 0.5, (25, 35, 43, 47, 50, 52, 53)),
        ("E", 1.0, (8, 18, 30, 42, 51, 59, 66)),
        ("E", 0.35, (18, 35, 52, 64)),
    ],
)
def test_annex_e_within_one_unit_of_the_tables_last_digit(support, mu, thousandths):
    found = [
        run("masonry.panel", PANEL, support=support, h_mm=4000 * shape, fxk1_MPa=0.4 * mu)["alpha2"]
        for shape in (0.3, 0.5, 0.75, 1, 1.25, 1.5, 1.75)[: len(thousandths)]
    ]
    assert [1000 * alpha for alpha in found] == approx(thousandths, abs=1)


def test_tall_panels_on_four_edges_lie_up_to_two_per_cent_under_the_table():
    # Johansen's closed form by hand, for μ = 0.35 and h/l = 1.5: l√μ/h = 0.3944, and (1.7764 − 0.3944)²/24 = 0.0796.
    found = run("masonry.panel", PANEL, h_mm=6000, fxk1_MPa=0.4 * 0.35)["alpha2"]
    assert (found, found > 0.98 * 0.081) == (approx(0.0796, abs=5e-5), True)


def test_a_square_panel_matches_johansen():
    square = PANEL | {"h_mm": 4000, "fxk1_MPa": 0.4}
    found = [run("masonry.panel", square, support=support)["alpha2"] for support in "EIAJ"]
    assert found == approx([1 / 24, 1 / 48, 1 / 14.14, 1 / 14.14], rel=1e-3)


def test_vertical_load_raises_mu_but_the_coefficient_stops_at_one():
    found = run("masonry.panel", PANEL, h_mm=4000, sigma_d_MPa=0.24)  # (0.08 + 0.24)/0.16
    assert [found[key] for key in ("mu", "alpha2", "MEd1_kNm_m")] == approx([2, 1 / 24, 16 / 24])


@pytest.mark.parametrize(("support", "moments"), [("cantilever", (4.5, 0)), ("horizontal", (0, 2))])
def test_one_way_spans(support, moments):
    found = run("masonry.panel", PANEL, support=support, WEd_kPa=-1)
    assert (found["MEd1_kNm_m"], found["MEd2_kNm_m"]) == approx(moments)


def test_a_missing_length_is_named():
    with pytest.raises(calcs.BadInput, match="l_mm"):
        run("masonry.panel", PANEL, l_mm=None)


@cases("diaphragm-rigidity")
def test_rigidity(case):
    given = case["inputs"]
    floor = {"t_mm": 1000 * given["t_m"], "fck_MPa": 12, **{k: given[k] for k in ("span_m", "depth_m", "E_MPa")}}
    found = run("floor.diaphragm", floor, wall_flexibility_mm_MN=1e9 * given["wall_flexibility_m_N"])
    kit.assert_matches(case, {"delta_m_N": found["delta_mm_MN"] / 1e9, "C": found["C"]})
    assert found["status"] == "pass"
    soft = run("floor.diaphragm", floor, wall_flexibility_mm_MN=1)
    assert (soft["status"], "flexible" in soft["reason"]) == ("not-verified", True)


@pytest.mark.parametrize("storeys", [1, 2, 3])
def test_uplift(storeys):
    found = extension(storeys)
    kit.assert_matches(CASES[f"uplift-plus{storeys}"], {"M_kNm_m": found["MEd_kNm_m"], "T_kN_m": found["uEd_kN_m"]})


@cases("hold-down")
def test_weight_that_holds_down(case):
    given = case["inputs"]
    weights = [extension(n, ring_kN_m=given["ring_kN_m"], gamma_G=given["gamma_G"])["gEd_kN_m"] for n in (1, 2, 3)]
    shares = [T / G for T, G in zip(given["T_kN_m"], weights, strict=True)]
    kit.assert_matches(case, {"G_kN_m": weights, "utilisation": shares})


@cases("shear-flow")
def test_shear_on_the_gables(case):
    given = case["inputs"]
    flows = [extension(n + 1, wF_pressure_kPa=given["wF_kN_m2"][n])["vEd_kN_m"] for n in range(3)]
    kit.assert_matches(case, {"v_kN_m": flows})


@cases("bolt")
def test_a_short_bolt_in_weak_concrete(case):
    steel = {"As_mm2": 36.6, "fuk_MPa": 560, "fyk_MPa": 448, "d_mm": 8, "embedment_mm": 39, "fck_MPa": 12}
    found = run("anchor.single", steel, base="concrete", spacing_m=1, VEd_kN=case["inputs"]["v_kN_m"])
    kit.assert_matches(case, {"V_Rd_kN": found["VRds_kN"], "n_per_m": found["utilisation"]})
    assert run("anchor.single", steel, base="concrete", spacing_m=1, VEd_kN=1)["status"] == "not-verified"


@cases("masonry-wedge")
def test_the_wedge_in_brick(case):
    brick = ANCHOR | {"base": "brick", "embedment_mm": 1200, "t_mm": 250, "weight_kN_m3": 16, "solid_brick": True}
    found = run("roof.anchorage", brick, spacing_m=2.4, uEd_kN_m=1.5 * 10 / 2.4, gEd_kN_m=11 / 2.4)
    kit.assert_matches(case, {"F_Ed_kN": found["NEd_kN"], "F_Rd_kN": found["wedge_kN"]})
    assert ("over 2 m apart" in found["reason"], found["utilisation"]) == (True, approx(4 / (0.9 * 5.76)))
    # A metre apart, each lifts a strip 1.2 m deep less two corners of 0.5 m: 16 × 0.25 × (1.2 − 0.25).
    assert run("anchor.single", brick, spacing_m=1)["wedge_kN"] == approx(3.8)
    assert run("anchor.single", brick, solid_brick=False, NEd_kN=1)["status"] == "not-verified"


@pytest.mark.parametrize(
    ("name", "inputs", "utilisation"),
    [
        ("masonry.ties", {"WEd_kPa": 1.5, "ties_per_m2": 4, "tie_strength_kN": 1.35}, 1.5 / (4 * 1.35 / 2.7)),
        ("floor.ties", CAST, (30**2 + 1) ** 0.5 / ((100 + 40) / 2)),
        ("floor.ties", CAST | {"MEd_kNm": 100}, (30**2 + 1) ** 0.5 / ((75 + 40) / 2)),  # l_c = 3 m
        ("floor.ties", TIED | {"NEd_kN": 500, "wEd_kN_m": 3}, (3 + 1) * 1.5 / 10 + 2 * 1.5 / 12),
        # f_ctd = 0.8 × 0.21 × 27^(2/3)/1.5 = 1.008 MPa
        ("floor.diaphragm", {"depth_m": 10, "t_mm": 200, "fck_MPa": 27, "VEd_kN": 400}, 0.3 / 1.008),
        ("floor.diaphragm", {"depth_m": 10, "t_mm": 200, "fck_MPa": 27, "MEd_kNm": 2000}, 0.6 / 1.008),
        ("floor.diaphragm", {"depth_m": 10, "t_mm": 200, "fck_MPa": 27, "MEd_kNm": 4000, "chord_kN": 625}, 0.8),
        # A couple of 0.6 kN × 0.1 m for each 0.15 × 0.6 m of floor.
        (
            "floor.diaphragm",
            BOARDS | {"board_width_mm": 150, "joist_spacing_mm": 600, "nail_spacing_mm": 100, "nail_kN": 0.6},
            0.5 / (0.06 / 0.09),
        ),
        ("roof.anchorage", {"uEd_kN_m": 3, "gEd_kN_m": 5, "vEd_kN_m": 0.3}, (3 + 1) / 5),
        ("roof.anchorage", ANCHOR | {"uEd_kN_m": 13, "gEd_kN_m": 5, "vEd_kN_m": 10}, (2 * 0.5**1.5) ** (2 / 3)),
    ],
)
def test_hand_sums(name, inputs, utilisation):
    found = run(name, inputs)
    assert (found["status"], found["utilisation"]) == ("pass", approx(utilisation))


@pytest.mark.parametrize(
    ("name", "inputs", "status"),
    [
        ("masonry.panel", PANEL | {"fxk1_MPa": 0}, "fail"),
        ("masonry.panel", PANEL | {"fxk2_MPa": 0, "WEd_kPa": 0}, "fail"),
        ("masonry.panel", PANEL | {"sigma_d_MPa": -1, "support": "J"}, "fail"),
        ("masonry.ties", {"WEd_kPa": 0.1, "ties_per_m2": 1, "tie_strength_kN": 9}, "fail"),
        ("masonry.ties", {"WEd_kPa": 0, "ties_per_m2": 4, "tie_strength_kN": 0}, "fail"),
        ("floor.ties", CAST | {"fvk0_MPa": 0, "NEd_kN": 0}, "fail"),
        ("floor.ties", CAST | {"NEd_kN": -1}, "fail"),
        ("floor.ties", TIED | {"tension_kN": 0}, "fail"),
        ("floor.ties", TIED | {"spacing_m": 2.5}, "not-verified"),
        ("floor.diaphragm", {"depth_m": 10, "t_mm": 200, "fck_MPa": 0}, "fail"),
        ("floor.diaphragm", {"depth_m": 10, "t_mm": 200, "fck_MPa": 27, "MEd_kNm": 4000}, "not-verified"),
        ("floor.diaphragm", BOARDS | {"shear_kN_m": 0}, "fail"),
        ("floor.diaphragm", BOARDS | {"shear_kN_m": 5, "chord_kN": None}, "not-verified"),
        ("roof.anchorage", {"uEd_kN_m": 0, "gEd_kN_m": 0}, "not-verified"),
        ("roof.anchorage", {"uEd_kN_m": 6, "gEd_kN_m": 5}, "not-verified"),
        ("roof.anchorage", ANCHOR | {"uEd_kN_m": 6, "gEd_kN_m": 5, "tension_kN": 0}, "fail"),
        ("roof.anchorage", ANCHOR | {"uEd_kN_m": 6, "gEd_kN_m": 5, "spacing_m": 0.2}, "not-verified"),
        ("anchor.single", {"base": "concrete", "spacing_m": 1, "NEd_kN": 1}, "not-verified"),
        ("anchor.single", ANCHOR | {"As_mm2": 50, "fuk_MPa": 0}, "fail"),
    ],
)
def test_what_is_zero_missing_or_beyond_the_method_never_passes(name, inputs, status):
    assert run(name, inputs)["status"] == status


def test_a_sill_gets_no_help_from_friction():
    heavy = {"roof_kN_m2": 20}
    assert (extension(1, **heavy)["status"], extension(1, **heavy, ring_kN_m=1)["status"]) == ("not-verified", "pass")
