import re

import pytest
from django.core.exceptions import PermissionDenied

from assessments.process import services
from assessments.process.texts import save_texts
from assessments.scenarios.services.runs import start_run

CHECK = {"scenario": "plus1", "element": "1/N", "check": "masonry.vertical"}


def test_the_overview_says_what_to_do_next(prop, people, page_as, upload, box, work):
    def overview():
        return page_as("consultant").get(f"/properties/{prop.pk}/").text

    assert "Say what the assessment is for." in overview()
    save_texts(prop.pk, by=people.consultant, objectives="Two storeys of flats.")
    assert "Make a model from the documents." in overview()
    upload(box)
    assert "See what the documents alone show." in overview()
    start_run(prop.pk, by=people.consultant)
    work()
    upload(box | {"name": "Changed"})
    assert "Something has changed since the last run." in overview()


def test_a_reviewer_starts_a_thread_and_only_a_reviewer_ends_it(run, people, page_as):
    with pytest.raises(PermissionDenied):
        services.comment(run.pk, by=people.consultant, text="First", **CHECK)
    thread = services.comment(run.pk, by=people.reviewer, text="<b>Which</b> mortar?", **CHECK)
    assert services.comment(run.pk, by=people.consultant, text="Lime.", **CHECK) == thread
    assert (
        "&lt;b&gt;Which&lt;/b&gt; mortar?" in page_as("consultant").get(f"/properties/{run.property_id}/comments/").text
    )
    assert services.resolve(thread.pk, by=people.reviewer).resolved


def test_a_reviewer_sees_what_has_changed_since_they_looked(run, prop, people, page_as, upload, box, work):
    reviewer, address = page_as("reviewer"), f"/properties/{prop.pk}/changes/"
    reviewer.get(f"/runs/{run.pk}/")
    box["storeys"][0]["walls"][1]["t_mm"] = 250
    upload(box)
    newer = start_run(prop.pk, by=people.consultant)
    work()
    changes = reviewer.get(address).text
    assert all(text in changes for text in (">380<", ">250<", "1/N"))
    reviewer.post(address, {"run": newer.pk, "comment": 0})
    assert "There is no new result or comment." in reviewer.get(address).text


def test_a_new_member_gets_a_link_by_e_mail_that_works(people, page_as, mailoutbox):
    member = {"name": "New", "email": "new@example.com", "standing": "staff"}
    page_as("administrator").post("/organisation/", member)
    [mail] = mailoutbox
    link = re.search(r"http://testserver(\S+)", mail.body)[1]
    assert mail.to == ["new@example.com"]
    assert 'type="password"' in page_as("stranger").get(link, follow=True).text
