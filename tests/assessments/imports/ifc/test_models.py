import math

import pytest

from assessments.imports.reading import read_model
from calcs import BadInput
from tests.assessments.imports.ifc.kit import assessed, house


@pytest.mark.parametrize(
    "saved",
    [{}, {"schema": "IFC2X3"}, {"unit": "mm"}, {"unit": "ft"}, {"turn_deg": 31, "at": (153_000, 6_580_000, 0)}],
    ids=str,
)
def test_a_house_is_the_same_however_it_is_saved(tmp_path, saved):
    imported = house(**saved).imported(tmp_path)
    for counts, storey in zip(imported.counts(), imported.document["storeys"], strict=True):
        assert (counts["height_m"], counts["walls"], counts["openings"], counts["slabs"]) == (3, 5, 1, 1)
        sizes = sorted((wall["t_mm"], round(math.dist(wall["from_m"], wall["to_m"]), 2)) for wall in storey["walls"])
        assert [t_mm for t_mm, _ in sizes] == [200, 300, 300, 300, 300]
        assert [length for _, length in sizes[:3]] == [5.7] * 3  # between the long walls' centre lines
        [window] = [opening for wall in storey["walls"] for opening in wall.get("openings", ())]
        assert (window["width_m"], window["sill_m"], window["height_m"]) == pytest.approx((1.2, 0.9, 1.4), abs=0.002)
    assert len(imported.counts()) == 2
    assert "masonry.vertical" in {row["check"] for row in assessed(imported.document)["checks"]}


def test_a_stair_is_said_to_be_left_out(tmp_path):
    model = house()
    model.block("IfcStair", (1, 1, 2, 4), 0, 3, name="Trappa")
    assert any("IfcStair" in note for note in model.imported(tmp_path).left_out)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [(lambda text: text[: len(text) // 2], "cut short"), (lambda text: text.replace("'IFC4'", "'IFC9'"), "IFC9")],
)
def test_an_unreadable_file_gets_its_cause(tmp_path, spoil, cause):
    (tmp_path / "model.ifc").write_text(spoil(house().text()))
    with pytest.raises(BadInput, match=cause):
        read_model(tmp_path / "model.ifc")
