"""The theses' cases on materials, weights, loads and the old codes, run through the product's own code."""

import numpy as np
import pytest

import calcs
from calcs.checks.building import sway
from calcs.checks.foundation import pressure
from calcs.loads import imperfections
from calcs.sheet import Sheet
from tests.calcs import kit
from tests.calcs.kit import assert_matches, worked

SMALHUS, OLD = "../history/masonry-smalhus", "../history/old-masonry"
KGF_CM2 = 0.0980665


def run(name, **inputs):
    answer = calcs.run_calculator(name, inputs)
    kit.assert_steps_evaluate(answer["steps"])
    return {**kit.values(answer), **answer["outputs"], "utilisation": answer["utilisation"]}


def sheet_of(inputs):
    sheet = Sheet()
    for quantity, value in inputs.items():
        sheet.given(quantity, value, "test")
    return sheet


def bay(length_m, half_span_m, dead_kN_m2, imposed_kN_m2=0, height_m=3, **walls):
    """A weightless storey whose wall S carries `half_span_m` of floor."""
    loads = {"finishes_kN_m2": dead_kN_m2, "imposed_kN_m2": imposed_kN_m2}
    floor = kit.slab(kit.rectangle(0, 0, length_m, 2 * half_span_m), span_deg=90, material="air", **loads)
    ring = kit.ring(length_m, 2 * half_span_m, **{"material": "light", **walls})
    return {"height_m": height_m, "walls": ring, "slabs": [floor]}


def house(*storeys, weight_kN_m3=0, **more):
    document = kit.calm(*storeys, rule_set="eks12", **more)
    document["materials"]["light"] = {"kind": "masonry", "weight_kN_m3": weight_kN_m3, "fk_MPa": 50}
    return document


def on_a_footing(document, width_m=1):
    footing = {"id": "S", "under": "S", "width_m": width_m, "t_mm": 300, "material": "air"}
    return document | {"footings": [footing], "soil": {"design_pressure_kPa": 250}}


def soil_pressure_kPa(document, width_m=1):
    """Today's design value in the last scenario, without tilt, as it stands beside the original code's."""
    result = kit.result(on_a_footing(document, width_m) | {"original_code": {"code": "BABS 46"}})
    footings = next(table for table in result["comparisons"] if table["id"] == "original-code-footings")
    return footings["rows"][-1]["design_stress_kPa"]


def only(equation):
    """Overrides under which one equation of EKS 10, as the theses use it, governs."""
    values = {"6.10a.gamma_Q": 1.5, "6.10b.gamma_G": 1.0} if equation == "6.10a" else {"6.10a.gamma_G": 1.0}
    return {key: {"value": value, "reason": "as the case"} for key, value in values.items()}


@worked(SMALHUS, "mat-lime-shear-flexure")
def test_bond_of_lime_mortar(case):
    got = run("history.material", period_bond="MUR 90", fk_MPa=case["inputs"]["fk_MPa"])
    assert_matches(case, {key: got[key] for key in ("fvk0_MPa", "fxk1_MPa", "fxk2_MPa")})


@worked(SMALHUS, "mat-old-grades")
def test_perforated_brick_and_e_cement(case):
    names = {"period_brick": "perforated 1940s", "period_concrete": "E-cement"}
    got = run("history.material", cube_MPa=case["inputs"]["cube_mean_MPa"], **names)
    assert_matches(case, {"fb_perforated_MPa": got["fb_MPa"], "fcd_MPa": got["fcd_MPa"]})


@worked(OLD, "lime-mortar-mohr-coulomb")
def test_pure_lime_mortar(case):
    got = run("masonry.lime_mortar", **case["inputs"])
    assert_matches(case, {"k": got["k"], "fm_MPa": got["fm_MPa"]})


@worked(OLD, ".*-dti(?<!kreuger-dti)")
def test_danish_formula(case):
    got = run("masonry.models", fb_MPa=case["inputs"]["fb_MPa"], fm_MPa=0.5)
    assert_matches(case, {"fk_MPa": got["fk_dti_MPa"], "fm_MPa": got["fm_dti_MPa"]})


