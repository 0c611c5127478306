import io

import pytest
from PIL import Image

from assessments.drawings import services
from assessments.projects.errors import Invalid
from assessments.projects.files import read
from tests.assessments.files import dxf_room, picture


@pytest.fixture
def add(prop, people, work):
    def added(content, **title_block):
        drawing = services.add_drawing(prop.pk, by=people.consultant, content=content, filename="K1.x", **title_block)
        work()
        drawing.job.refresh_from_db()
        return drawing

    return added


@pytest.mark.parametrize(("kind", "pages"), [("PDF", 3), ("TIFF", 2), ("JPEG", 1), ("PNG", 1)])
def test_each_page_becomes_a_sheet_the_right_way_up(add, kind, pages):
    sheets = list(add(picture(kind, pages=pages)).sheets.all())
    assert [sheet.number for sheet in sheets] == ([f"K1/{n + 1}" for n in range(pages)] if pages > 1 else ["K1"])
    image = Image.open(io.BytesIO(read(sheets[-1].image))).convert("L")
    assert image.width / image.height == pytest.approx(4 / 3, rel=0.01)
    assert image.getpixel((5, 5)) < 30 < 220 < image.getpixel((image.width - 5, 5))


def test_a_dxf_is_drawn(add):
    darkest, lightest = Image.open(io.BytesIO(read(add(dxf_room()).sheets.get().image))).convert("L").getextrema()
    assert darkest < 128 < lightest


@pytest.mark.parametrize("kind", ["PDF", "TIFF", "JPEG", "PNG", "DXF"])
def test_a_file_that_is_cut_short_says_so(add, kind, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after a report has been printed
    content = dxf_room() if kind == "DXF" else picture(kind)
    drawing = add(content[: len(content) // 2])
    assert "cut short" in drawing.job.error_cause
    assert not drawing.sheets.exists()


@pytest.mark.parametrize(
    ("content", "cause"), [(b"", "not a PDF"), (b"AC1032", "DWG"), (b"%PDF" * 300_000, "1 MB")], ids=len
)
def test_other_files_are_refused_at_once(add, settings, content, cause):
    settings.MAX_DRAWING_MB = 1
    with pytest.raises(Invalid, match=cause):
        add(content)


def test_a_scaled_and_turned_sheet_lies_where_its_points_say(add, prop, people):
    sheet = add(picture(), storeys=["1", "2"]).sheets.get()
    assert services.underlays(prop) == {"underlays": [], "numbers": ["K1"]}
    points = {"u1_px": 100, "v1_px": 200, "u2_px": 300, "v2_px": 200}
    placement = points | {"distance_m": 10, "angle_deg": 90, "x_m": 1, "y_m": 2}
    services.change_sheet(prop.pk, sheet.pk, by=people.consultant, changes={"placement": placement})
    first, second = services.underlays(prop)["underlays"]
    a, b, c, d, e, f = first["matrix"]
    in_plan = [
        value for u, v in [(100, 200), (300, 200), (100, 100)] for value in (a * u + c * v + e, b * u + d * v + f)
    ]
    # A quarter turn anticlockwise takes the sheet's right to north, and its top to west.
    assert in_plan == pytest.approx([1, 2, 1, 12, -4, 2])
    assert (first["storey"], second["storey"]) == ("1", "2")


def test_the_register_shows_which_elements_point_at_a_drawing(add, prop, box):
    add(picture())
    box["storeys"][0]["walls"][0]["drawing"] = "K1"
    box["footings"][0]["drawing"] = "K9"
    assert services.references(prop, box) == [
        {"number": "K1", "in_register": True, "elements": ["1/S"]},
        {"number": "K9", "in_register": False, "elements": ["footing/S"]},
    ]
