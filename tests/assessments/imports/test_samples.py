"""Public sample files, which are kept beside the project. The counts are those of their own README."""

import math
import re
from functools import cache

import pytest

from assessments.imports.reading import read_model
from tests.assessments.imports.ifc.kit import assessed
from tests.serving import ROOT

SAMPLES = ROOT.parent / "shared/data/samples"
pytestmark = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample files are not beside the project")


@cache
def ifc(name):
    return read_model(next(SAMPLES.glob(f"ifc/{name}-*")))


def left_out(imported, kind):
    return sum(int(found[1]) for note in imported.left_out if (found := re.match(rf"IFC {kind} \((\d+)\)", note)))


def extent(document):
    ends = [wall[end] for storey in document["storeys"] for wall in storey["walls"] for end in ("from_m", "to_m")]
    return [max(values) - min(values) for values in zip(*ends, strict=True)]


@pytest.mark.parametrize(
    ("name", "storeys", "walls", "openings"),
    [("institute", 5, 119, 283), ("fzk", 2, 13, 16), ("duplex", 4, 57, 36), ("tall", 5, 24, 26), ("house", 8, 39, 26)],
)
def test_every_storey_wall_and_opening_is_imported_or_accounted_for(name, storeys, walls, openings):
    imported = ifc(name)
    counts = imported.counts()
    assert len(counts) + left_out(imported, "storeys") == storeys
    assert sum(each["walls"] for each in counts) + left_out(imported, "walls") == walls
    merged = sum(
        int(found[1]) for note in imported.assumed if (found := re.match(r"Openings that overlap.*?(\d+):", note))
    )
    assert sum(each["openings"] for each in counts) + merged == openings


def test_the_institute_is_assessed_given_materials_and_footings():
    document = ifc("institute").document
    assert [len(storey["walls"]) for storey in document["storeys"]] == [24, 29, 29, 29, 8]
    assert extent(document) == pytest.approx([42, 16], abs=0.31)  # less a wall's thickness
    strip = {"width_m": 0.9, "t_mm": 400, "material": "Stahlbeton"}
    footings = [{"id": wall["id"], "under": wall["id"], **strip} for wall in document["storeys"][0]["walls"]]
    rows = assessed(document | {"footings": footings, "soil": {"design_pressure_kPa": 300}})["checks"]
    checked = {row["element"] for row in rows if row["utilisation"] is not None}
    assert {f"{storey['id']}/{wall['id']}" for storey in document["storeys"] for wall in storey["walls"]} <= checked
    assert {f"footing/{footing['id']}" for footing in footings} <= checked


def test_a_plan_in_inches_that_claims_millimetres_is_asked_about():
    path = SAMPLES / "dxf/house-inches.dxf"
    assert [(question.option, question.suggested) for question in read_model(path).questions] == [("unit", ["in"])]
    assert 10 < max(extent(read_model(path, unit="in").document)) < 963 * 0.0254


def test_a_plan_in_metres_is_read_without_its_furniture():
    imported = read_model(SAMPLES / "dxf/pavilion-metres.dxf")
    assert (imported.questions, imported.counts()[0]["columns"]) == ([], 8)  # 96 lines, 12 to a cross
    assert any("Furniture (450)" in note for note in imported.left_out)
    assert 30 < math.hypot(*extent(imported.document)) < math.hypot(52, 22.8)


def test_a_plan_with_no_unit_and_no_wall_layer_asks_for_both():
    imported = read_model(SAMPLES / "dxf/pavilion-r12-blocks.dxf")
    assert {question.option for question in imported.questions} == {"unit", "layers"}
