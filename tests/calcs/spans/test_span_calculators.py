"""The calculators for spans against worked cases, hand sums and laws."""

import json
import math
import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from calcs import BadInput
from calcs.analysis.lintels import STRIPS, simply_supported
from calcs.analysis.thrust import Loads
from calcs.calculators import run_calculator
from tests.calcs import kit

CASES = json.loads((Path(__file__).parent / "cases.json").read_text(encoding="utf-8"))["cases"]
BRICK = {"fk_MPa": 3.0, "fvk0_MPa": 0.2, "fb_MPa": 15, "gamma_M": 2.0}
SOUND = {
    "masonry.concentrated": {
        "t_mm": 250,
        "hc_mm": 2400,
        "lb_mm": 200,
        "wb_mm": 200,
        "a1_mm": 0,
        "fk_MPa": 3,
        "NEd_kN": 9,
    },
    "masonry.lintel": {"b_mm": 250, "h_mm": 500, "d_mm": 450, "lef_m": 1.5, "As_mm2": 150, "fyk_MPa": 260, **BRICK},
    "masonry.arch": {"span_m": 1.2, "rise_m": 0.15, "d_mm": 300, "b_mm": 450, "qEd_kN_m": 30, **BRICK},
    "masonry.abutment": {
        "t_mm": 450,
        "l_mm": 1000,
        "hH_m": 2,
        "HEd_kN": 10,
        "NEd_kN": 80,
        "NEd_bottom_kN": 100,
        **BRICK,
    },
    "concrete.deep_beam": {
        "b_mm": 250,
        "h_mm": 2000,
        "d_mm": 1900,
        "lef_m": 5,
        "a_mm": 400,
        "fck_MPa": 25,
        "MEd_kNm": 500,
        "VEd_kN": 400,
        "As_mm2": 1200,
    },
    "steel.lintel": {"Wel_mm3": 194e3, "Av_mm2": 1400, "fy_MPa": 235, "MEd_kNm": 30, "VEd_kN": 50},
}


def worked(pattern):
    chosen = [case for case in CASES if re.fullmatch(pattern, case["id"])]
    assert chosen
    return pytest.mark.parametrize("case", chosen, ids=[case["id"] for case in chosen])


def run(name, **inputs):
    result = run_calculator(name, inputs)
    kit.assert_steps_evaluate(result["steps"])
    return result | result["outputs"] | {"step": kit.values(result)}


def sound(name, **changes):
    return run(name, **SOUND[name] | changes)


@worked("masonry-concentrated-.*")
def test_bearings_from_outside(case):
    got = run("masonry.concentrated", **case["inputs"])
    kit.assert_matches(case, {key: got[key] for key in case["expected"]})


@worked("bearing-B18.*")
def test_bearing_of_the_transfer_beam(case):
    i = case["inputs"]
    sizes = {"t": "t", "hc": "hc", "lb": "length", "wb": "depth", "a1": "a1"}
    sizes_mm = {f"{ours}_mm": 1000 * i[f"{theirs}_m"] for ours, theirs in sizes.items()}
    got = run("masonry.concentrated", **sizes_mm, fk_MPa=i["fd_MPa"], gamma_M=1, NEd_kN=i["N_kN"])
    named = {"Aef_m2": got["step"]["A_ef"] / 1e6, "N_Rdc_kN": got["NRdc_kN"]}
    kit.assert_matches(case, named | {key: got[key] for key in ("beta", "utilisation")})


@worked("bearing-(m05|lime|dti|kreuger)")
def test_bearing_of_a_joist(case):
    i = case["inputs"]
    sizes = {"t_mm": i["t_mm"], "hc_mm": 1000 * i["hc_m"], "a1_mm": 1000 * i["a1_m"], "lb_mm": i["b_mm"]}
    got = run("masonry.concentrated", **sizes, wb_mm=i["depth_mm"], fk_MPa=i["fd_MPa"], gamma_M=1, NEd_kN=i["NEdc_kN"])
    named = {
        "lefm_m": got["lefm_mm"] / 1000,
        "Aef_m2": got["step"]["A_ef"] / 1e6,
        "utilisation_pct": 100 * got["utilisation"],
    }
    kit.assert_matches(case, named | {key: got[key] for key in ("beta", "NRdc_kN")})


@worked("lintel-load-.*")
def test_forces_in_a_lintel(case):
    span_m = np.array([case["inputs"]["span_m"]])
    loads_kN = np.full((1, STRIPS, 1), case["expected"]["q_kN_m"] * span_m[0] / STRIPS)
    reactions_kN, moments_kNm = simply_supported(loads_kN, span_m, span_m)
    kit.assert_matches(case, {"M_Ed_kNm": moments_kNm.max(), "V_Ed_kN": reactions_kN.max()})