@worked(OLD, "pahl7-kreuger-.*")
def test_kreugers_formula(case):
    given = case["inputs"]
    # Most of these cases put MPa where the formula wants kgf/cm², so they stand for a mortar ten times weaker.
    fm_MPa = given["fm_MPa"] * (1 if given["fm_in_kgf_cm2"] else KGF_CM2)
    pier = {"h_mm": 1000 * given["h_m"], "t_mm": given["t_mm"], "unit_height_mm": 75}
    got = [run("masonry.models", fb_MPa=fb, fm_MPa=fm_MPa, **pier) for fb in np.atleast_1d(given["fb_MPa"]).tolist()]
    assert_matches(case, {"f_MPa": np.squeeze([one["f_kreuger_MPa"] for one in got]).tolist()})


@worked(SMALHUS, "weight-.*-(slab|wall).*")
def test_weight_of_layers(case):
    given = case["inputs"]
    layers = [
        {"t_mm": t, "weight_kN_m3": density * given["g_m_s2"] / 1000}
        for t, density in zip(given["t_mm"], given["density_kg_m3"], strict=True)
    ]
    assert_matches(case, {"gk_kN_m2": run("load.layers", layers=layers)["gk_kN_m2"]})


@worked(OLD, "floor-self-weight")
def test_weight_of_a_timber_floor(case):
    given = case["inputs"]
    layers = [
        {"t_mm": t, "weight_kN_m3": weight, "share": share}
        for t, weight, share in zip(given["depth_mm"], given["gamma_kN_m3"], given["share"], strict=True)
    ]
    attic, floor = run("load.layers", layers=layers), run("load.layers", layers=layers[1:])
    assert_matches(case, {"g_attic_kN_m2": attic["gk_kN_m2"], "g_floor_kN_m2": floor["gk_kN_m2"]})
    assert_matches(case, {"g_layers_kN_m2": [attic[f"g_{n + 1}"] for n in range(len(layers))]})


@worked(SMALHUS, "weight-beams")
def test_weight_of_beams(case):
    def per_metre(b_m, h_m):
        lower = bay(5, 2, 0) | {"beams": [kit.beam("B", (0, 2), (5, 2), b_mm=1000 * b_m, h_mm=1000 * h_m)]}
        lower["slabs"][0]["continuous"] = False
        document = house(lower)
        document["materials"]["concrete"]["weight_kN_m3"] = case["inputs"]["weight_kN_m3"]
        return kit.assessed(document)["actions"]["dead"]["reactions_kN"][2] / 5

    assert_matches(case, {"gk_kN_m": list(map(per_metre, case["inputs"]["b_m"], case["inputs"]["h_m"]))})


@worked(SMALHUS, "design-dead-.*")
def test_design_dead_load_in_safety_class_2(case):
    given = case["inputs"]
    overrides = only("6.10a" if given["gamma_G"] == 1.35 else "6.10b")
    for key in case["expected"]:
        documents = [
            house(bay(3, 1, g), safety_class=2, rule_overrides=overrides) for g in given[key.replace("gd", "gk")]
        ]
        assert_matches(case, {key: list(map(soil_pressure_kPa, documents))})


