import io

import pytest
from PIL import Image

from assessments.inspections import services
from assessments.projects.errors import Invalid, Refused
from assessments.scenarios.services.runs import start_run
from tests.assessments.files import picture, uploaded


@pytest.fixture
def note(prop, revision, people):
    def saved(**entered):
        crack = {"element": "2/N", "kind": "crack", "severity": "severe"}
        return services.save_finding(prop.pk, None, by=people.consultant, **crack | entered)

    return saved


@pytest.fixture
def statuses(prop, people, work, api_as):
    def of(element):
        run = start_run(prop.pk, by=people.consultant)
        work()
        rows = api_as("reviewer").get(f"/api/v1/runs/{run.pk}/result/").json()["scenarios"][0]["checks"]
        return {row["status"] for row in rows if row["element"] == element}

    return of


def test_a_severe_finding_reaches_the_run_until_it_is_closed(run, note, statuses, prop, people, api_as):
    finding = note()
    assert not api_as("reviewer").get(f"/api/v1/runs/{run.pk}/").json()["is_current"]
    assert "pass" not in statuses("2/N")
    services.resolve_finding(prop.pk, finding.pk, by=people.consultant, resolution="Stitched.")
    assert "pass" in statuses("2/N")


def test_renaming_the_element_does_not_lose_its_finding(note, statuses, upload, box):
    note()
    box["storeys"][1]["walls"][1]["id"] = "North"
    upload(box)
    assert "pass" not in statuses("2/North")


def test_a_run_is_refused_if_a_findings_material_is_gone(note, statuses, upload, box):
    brick = box["materials"]["brick"]
    upload(box | {"materials": box["materials"] | {"weak": brick | {"fk_MPa": 1}, "strong": brick | {"fk_MPa": 9}}})
    with pytest.raises(Invalid, match="fk_MPa"):
        note(material="strong")
    note(material="weak")
    upload(box)
    with pytest.raises(Refused, match="F1 uses the material weak"):
        statuses("2/N")


def test_half_a_photo_is_refused(note, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as after a report has been printed
    with pytest.raises(Invalid, match="not a whole"):
        note(photos=[uploaded(picture("JPEG")[:1500], "IMG.jpg")])


def test_a_phone_photo_is_stored_upright_and_without_its_metadata(note, prop, people):
    exif = Image.Exif()
    exif[0x0112], exif[0x0110] = 6, "Phone"
    photo = note(photos=[uploaded(picture("JPEG", (4000, 3000), exif=exif), "IMG.jpg")]).photos.get()
    stored = Image.open(io.BytesIO(services.photo_file(people.reviewer, prop.pk, photo.pk).content))
    assert (stored.size, dict(stored.getexif())) == ((1200, 1600), {})


@pytest.mark.parametrize(
    ("place", "value"), [("element", "2/X"), ("remaining_t_mm", 900), ("photos", [uploaded(b"text", "a.jpg")])]
)
def test_a_refusal_names_its_field_and_stores_nothing(note, prop, place, value):
    with pytest.raises(Invalid) as refusal:
        note(**{place: value})
    assert (refusal.value.place, prop.findings.count()) == (place, 0)
