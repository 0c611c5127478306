"""The calculators' branches and limits, against hand sums."""

import pytest
from pytest import approx

import calcs
from tests.calcs import kit

WALL = {"t_mm": 250, "h_mm": 2700, "fk_MPa": 6, "NEd_kN": 300, "gamma_M": 2}
SHEAR = {"t_mm": 200, "l_mm": 4000, "NEd_kN": 200, "fvk0_MPa": 0.2, "fb_MPa": 10, "gamma_M": 2}


def run(name, inputs):
    answer = calcs.run_calculator(name, inputs)
    kit.assert_steps_evaluate(answer["steps"])
    return answer


@pytest.mark.parametrize(
    ("changes", "hef_mm"),
    [
        ({"rho_2": 0.75, "M_top_kNm": 18}, 2025),
        ({"rho_2": 0.75, "M_top_kNm": -19}, 2700),
        ({"rho_2": 2, "M_top_kNm": 19}, 5400),
        ({"stiffened_edges": 1}, 2700 / (1 + 0.9**2)),
        ({"stiffened_edges": 1, "l_stiff_mm": 600}, 900),
        ({"stiffened_edges": 1, "l_stiff_mm": 3750}, 2700),
        ({"stiffened_edges": 2, "l_stiff_mm": 5400}, 2700 / 1.25),
        ({"stiffened_edges": 2, "l_stiff_mm": 7500}, 2700),
    ],
)
def test_effective_height(changes, hef_mm):
    assert run("masonry.vertical", WALL | changes)["outputs"]["hef_mm"] == approx(hef_mm)


def test_each_section_meets_its_own_load():
    answer = run("masonry.vertical", WALL | {"NEd_bottom_kN": 600, "M_bottom_kNm": 30})
    assert answer["utilisation"] == approx(600 / ((1 - 2 * 56 / 250) * 750))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"NEd_kN": 0}, "pass"),
        ({"h_mm": 6800, "NEd_kN": 1}, "fail"),
        ({"M_top_kNm": 40}, "fail"),
        ({"NEd_kN": 0, "M_mid_kNm": 0.1}, "fail"),
        ({"NEd_kN": -5}, "fail"),
        ({"fk_MPa": 0}, "fail"),
        ({"fk_MPa": 0, "NEd_kN": 0}, "fail"),
        ({"l_mm": 150, "NEd_kN": 1}, "not-verified"),
    ],
)
def test_vertical_status(changes, status):
    answer = run("masonry.vertical", WALL | changes)
    assert answer["status"] == status
    assert None not in answer["outputs"].values()


@pytest.mark.parametrize(
    ("changes", "VRd_kN"),
    [
        ({"MEd_kNm": -200}, (0.2 * 200 * 3 + 80) / 2),
        ({"perpends_filled": False}, (0.1 * 200 * 4 + 80) / 2),
        ({"NEd_kN": 2000}, 0.65 * 800 / 2),
        ({"NEd_kN": 2000, "perpends_filled": False}, 0.45 * 800 / 2),
        ({"NEd_kN": 4000, "fb_MPa": 30, "rule_set": "bfs2024"}, 1.0 * 800 / 2),
        ({"NEd_kN": 2000, "fvlt_MPa": 0.9}, 0.9 * 800 / 2),
        ({"MEd_kNm": 400}, 0),
        ({"NEd_kN": -1}, 0),
    ],
)
def test_shear_resistance(changes, VRd_kN):
    answer = run("masonry.shear", SHEAR | changes)
    assert answer["outputs"]["VRd_kN"] == approx(VRd_kN)
    assert answer["status"] == ("pass" if VRd_kN else "fail")


@pytest.mark.parametrize(
    ("inputs", "fk_MPa"),
    [
        ({"fb_MPa": 100, "fm_MPa": 30}, 0.55 * 75**0.7 * 20**0.3),
        ({"fb_MPa": 60, "mortar": "thin"}, 0.75 * 50**0.85),
        ({"fb_MPa": 20, "mortar": "thin", "group": 2}, 0.7 * 20**0.7),
        ({"fb_MPa": 20, "fm_MPa": 5, "K": 0.5, "longitudinal_joint": True}, 0.4 * 20**0.7 * 5**0.3),
    ],
)
def test_strength_limits(inputs, fk_MPa):
    answer = run("masonry.strength", inputs)
    assert (answer["outputs"]["fk_MPa"], answer["utilisation"]) == (approx(fk_MPa), None)


@pytest.mark.parametrize(("alpha_deg", "mu_1"), [(30, 0.8), (45, 0.4), (75, 0)])
def test_snow_slides_off_steep_roofs(alpha_deg, mu_1):
    assert run("snow.roof", {"sk_kPa": 2, "alpha_deg": alpha_deg})["outputs"]["s_kPa"] == approx(2 * mu_1)


def test_a_force_along_x_twists_clockwise_above_the_centre():
    walls = [{"id": name, "dir": "x", "at_m": y, "k": 1} for name, y in (("A", 0), ("B", 10))]
    outputs = run("lateral.diaphragm", {"walls": walls, "Fx_kN": 100, "y_m": 7})["outputs"]
    assert outputs == approx({"xr_m": None, "yr_m": 5, "J": 50, "T_kNm": -200, "V_A_kN": 30, "V_B_kN": 70})


ONE_WALL = [{"id": "A", "dir": "y", "at_m": 0, "k": 1}]


@pytest.mark.parametrize(
    ("name", "inputs", "place"),
    [
        ("masonry.bending", {}, "calculator"),
        ("masonry.vertical", WALL | {"Ned_kN": 5}, "Ned_kN"),
        ("masonry.vertical", WALL | {"t_mm": 0}, "t_mm"),
        ("masonry.strength", {"fb_MPa": 10}, "fm_MPa"),
        ("masonry.strength", {"fb_MPa": 10, "fm_MPa": 5, "unit": "aac", "group": 3}, "K"),
        ("wind.pressure", {"vb0_m_s": 24, "z_m": 10, "terrain": "V"}, "terrain"),
        ("snow.roof", {"sk_kPa": 2, "h_m": 3}, "b1_m"),
        ("lateral.diaphragm", {"walls": ONE_WALL, "Fx_kN": 1, "y_m": 0}, "Fx_kN"),
        ("lateral.diaphragm", {"walls": ONE_WALL, "Fy_kN": 1}, "x_m"),
        ("lateral.diaphragm", {"walls": ONE_WALL, "Fy_kN": 1, "x_m": 3}, "walls"),
        ("lateral.diaphragm", {"walls": ONE_WALL * 2}, "walls[1].id"),
    ],
)
def test_bad_input_names_its_place(name, inputs, place):
    with pytest.raises(calcs.BadInput) as raised:
        calcs.run_calculator(name, inputs)
    assert raised.value.place == place