@worked(SMALHUS, "weight-stabilising")
def test_stabilising_weight(case):
    given = case["inputs"]
    # The rectangle with the roof's area and the outer walls' length; the floors are smaller by a hole.
    sides_m = np.roots([1, -given["outer_length_m"] / 2, given["roof_m2"]]).tolist()
    floors = [given["floor_kN_m2"]] * given["floor_slabs"] + [given["attic_kN_m2"]]
    height_m = given["outer_wall_m2"] / given["outer_length_m"] / len(floors)
    storeys = [bay(sides_m[0], sides_m[1] / 2, g, 0, height_m, cladding_kN_m2=given["outer_kN_m2"]) for g in floors]
    for storey in storeys:
        storey["slabs"][0]["holes_m"] = [kit.rectangle(5, 1, 5 + (given["roof_m2"] - given["floor_m2"]) / 5, 6)]
    walls_kN = sum(given[f"timber_{side}_kN_m"] * given[f"{side}_length_m"] for side in ("outer", "inner"))
    floor_kN = given["timber_floor_kN_m2"] * given["floor_m2"]
    new = {"roof_weight_kN_m2": given["roof_kN_m2"], "ring_beam_kN_m": given["ring_kN_m"]}
    scenarios = [
        kit.scenario(n, storey_weight_kN_m2=(walls_kN + floor_kN * (n - 1) / n) / given["roof_m2"], **new)
        for n in (1, 2, 3)
    ]
    document = house(*storeys, roof={"weight_kN_m2": given["roof_kN_m2"]}, scenarios=scenarios)
    inner_kN = given["inner_wall_m2"] * given["inner_kN_m2"]
    document["extra_loads"] = [kit.point_load("inner walls", "1", (20, 6), (0, 0, inner_kN))]
    weights_kN = [
        given["gamma_G"] * sum(outcome["actions"][name]["reactions_kN"][2] for name in ("dead", "inner walls"))
        for outcome in kit.result(document)["scenarios"]
    ]
    assert_matches(case, {"N_old_kN": weights_kN[0], "N_kN": weights_kN[1:]})


@worked(OLD, "characteristic-line-loads")
def test_line_loads_on_an_outer_wall(case):
    given, half_span_m = case["inputs"], case["inputs"]["floor_span_m"] / 2

    def per_metre(document, action="dead"):
        return kit.force(kit.assessed(document), "1/S", action) / 3

    roofed = house(bay(3, given["roof_span_m"] / 2, 0), roof={"weight_kN_m2": given["g_roof_kN_m2"]})
    roofed["site"]["sk_kN_m2"] = given["sk_kN_m2"]
    floor = house(bay(3, half_span_m, given["g_floor_kN_m2"], given["q_kN_m2"]))
    wall = house(bay(3, 3, 0, 0, given["h_m"], t_mm=given["t_mm"]), weight_kN_m3=given["gamma_kN_m3"])
    assert_matches(
        case,
        {
            "s_kN_m2": run("snow.roof", rule_set="eks12", sk_kPa=given["sk_kN_m2"])["s_kPa"],
            "G_roof_kN_m": per_metre(roofed),
            "S_kN_m": per_metre(roofed, "snow"),
            "G_floor_kN_m": per_metre(floor),
            "G_attic_kN_m": per_metre(house(bay(3, half_span_m, given["g_attic_kN_m2"]))),
            "Q_floor_kN_m": per_metre(floor, "imposed"),
            "G_wall_kN_m": per_metre(wall),
        },
    )


@worked(OLD, "truss-reaction")
def test_truss_reaction(case):
    # The roof of Pahl 7, from which the case's line load comes: 1.5 kN/m², 2.0 kN/m² of snow, a span of 10.5 m.
    document = house(bay(case["inputs"]["spacing_m"], 10.5 / 2, 0), roof={"weight_kN_m2": 1.5})
    document["site"]["sk_kN_m2"] = 2.0
    got = kit.values(kit.check(kit.assessed(on_a_footing(document)), "footing/S", "foundation.pressure"))
    assert_matches(case, {"NEdc_kN": got["N"]})


@worked(OLD, "attic-joist-reaction")
def test_joist_reaction(case):
    given = case["inputs"]
    document = house(bay(given["spacing_m"], 3, given["G_kN_m"] / 3, given["Q_kN_m"] / 3), rule_overrides=only("6.10a"))
    document["rule_overrides"]["6.10b.gamma_Q"] = {"value": 1.0, "reason": "the case takes 6.10a"}
    got = kit.values(kit.check(kit.assessed(on_a_footing(document)), "footing/S", "foundation.pressure"))
    assert_matches(case, {"F_kN": got["N"]})


