from copy import deepcopy

import pytest

from assessments.editor import services
from assessments.editor.merging import without_keys
from assessments.projects.errors import Invalid, Refused
from assessments.projects.services.properties import set_roles
from assessments.survey.services import restore_revision


@pytest.fixture
def edit(prop, revision, people):
    """Changes the first wall, starting from the draft as it was when the test began."""
    base = services.open_draft(prop.pk, by=people.consultant).document()

    def save(by=people.consultant, **values):
        document = deepcopy(base)
        document["storeys"][0]["walls"][0] |= values
        return services.save_draft(prop.pk, by=by, base=base, document=document)

    return save


def first_wall(document):
    return document["storeys"][0]["walls"][0]


def test_a_draft_leaves_the_runs_current_until_it_is_a_revision(edit, prop, run, people, api_as):
    def is_current():
        return api_as("consultant").get(f"/api/v1/runs/{run.pk}/").json()["is_current"]

    draft = edit(t_mm=510)
    assert is_current()
    saved = services.save_revision(prop.pk, by=people.consultant, version=draft.version)
    assert (saved.number, first_wall(saved.document())["t_mm"], is_current()) == (2, 510, False)
    assert saved.document() == without_keys(saved.document())


def test_a_faulty_draft_is_kept_but_makes_no_revision(edit, prop, people):
    draft = edit(t_mm=-5)
    with pytest.raises(Invalid) as refusal:
        services.save_revision(prop.pk, by=people.consultant, version=draft.version)
    assert refusal.value.place == "storeys[0].walls[0].t_mm"
    assert first_wall(services.draft_document(prop))["t_mm"] == -5


def test_nobody_saves_a_revision_that_they_have_not_seen_or_that_is_in_dispute(edit, prop, people):
    set_roles(prop.pk, by=people.consultant, member_id=people.colleague.pk, roles=["consultant"])
    seen, newer = edit(t_mm=510), edit(by=people.colleague, t_mm=640)
    for version, cause in ((seen.version, "just changed"), (newer.version, "same value")):
        with pytest.raises(Refused, match=cause):
            services.save_revision(prop.pk, by=people.consultant, version=version)
    services.dismiss_conflict(prop.pk, newer.conflicts.get().pk, by=people.consultant)
    assert services.save_revision(prop.pk, by=people.consultant, version=newer.version).number == 2


def test_an_upload_sets_the_draft_aside_and_it_can_be_taken_back(edit, prop, people, upload, box):
    edit(t_mm=510)
    upload(box | {"name": "Uploaded"})
    assert services.open_draft(prop.pk, by=people.consultant).document()["name"] == "Uploaded"
    draft = services.take_back(prop.pk, prop.set_aside.get().pk, by=people.consultant)
    assert first_wall(draft.document())["t_mm"] == 510


def test_revisions_are_compared_and_restored(edit, prop, people, page_as, box):
    services.save_revision(prop.pk, by=people.consultant, version=edit(t_mm=510).version)
    page = page_as("reviewer").get(f"/properties/{prop.pk}/revisions/compare/?before=1&after=2").text
    assert ">380<" in page
    assert ">510<" in page
    restored = restore_revision(prop.pk, 1, by=people.consultant)
    assert (restored.number, restored.document()) == (3, box)


@pytest.mark.parametrize("document", [[], "text", {"storeys": []}, {"storeys": [1]}, {"storeys": [{"walls": 3}]}])
def test_what_is_no_draft_is_refused(prop, revision, api_as, box, document):
    sent = api_as("consultant").put(f"/api/v1/properties/{prop.pk}/editor/", {"base": box, "document": document})
    assert sent.status_code == 400
