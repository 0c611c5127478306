"""Each key of the building model is printed: changing it, and nothing else, changes the report's text."""

import datetime as dt
import json
import re
from pathlib import Path

import pytest

import calcs
from assessments.reports.document import ReportHeader, figures, render_html
from calcs.model import building as model
from calcs.model.fields import Record

BOX = Path(__file__).parents[3] / "examples/box.json"
HEADER = ReportHeader("Firm", "Property", "", "", 1, dt.date(2026, 3, 4))
# Where a record of each kind is found in the building.
PLACES = {
    "Building": (),
    "Site": ("site",),
    "Roof": ("roof",),
    "Soil": ("soil",),
    "Material": ("materials", "brick"),
    "Storey": ("storeys", 0),
    "Wall": ("storeys", 0, "walls", 0),
    "Opening": ("storeys", 0, "walls", 0, "openings", 0),
    "Column": ("storeys", 0, "columns", 0),
    "Beam": ("storeys", 0, "beams", 0),
    "Slab": ("storeys", 0, "slabs", 0),
    "Footing": ("footings", 0),
    "ExtraLoad": ("extra_loads", 0),
    "Scenario": ("scenarios", 0),
}
# The first never varies; an override is printed from the result, and has a test of its own.
EXCEPTED = {"format", "rule_overrides"}
OTHER = {
    "kind": "timber",
    "mortar": "thin",
    "strength_model": "table",
    "basis": "measured",
    "geometry_basis": "measured",
    "holes_m": (((1, 1), (2, 1), (2, 2)),),
    "supports": ("S",),
    "roof_supports": ("S",),
}


@pytest.fixture(scope="module")
def report():
    """A building with a record of every kind, and its report's text as a function of the building alone."""
    file = json.loads(BOX.read_text())
    storey, made = file["storeys"][0], {"b_mm": 300, "h_mm": 400, "material": "concrete"}
    storey["walls"][0]["openings"] = [{"id": "o", "at_m": 1, "width_m": 1, "sill_m": 1, "height_m": 1}]
    storey["columns"] = [{"id": "c", "at_m": [3, 3], **made}]
    storey["beams"] = [{"id": "b", "from_m": [3, 0], "to_m": [3, 6], "continuous": False, **made}]
    file["rule_overrides"] = {"masonry.phi_inf": {"value": 1.375, "reason": "A creep test"}}
    building = calcs.load_building(file)
    result = calcs.assess(building).to_dict(explain=True)
    for scenario in result["scenarios"]:
        scenario.update(checks=[], loads=[])

    def text(changed):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(figures, "by_scenario", lambda *_: [])  # a drawing gives no numbers
            return render_html(changed, result, language="en", header=HEADER)

    return building, text, text(building)


def other(value, key, annotation):
    if key in OTHER:
        return OTHER[key]
    if isinstance(value, Record):
        return changed(value, (), next(iter(type(value).model_fields)))
    if isinstance(value, dict):
        return value | {"7": 7}
    if "bool" in annotation:
        return not value
    if isinstance(value, tuple):
        return (*value[:-1], other(value[-1], "", "")) if value else ("7",)
    if isinstance(value, str) or (value is None and re.search(r"\bstr\b", annotation)):
        return f"{value}7"
    return (value or 0) + 7


def changed(node, path, key):
    if not path:
        value = other(getattr(node, key), key, str(type(node).model_fields[key].annotation))
        return node.model_copy(update={key: value})
    first, *rest = path
    if isinstance(node, tuple):
        return (changed(node[0], rest, key), *node[1:])
    if isinstance(node, dict):
        return node | {first: changed(node[first], rest, key)}
    return node.model_copy(update={first: changed(getattr(node, first), rest, key)})


@pytest.mark.parametrize("record", PLACES)
def test_every_key_is_printed(report, record):
    building, text, before = report
    place = PLACES[record]
    keys = [
        key for key in getattr(model, record).model_fields if key not in EXCEPTED and (*place, key) not in holders()
    ]
    assert [key for key in keys if text(changed(building, place, key)) == before] == []


def holders():
    """The keys that hold records, which are tried on their own."""
    return {place[:length] for place in PLACES.values() for length in range(1, len(place) + 1)}


def test_an_override_is_printed(report):
    assert "1.375" in report[2]
    assert "Set for this project: A creep test" in report[2]


def test_an_input_without_a_column_is_printed_under_its_key(report):
    building, text, _ = report
    evidence = {"check": "fire", "utilisation": 0.5, "scenarios": ["plus1"], "reference": "Sheet 4"}
    printed = text(building.model_copy(update={"evidence": (model.Evidence(**evidence),)})).replace("\xa0", " ")
    assert "evidence[0]" in printed
    assert "check = fire; scenarios = (plus1); utilisation = 0.5; reference = Sheet 4" in printed
