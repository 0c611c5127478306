"""What pages say: a verdict never reads better than it is, and users' text stays text."""

import re
from types import SimpleNamespace

import pytest
from django.urls import reverse

import calcs
from assessments.projects.services.properties import change_property
from assessments.reports.services import review
from assessments.scenarios.services.runs import start_run


@pytest.fixture
def approve_a_run(prop, people, work):
    def all_the_way(comment=""):
        run = start_run(prop.pk, by=people.consultant)
        work()
        report = review.order_report(run.pk, by=people.consultant, language="en")
        work()
        review.submit_report(report.pk, by=people.consultant, comment=comment)
        report, _ = review.open_draft(report.pk, by=people.reviewer)
        accepted = {"accept_assumptions": True, "accept_rule_values": True}
        review.approve_report(report.pk, by=people.reviewer, sha256=report.draft_sha256, **accepted)
        work()
        return report

    return all_the_way


def pages_with_a_verdict(report):
    return [
        *(reverse(name, args=[report.run.property_id]) for name in ("property", "runs", "answer")),
        *(reverse(name, args=[report.run_id]) for name in ("run", "run-basis")),
        *(reverse(name, args=[report.run_id, 1]) for name in ("run-drawings", "run-checks", "run-loads")),
        report.get_absolute_url(),
    ]


@pytest.mark.parametrize(
    ("verdict", "conditions", "style", "label", "to_the_owner"),
    [
        ("pass", [], "pass", "Passes", "passes every check"),
        ("pass", ["the mortar is sound"], "conditional", "Passes if …", "The mortar is sound"),
        ("not-verified", ["the mortar is sound"], "not-verified", "Not verified", "This is not a yes"),
        ("fail", [], "fail", "Fails", "Not without further measures"),
    ],
)
def test_a_verdict_reads_the_same_everywhere(
    revision, approve_a_run, page_as, api_as, monkeypatch, verdict, conditions, style, label, to_the_owner
):
    result = calcs.assess(revision.building()).to_dict(explain=True)
    for scenario in result["scenarios"]:
        scenario |= {"verdict": verdict, "conditions": conditions}
        scenario["checks"] = [check | {"status": verdict} for check in scenario["checks"]]
    monkeypatch.setattr(calcs, "assess", lambda building, progress: SimpleNamespace(to_dict=lambda explain: result))
    report = approve_a_run()

    for url in pages_with_a_verdict(report):
        badges = re.findall(r'<span class="status ([\w-]+)">([^<]+)', page_as("reviewer").get(url).text)
        assert badges[:2] == [(style, label)] * 2, url
        assert verdict == "pass" or ("pass", "Passes") not in badges, url
    assert to_the_owner in page_as("owner").get(reverse("answer", args=[report.run.property_id])).text
    by_api = api_as("owner").get(reverse("api:report", args=[report.pk])).json()["scenarios"][1]
    assert (by_api["verdict_text"], by_api["conditions"]) == (label, conditions)


def test_users_text_stays_text(prop, box, upload, people, approve_a_run, page_as):
    text = "\"'><img src=x>å"
    for user in (people.consultant, people.reviewer):
        user.name = text
        user.save()
    change_property(prop.pk, by=people.consultant, name=f"{text}\r\nX-Header: 1", address=text)
    box["storeys"][1] |= {"id": text}
    box["extra_loads"][0] |= {"id": text, "storey": text}
    box["storeys"][1]["walls"][0] |= {"id": text, "basis": "assumed", "note": text}
    upload(box | {"name": text, "notes": [text], "scenarios": [box["scenarios"][0] | {"id": text, "name": text}]})
    report = approve_a_run(comment=text)

    page = page_as("consultant")
    others = [
        reverse(name, args=[prop.pk]) for name in ("revisions", "property-roles", "property-history", "add-scenario")
    ]
    for url in ["/", *others, *pages_with_a_verdict(report)]:
        shown = page.get(url, {"element": f"{text}/{text}"}).text
        assert "&lt;img src=x&gt;" in shown, url
        assert "<img src=x" not in shown, url
    disposition = page.get(reverse("sealed-pdf", args=[report.pk])).headers["Content-Disposition"]
    assert disposition == "attachment; filename*=utf-8''img-srcx%C3%A5-x-header-1-1.pdf"
