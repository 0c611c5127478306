import pytest

from tests.calcs import kit


def rows(*findings, element="1/N", document=None):
    document = document or kit.example("box")
    document["materials"]["weak"] = document["materials"]["brick"] | {"fk_MPa": 1.5}
    entries = [{"id": f"F{n}", "element": element, "kind": "crack"} | each for n, each in enumerate(findings)]
    checks = kit.assessed(document | {"findings": entries})["checks"]
    return {(row["element"], row.get("part"), row["check"]): row for row in checks}


def on(element, found):
    return {key: row for key, row in found.items() if key[0] == element}


def test_an_open_finding_warns_on_its_element_and_changes_no_number():
    sound, cracked = rows(), rows({"severity": "moderate"})
    assert all(cracked[key]["utilisation"] == row["utilisation"] for key, row in sound.items())
    assert {key[0] for key, row in cracked.items() if row.get("warnings")} == {"1/N"}


@pytest.mark.parametrize("element", ["1/N", "1/floor", "footing/N"])
def test_nothing_passes_in_an_element_with_a_severe_finding_and_no_fail_is_hidden(element):
    sound, cracked = on(element, rows()), on(element, rows({"severity": "severe"}, element=element))
    assert {row["status"] for row in cracked.values()} <= {"not-verified", "fail"}
    assert all(cracked[key]["status"] == "fail" for key, row in sound.items() if row["status"] == "fail")


def test_a_severe_finding_on_the_whole_building_lets_nothing_pass():
    assert "pass" not in {row["status"] for row in rows({"severity": "severe"}, element="building").values()}


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"fk_MPa": 12}, "fk_MPa"),
        ({"fk_MPa": None, "fm_MPa": 10}, "fk_MPa"),
        ({"fk_MPa": 1, "fvk0_MPa": 0.3}, "fvk0_MPa"),
        ({"fk_MPa": 1, "fvk0_MPa": None}, "fvk0_MPa"),
        ({"fk_MPa": 1, "gamma_M": 1.8}, "gamma_M"),
        ({"fk_MPa": 1, "weight_kN_m3": 10}, "weight_kN_m3"),
    ],
)
def test_a_weaker_material_is_stronger_in_nothing(changes, key):
    document = kit.example("box")
    other = document["materials"]["brick"] | changes
    document["materials"]["other"] = {name: value for name, value in other.items() if value is not None}
    with pytest.raises(kit.calcs.BadInput, match=key):
        rows({"severity": "minor", "material": "other"}, document=document)


def test_a_closed_finding_leaves_no_trace_in_the_checks():
    assert rows({"severity": "severe", "closed": True}) == rows()


@pytest.mark.parametrize("reduction", [{"remaining_t_mm": 250}, {"material": "weak"}])
def test_a_reduction_holds_after_closing_and_takes_no_weight_off_the_ground(reduction):
    sound, reduced = rows(), rows({"severity": "minor", "closed": True} | reduction)
    wall = ("1/N", None, "masonry.vertical")
    assert reduced[wall]["utilisation"] > 1.4 * sound[wall]["utilisation"]
    finding = {"id": "F1", "element": "2/N", "kind": "decay", "severity": "minor", "remaining_t_mm": 250}
    weights = [
        sum(kit.force(kit.assessed(kit.example("box") | more), f"1/{name}", "dead") for name in "SNWE")
        for more in ({}, {"findings": [finding]})
    ]
    assert weights[1] == pytest.approx(weights[0])


@pytest.mark.parametrize(("key", "value"), [("element", "1/X"), ("remaining_t_mm", 400), ("material", "concrete")])
def test_a_finding_that_does_not_fit_the_building_is_refused(key, value):
    finding = {"id": "F1", "element": "1/N", "kind": "crack", "severity": "minor", key: value}
    with pytest.raises(kit.calcs.BadInput) as refusal:
        kit.calcs.load_building(kit.example("box") | {"findings": [finding]})
    assert refusal.value.place == f"findings[0].{key}"