@worked("lintel-B2-resistance")
def test_brick_lintel(case):
    i = case["inputs"]
    same = {key: i[key] for key in ("b_mm", "d_mm", "As_mm2", "fvk0_MPa", "gamma_M")}
    more = {"h_mm": 770, "fb_MPa": 20, "fyk_MPa": i["fyd_MPa"], "gamma_s": 1, "fk_MPa": i["fd_MPa"] * i["gamma_M"]}
    slender = run("masonry.lintel", **same, **more, qEd_kN_m=i["q_kN_m"], lef_m=2)
    kit.assert_matches(case, {"x_mm": slender["x_mm"], "fvd_MPa": slender["fvd_MPa"], "V_Rd_kN": slender["VRd_kN"]})
    # The case's 24.53 kNm has a lever arm of 0.97 d. With the standard's limit: 151 × 260 × 0.95 × 645.
    assert slender["MRd_kNm"] == approx(24.06, abs=0.005)
    # On its real span it is deep: z = 0.4 × 770 + 0.2 × 920 = 492 mm.
    assert run("masonry.lintel", **same, **more, lef_m=0.92)["MRd_kNm"] == approx(151 * 260 * 492e-6)


@worked("lintel-B3-bending")
def test_concrete_lintel_in_bending(case):
    i = case["inputs"]
    same = {key: i[key] for key in ("b_mm", "d_mm", "As_mm2", "As2_mm2", "d2_mm")}
    got = run("concrete.bending", **same, fck_MPa=i["fcd_MPa"], gamma_c=1, fyk_MPa=i["fyd_MPa"], gamma_s=1)
    kit.assert_matches(case, {"M_Rd_kNm": got["MRd_kNm"]})


@worked("lintel-B3-shear")
def test_concrete_lintel_in_shear(case):
    i = case["inputs"]
    same = {key: i[key] for key in ("Asw_mm2", "s_mm", "d_mm", "nu1", "cot_theta")}
    got = run(
        "concrete.shear", **same, bw_mm=i["b_mm"], fck_MPa=i["fcd_MPa"], gamma_c=1, fyk_MPa=i["fywd_MPa"], gamma_s=1
    )
    kit.assert_matches(case, {"V_Rd_s_kN": got["VRds_kN"], "V_Rd_max_kN": got["VRdmax_kN"]})


@worked("beam-B18-tie")
def test_tie_of_the_transfer_beam(case):
    i = case["inputs"]
    given = {"lef_m": i["span_m"], "MEd_kNm": case["expected"]["M_Ed_kNm"], "fyk_MPa": i["fyd_MPa"], "gamma_s": 1}
    got = sound("concrete.deep_beam", **given, As_mm2=None)
    kit.assert_matches(case, {"z_m": got["z_mm"] / 1000, "As_required_mm2": got["As_req_mm2"]})
    assert got["status"] == "not-verified"


def test_deep_beam_by_hand():
    # z = 1340; T = 373.1; ν f_cd = 15; node 0.85 × 15 × 250 × 400 = 1275; F = 547.0; w = (400 × 400 + 200 × 373.1)/547
    got = sound("concrete.deep_beam")
    assert [got[key] for key in ("TEd_kN", "RRd_kN", "FEd_kN", "FRd_kN")] == approx(
        [373.1, 1275, 547.0, 965.1], abs=0.1
    )
    assert got["utilisation"] == approx(373.13 / (1200 * 0.5 / 1.15), rel=1e-4)


def test_steel_lintel_by_hand():
    # V_Rd = 1400 × 235/√3 = 189.9 kN; at 150 kN, ρ = 0.336 and M_Rd = 0.664 × 45.59.
    assert sound("steel.lintel")["MRd_kNm"] == approx(45.59)
    assert sound("steel.lintel", VEd_kN=150)["MRd_kNm"] == approx(30.29, abs=0.02)


def test_abutment_by_hand():
    # e = 6 × 2/100 = 120 mm; tipping 0.24 + 100/675; V_Rd = (0.2 × 450 × 760/1000 + 32)/2 = 50.2 kN.
    got = sound("masonry.abutment", Hnext_kN=4)
    assert (got["VRd_kN"], got["utilisation"]) == approx((50.2, 0.24 + 100 / 675))


@worked("arch-.*-(reactions|ordinates)")
def test_line_through_three_points(case):
    i = case["inputs"]
    loads = Loads(np.array(i["x_m"]), np.zeros(9), np.array(i["P_kN"]))
    line = loads.line_through(*np.array([[0, 0], [i["a_m"], i["f_m"]], [i["l_m"], 0]]))
    got = {
        "Ra_kN": line[1],
        "Rc_kN": sum(i["P_kN"]) - line[1],
        "H_kN": line[0],
        "y_m": loads.heights_m(line, loads.x_m),
    }
    kit.assert_matches(case, {key: got[key] for key in case["expected"]})


