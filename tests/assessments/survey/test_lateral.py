import pytest
from django.urls import reverse

from assessments.scenarios.models import Run
from assessments.scenarios.services.runs import start_run
from assessments.survey import services
from assessments.survey.api import LateralSerializer
from assessments.survey.forms import LateralForm
from calcs.model.lateral import Lateral


def test_form_and_api_cover_every_key_of_the_engine():
    assert set(Lateral.model_fields) == set(LateralForm.base_fields) == set(LateralSerializer().fields)


def test_a_choice_makes_a_revision_that_outdates_the_run_and_names_the_next(prop, run, page_as, people, work):
    page = page_as("consultant")
    prop.scenarios.update(name="Edited since the upload")
    page.post(reverse("lateral", args=[prop.pk]), {"flanges": "on", "floors": "rigid"})
    newest, first = (each.building() for each in prop.revisions.all())
    assert newest.lateral.flanges
    assert newest.model_copy(update={"lateral": first.lateral}).model_dump() == first.model_dump()
    assert prop.scenarios.get().name == "Edited since the upload"
    assert not Run.objects.get().is_current()

    again = start_run(prop.pk, by=people.consultant)
    work()
    old, new = (page.get(reverse("run-loads", args=[each.pk, 1])) for each in (run, again))
    assert "Free cantilevers, rigid floors" in old.text
    assert "Elastic frame, flanges, rigid floors" in new.text
    assert (old.context["sways"], dict(new.context["sways"])["wind_+x"][0] > 0) == ([], True)


def test_the_same_choice_is_no_edit(prop, run, api_as):
    api, url = api_as("consultant"), reverse("api:lateral", args=[prop.pk])
    assert api.put(url, api.get(url).json()).status_code == 200
    assert prop.revisions.count() == 1
    assert Run.objects.get().is_current()


@pytest.mark.parametrize("body", [{"flange": True}, {"floors": "soft"}])
def test_the_api_refuses_a_misspelt_choice(prop, revision, api_as, body):
    response = api_as("consultant").put(reverse("api:lateral", args=[prop.pk]), body)
    assert (response.status_code, list(response.json()), prop.revisions.count()) == (400, list(body), 1)


def test_an_upload_in_the_meantime_is_not_undone(prop, revision, upload, box, api_as, monkeypatch):
    def upload_once(building):
        monkeypatch.setattr(services.calcs, "validate_load_paths", lambda building: None)
        upload(box | {"name": "Newer"})

    monkeypatch.setattr(services.calcs, "validate_load_paths", upload_once)
    assert api_as("consultant").put(reverse("api:lateral", args=[prop.pk]), {"coupling": True}).status_code == 409
    assert prop.revisions.first().building().name == "Newer"