@worked(SMALHUS, r"pier-\d-load")
def test_load_on_a_pier(case):
    given, length_m = case["inputs"], case["inputs"]["pier_length_m"]
    half_span_m, height_m = given["slab_area_m2"] / length_m, given["wall_height_m"] / given["floors"]
    above = [given["floor_kN_m2"]] * (given["floors"] - 1) + [given["attic_kN_m2"]]
    storeys = [bay(length_m, half_span_m, g, 0, height_m, cladding_kN_m2=given["wall_kN_m2"]) for g in above]
    added = kit.scenario(0, roof_weight_kN_m2=0, ring_beam_kN_m=given["added_kN_m"])
    outcome = kit.assessed(house(bay(length_m, half_span_m, given["floor_kN_m2"]), *storeys, scenarios=[added]), 1)
    assert_matches(case, {"N_kN_m": kit.force(outcome, "1/S", "dead") / length_m})


@worked(SMALHUS, "pier-5-eccentricity")
def test_eccentricity_of_a_slab_that_bears_120_mm(case):
    floor_kN_m, above_kN_m = case["inputs"]["N_kN_m"]
    document = house(bay(3, 3, floor_kN_m / 3, slab_bearing_mm=120), roof={"weight_kN_m2": above_kN_m / 3})
    got = kit.values(kit.check(kit.assessed(document), "1/S", "masonry.vertical"))
    assert_matches(case, {"e_top_mm": 1000 * got["M_top"] / got["N_top"]})


@worked(SMALHUS, "beam-load-.*-eks|beam-reaction-B18")
def test_load_on_a_beam_under_a_wall(case):
    given, span_m = case["inputs"], case["inputs"]["span_m"]
    width_m, height_m = given["slab_area_m2"] / span_m, given["wall_area_m2"] / span_m / given["floors"]
    line = ((0, width_m), (span_m, width_m))
    storeys = [bay(span_m, width_m, g, 0, height_m) for g in [given["floor_kN_m2"]] * 3 + [given["attic_kN_m2"]]]
    for storey in storeys:
        storey["slabs"][0]["continuous"] = False
    for storey in storeys[1:]:
        storey["walls"].append(kit.wall("M", *line, material="light", cladding_kN_m2=given["wall_kN_m2"]))
    storeys[0]["beams"] = [kit.beam("B", *line, b_mm=250, h_mm=1000)]
    document = house(*storeys)
    document["materials"]["concrete"]["weight_kN_m3"] = given["line_kN_m"] / 0.25
    (dead,) = [row for row in kit.assessed(document)["beam_forces"] if row["action"] == "dead"]
    assert_matches(case, {"W_kN": sum(dead["reactions_kN"]), "R_kN": max(dead["reactions_kN"])})


def by_babs46(given, other_kN, **more):
    """The cases state each floor's load with its imposed part: 1.0 kN/m² on the attic and 0.5 on a floor."""
    area_m2 = given["slab_area_m2"]
    G_kN = (given["attic_kN_m2"] - 1.0 + given["floors"] * (given["floor_kN_m2"] - 0.5)) * area_m2 + other_kN
    floors = {"floors": given["floors"], "floor_m2": area_m2, "attic_m2": area_m2}
    return run("history.takedown", code="BABS 46", G_kN=G_kN, **floors, **more)


@worked(SMALHUS, "footing-.*-babs")
def test_footings_by_babs46(case):
    given, length_m = case["inputs"], case["inputs"]["length_m"]
    roof_m2 = given["roof_snow_kN_m"] / (0.67 + 1.0) * length_m
    other_kN = given["wall_kN_m2"] * (given["wall_height_m"] * length_m - given["openings_m2"]) + 0.67 * roof_m2
    other_kN += (given["footing_kN_m"] + given["beam_total_kN"] / 2 / (given["spread_m"] or 1)) * length_m
    footing = {"b_m": given["width_m"], "l_m": length_m, "allowable_MPa": given["allowed_kPa"] / 1000}
    got = by_babs46(given, other_kN, roof_m2=roof_m2, **footing)
    assert_matches(case, {"sigma_kPa": got["sigma_kPa"], "utilisation": got["utilisation"]})


@worked(SMALHUS, "beam-load-B18-babs")
def test_transfer_beam_by_babs46(case):
    given = case["inputs"]
    other_kN = given["wall_kN_m2"] * given["wall_area_m2"] + given["line_kN_m"] * given["span_m"]
    assert_matches(case, {"W_kN": by_babs46(given, other_kN, b_m=1)["N_kN"]})