@worked("arch-.*-ring")
def test_lines_within_the_ring(case):
    i, expected = case["inputs"], case["expected"]
    d_m = i["d_mm"] / 1000
    loads = [{"x_m": x - d_m / 2, "P_kN": P} for x, P in zip(i["x_m"], i["P_kN"], strict=True)]
    got = sound("masonry.arch", span_m=i["l_m"] - d_m, rise_m=i["f_m"] - d_m / 2, qEd_kN_m=0, loads=loads)
    named = {"N_springing_kN": got["RA_kN"], "shear_ratio_springing": got["H_3_kN"] / got["RC_kN"]}
    kit.assert_matches(case, named | {key: got[key] for key in ("e_out_mm", "e_in_mm", "H_min_kN", "H_max_kN")})
    assert (max(got["e_out_mm"], -got["e_in_mm"]) <= i["d_mm"] / 2) == expected["three_point_line_in_ring"]
    assert got["util_stress"] > expected["sigma_springing_MPa"] / 1.5 * 0.99


def test_no_line_fits_a_thin_semicircle_under_one_load():
    got = sound("masonry.arch", span_m=3, rise_m=1.5, d_mm=120, qEd_kN_m=0, loads=[{"x_m": 0.7, "P_kN": 5}])
    assert (got["status"], got["H_min_kN"]) == ("fail", None)
    assert "No thrust line fits" in got["reason"]


def test_least_thrust_of_a_flat_arch():
    """From the intrados at the jambs to the extrados at the crown: q l²/(8 d)."""
    got = sound("masonry.arch", rise_m=0)
    assert (got["H_min_kN"], got["H_max_kN"]) == (approx(30 * 1.2**2 / 8 / 0.3, rel=1e-3), None)
    assert got["H_abutment_kN"] > got["H_min_kN"]


def test_a_shallow_arch_under_even_load_is_nearly_centric():
    # The parabola on the ring's axis has H ≈ 30 × 1.2 × (1.34/4 − 1.2/8)/0.168 = 39.7; with V = 18, N/N_0 = 43.6/202.5.
    got = sound("masonry.arch")
    assert 0.19 < got["util_stress"] < 0.28
    assert got["status"] == "pass"
    assert got["figure"]["kind"] == "arch"


def test_a_semicircle_without_cohesion_slides_at_its_springing():
    got = sound("masonry.arch", rise_m=0.6, fvk0_MPa=0, gamma_M=2.7)
    assert (got["status"], got["reason"]) == ("fail", "The joints of the ring slide.")


@pytest.mark.parametrize("seed", range(6))
def test_an_arch_and_its_mirror_image_agree_and_the_line_lies_in_the_ring(seed):
    random = np.random.default_rng(seed)
    rise_m, places_m, sizes_kN = random.uniform(0.05, 0.6), random.uniform(0.1, 1.1, 3), random.uniform(1, 8, 3)

    def arch(x_m):
        loads = [{"x_m": x, "P_kN": P} for x, P in zip(x_m.tolist(), sizes_kN.tolist(), strict=True)]
        return sound("masonry.arch", rise_m=rise_m, loads=loads)

    got = arch(places_m)
    assert got["utilisation"] == approx(arch(1.2 - places_m)["utilisation"], rel=1e-3)
    assert got["H_min_kN"] <= got["H_abutment_kN"] <= got["H_kN"] * 1.001
    radius_m = (0.36 + rise_m**2) / (2 * rise_m)
    depths_m = [math.hypot(x - 0.6, y - rise_m + radius_m) - radius_m for x, y in got["figure"]["thrust_line_m"]]
    assert min(depths_m) > 0
    assert max(depths_m) < 0.3


@pytest.mark.parametrize("name", SOUND)
def test_zero_strength_never_passes(name):
    assert sound(name)["status"] == "pass"
    for key in {"fk_MPa", "fck_MPa", "fy_MPa", "fyk_MPa", "fb_MPa", "As_mm2", "Wel_mm3", "Av_mm2"} & set(SOUND[name]):
        assert run_calculator(name, SOUND[name] | {key: 0})["status"] == "fail", key


@pytest.mark.parametrize(
    ("changes", "place"),
    [({"rise_m": 0.7}, "rise_m"), ({"qEd_kN_m": 0}, "loads"), ({"loads": [{"x_m": 2, "P_kN": 1}]}, "loads[0].x_m")],
)
def test_an_impossible_arch_is_refused(changes, place):
    with pytest.raises(BadInput, match=re.escape(place)):
        sound("masonry.arch", **changes)
