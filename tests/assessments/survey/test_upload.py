import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils.html import escape

import calcs
from assessments.scenarios.models import Run


@pytest.fixture
def send(prop, page_as):
    def post(content, **options):
        file = SimpleUploadedFile(
            "building.json", content if isinstance(content, bytes) else json.dumps(content).encode()
        )
        return page_as("consultant").post(reverse("revisions", args=[prop.pk]), {"file": file}, **options)

    return post


def test_an_upload_is_kept_byte_for_byte_and_its_scenarios_are_imported(prop, box, send, page_as):
    content = json.dumps(box, indent=3).encode()
    assert send(content).status_code == 302
    assert page_as("reviewer").get(reverse("revision-file", args=[prop.pk, 1])).content == content
    assert [each.as_input() for each in prop.scenarios.all()] == box["scenarios"]


def test_a_new_revision_replaces_scenarios_of_the_same_id_and_keeps_the_others(prop, box, send):
    (plus1,) = box["scenarios"]
    send(box | {"scenarios": [plus1 | {"ring_beam_kN_m": 2}, plus1 | {"id": "kept"}]})
    send(box)
    assert [each.as_input() for each in prop.scenarios.all()] == [plus1, plus1 | {"id": "kept"}]
    assert [each.number for each in prop.revisions.all()] == [2, 1]


def test_the_same_file_again_is_no_edit(prop, run, box, send):
    send(box)
    assert prop.revisions.count() == 1
    assert Run.objects.get().is_current()


@pytest.mark.parametrize("language", ["en", "sv"])
def test_a_bad_file_gets_the_engines_place_and_cause_and_loses_nothing(prop, run, box, send, language):
    box["storeys"][0]["walls"][2]["t_mm"] = -250
    box["scenarios"][0]["added_storeys"] = 5
    with pytest.raises(calcs.BadInput) as error:
        calcs.load_building(box)
    response = send(box, headers={"Accept-Language": language})
    assert response.status_code == 400
    assert (
        f"<code>storeys[0].walls[2].t_mm</code>: {escape(calcs.translate(error.value.cause, language))}"
        in response.text
    )
    assert (prop.revisions.count(), prop.scenarios.get().added_storeys) == (1, 1)
    assert Run.objects.get().is_current()


def test_a_load_with_no_path_to_the_ground_is_refused_at_upload(prop, box, api_as):
    box["storeys"][1]["walls"].append({"id": "X", "from_m": [30, 0], "to_m": [34, 0], "t_mm": 250, "material": "brick"})
    response = api_as("consultant").post(reverse("api:revisions", args=[prop.pk]), box)
    assert response.status_code == 400
    assert response.json()["place"].startswith("storeys[1].walls[4]")


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7 \xff\xfe\x00", b"[]", b'{"format": ', b"[" * 100_000], ids=len)
def test_what_is_no_building_file_is_refused(prop, send, content):
    assert send(content).status_code == 400
    assert not prop.revisions.exists()


@pytest.mark.parametrize(("size", "status"), [(1_000_001, 400), (2_000_000, 413)])
def test_the_size_limit_is_stated_and_enforced(prop, box, send, page_as, api_as, settings, size, status):
    settings.MAX_UPLOAD_MB = 1
    content = json.dumps(box).encode().ljust(size)
    assert "at most 1 MB" in page_as("consultant").get(prop.get_absolute_url()).text
    by_api = api_as("consultant").post(
        reverse("api:revisions", args=[prop.pk]), content, content_type="application/json"
    )
    for response in (send(content), by_api):
        assert response.status_code == status
        assert b"limit of 1 MB" in response.content
    assert send(content[:1_000_000]).status_code == 302


def test_the_api_takes_a_file_as_a_form_field(prop, box, api_as):
    file = SimpleUploadedFile("hus.json", json.dumps(box).encode())
    response = api_as("consultant").post(reverse("api:revisions", args=[prop.pk]), {"file": file}, format="multipart")
    assert (response.status_code, response.json()["filename"]) == (201, "hus.json")