@worked(SMALHUS, "soil-from-printed-loads-eks")
def test_soil_pressure_from_line_loads(case):
    given = case["inputs"]
    length_m = np.array([spread or 1 for spread in given["spread_m"]])
    load_kN = np.array(given["q_kN_m"]) * length_m + np.array(given["beam_total_kN"]) / 2
    sheet = sheet_of(
        {pressure.WIDTH: given["width_m"], pressure.LENGTH: length_m, pressure.LOAD: load_kN, pressure.MOMENT: 0}
        | {pressure.DESIGN_LIMIT: 250}
    )
    pressure.check_pressure(sheet, pressure.DESIGN_LIMIT)
    assert_matches(case, {"sigma_kPa": sheet["sigma"].value.tolist()})


@worked(SMALHUS, "soil-utilisation-.*")
def test_utilisation_of_the_soil(case):
    given = case["inputs"]
    square_metre = {"code": "BABS 46", "b_m": 1, "allowable_MPa": given["allowed_kPa"] / 1000}
    got = [run("history.takedown", G_kN=effect, **square_metre)["utilisation"] for effect in given["effect_kPa"]]
    assert_matches(case, {"utilisation": got})


@worked(SMALHUS, "soil-added-storeys-.*")
def test_soil_pressure_with_added_storeys(case):
    given, slab_m = case["inputs"], case["inputs"]["slab_width_m"]
    old_kN_m = given["sigma_existing_kPa"] * given["width_m"] / given["gamma_d"]
    dead_kN_m = (old_kN_m - 1.5 * given["psi0"] * given["qk_attic_kN_m2"] * slab_m) / 1.35
    lower = bay(3, slab_m, dead_kN_m / slab_m)

    def pressure_kPa(n):
        # The wall takes as much of a new floor as of the old one, so the floors' loads are scaled by their width.
        timber = (n - 1) * given["timber_width_m"] / slab_m
        weight = given["added_wall_kN_m"] / slab_m + timber * given["timber_floor_kN_m2"] / n
        new = kit.scenario(n, storey_weight_kN_m2=weight, roof_weight_kN_m2=0, ring_beam_kN_m=given["ring_kN_m"])
        new |= {"imposed_kN_m2": given["qk_kN_m2"] * (1 + timber) / n}
        document = house(lower, safety_class=2, rule_overrides=only("6.10a"), scenarios=[new])
        return soil_pressure_kPa(document, given["width_m"])

    assert_matches(case, {"sigma_kPa": [pressure_kPa(n) for n in (1, 2, 3)]})


@worked(SMALHUS, "storey-wind-.*")
def test_wind_on_the_old_storeys(case):
    """Further up, the thesis divides the facade and the roof otherwise than vext."""
    given = case["inputs"]
    storeys = [bay(given["length_m"], 6, 1, 0, height_m) for height_m in (2.71, 2.91, 2.91, 2.91)]
    document = house(*storeys)
    document["site"]["vb_m_s"] = 26
    outcome = kit.assessed(document)
    w_kN_m2 = kit.values(next(load for load in outcome["loads"] if load["id"] == "wind_y"))["w"]
    got = [given["gamma_Q"] * level["wind_y_kN"] * given["w_kN_m2"] / w_kN_m2 for level in outcome["levels"][:4]]
    assert got == pytest.approx(case["expected"]["Q_kN"][:4], rel=case["tolerance"])


@worked(SMALHUS, "sway-as-printed")
def test_sway_index_on_the_printed_inputs(case):
    given = case["inputs"]
    stiffness = {sway.STIFFNESS: 1000 * given["E_MPa"] * given["sum_I_m4"], sway.STOREYS: 5}
    sheet = sheet_of({imperfections.TOTAL_HEIGHT: given["h_m"], sway.LOAD: given["N_kN"], **stiffness})
    sway.check_sway(sheet)
    assert_matches(case, {"index": sheet["alpha"].value.tolist()})
