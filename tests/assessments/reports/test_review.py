import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

import calcs
from assessments.projects.services.properties import change_property, set_roles
from assessments.reports import seal
from assessments.reports.models import Certificate, Report
from assessments.reports.services import review
from assessments.scenarios.services import scenarios
from assessments.scenarios.services.runs import start_run


@pytest.fixture
def act(api_as):
    def post(who, step, report, body=None):
        return api_as(who).post(reverse(f"api:{step}-report", args=[report.pk]), body or {})

    return post


def stage(report):
    return Report.objects.get(pk=report.pk).stage


def test_the_owner_gets_a_sealed_file_with_the_drafts_content(sealed, page_as, work):
    owner = page_as("owner")
    pdf = owner.get(reverse("sealed-pdf", args=[sealed.pk])).content
    verified = seal.verify(pdf, trust=owner.get(reverse("report-certificate", args=[sealed.pk])).content)
    assert verified.ok and verified.trusted and verified.self_signed
    assert "self-signed" in owner.get(reverse("answer", args=[sealed.run.property_id])).text
    draft, final = work.rendered
    assert (final.result, final.header, final.language) == (draft.result, draft.header, draft.language)
    assert (draft.approval, final.approval.reviewer, final.approval.self_signed) == (None, "The reviewer", True)


def test_the_owner_sees_nothing_until_the_seal_is_on(prop, submitted, approval, act, page_as, api_as, work):
    def seen():
        answer = page_as("owner").get(reverse("answer", args=[prop.pk])).text
        return "1 added storey" in answer, api_as("owner").get(reverse("api:reports", args=[prop.pk])).json()["count"]

    assert seen() == (False, 0)
    assert act("reviewer", "approve", submitted, approval).json()["stage"] == "sealing"
    assert seen() == (False, 0)
    work()
    assert seen() == (True, 1)


@pytest.mark.parametrize("hand", ["none", "uploaded", "ran", "wrote", "submitted"])
def test_whoever_had_a_hand_in_a_report_cannot_approve_it(prop, box, upload, people, work, act, hand):
    set_roles(prop.pk, by=people.consultant, member_id=people.reviewer.pk, roles=["consultant", "reviewer"])

    def who(step):
        return people.reviewer if step == hand else people.consultant

    upload(box, by=who("uploaded"))
    run = start_run(prop.pk, by=who("ran"))
    work()
    report = review.order_report(run.pk, by=who("wrote"), language="sv")
    work()
    review.submit_report(report.pk, by=who("submitted"))
    _, pdf = review.open_draft(report.pk, by=people.reviewer)
    approval = {"sha256": hashlib.sha256(pdf).hexdigest(), "accept_assumptions": True, "accept_rule_values": True}
    assert act("reviewer", "approve", report, approval).status_code == (200 if hand == "none" else 403)


@pytest.mark.parametrize(
    ("change", "status"),
    [({"accept_assumptions": False}, 400), ({"accept_rule_values": False}, 400), ({"sha256": "0" * 64}, 409)],
)
def test_approval_needs_both_acceptances_and_the_very_bytes(submitted, approval, act, page_as, change, status):
    assert act("reviewer", "approve", submitted, approval | change).status_code == status
    assert (
        page_as("reviewer").post(reverse("approve-report", args=[submitted.pk]), approval | change).status_code
        == status
    )
    assert stage(submitted) == "submitted"


def test_a_draft_that_was_never_opened_cannot_be_approved(submitted, act):
    blind = {"sha256": submitted.draft_sha256, "accept_assumptions": True, "accept_rule_values": True}
    assert "Open the draft" in act("reviewer", "approve", submitted, blind).json()["detail"]


def test_the_reviewer_is_shown_all_that_is_to_be_accepted(submitted, box, page_as):
    result = calcs.assess(calcs.load_building(box)).to_dict()
    shown = page_as("reviewer").get(submitted.get_absolute_url()).context
    assert shown["unconfirmed"] == [each for each in result["rule_values"] if not each["confirmed"]] != []
    conditions = {text for each in result["scenarios"] for text in each["conditions"]}
    assert {each["text"] for each in shown["assumptions"]} == {
        each["text"] for each in result["assumptions"]
    } | conditions


def test_a_returned_report_needs_a_comment_and_a_new_submission(submitted, approval, act, page_as):
    assert act("reviewer", "return", submitted, {"comment": " "}).status_code == 400
    act("reviewer", "return", submitted, {"comment": "Check the roof."})
    assert "Check the roof." in page_as("consultant").get(submitted.get_absolute_url()).text
    assert "Waiting for you" in page_as("consultant").get("/").text
    assert act("reviewer", "approve", submitted, approval).status_code == 409
    act("consultant", "submit", submitted)
    assert act("reviewer", "approve", submitted, approval).status_code == 200


@pytest.fixture(params=["upload", "add", "change", "remove", "rename", "update of vext"])
def edit(request, prop, revision, box, upload, people, monkeypatch):
    by, scenario, given = people.consultant, prop.scenarios.get(), box["scenarios"][0]
    return {
        "upload": lambda: upload(box | {"safety_class": 2}),
        "add": lambda: scenarios.add_scenario(prop.pk, by=by, given=given | {"id": "more"}),
        "change": lambda: scenarios.change_scenario(scenario.pk, by=by, given=given | {"imposed_kN_m2": 3}),
        "remove": lambda: scenarios.remove_scenario(scenario.pk, by=by),
        "rename": lambda: change_property(prop.pk, by=by, name="Box 2"),
        "update of vext": lambda: monkeypatch.setattr(calcs, "__version__", "99"),
    }[request.param]


def test_an_edit_in_mid_review_restarts_it(submitted, approval, edit, act, page_as, api_as):
    assert "Waiting for you" in page_as("reviewer").get("/").text
    edit()
    assert stage(submitted) == "outdated"
    assert act("reviewer", "approve", submitted, approval).status_code == 409
    assert "Waiting for you" not in page_as("reviewer").get("/").text
    assert "Out of date" in page_as("reviewer").get(submitted.run.get_absolute_url()).text
    order = reverse("api:order-report", args=[submitted.run_id])
    assert api_as("consultant").post(order, {"language": "sv"}).status_code == 409


def test_an_approved_report_stays_as_it_is_and_says_that_the_property_has_changed(
    prop, sealed, approval, box, upload, act, page_as
):
    owner, url = page_as("owner"), reverse("sealed-pdf", args=[sealed.pk])
    before = owner.get(url).content
    for who, step, body in [
        ("consultant", "submit", {}),
        ("reviewer", "return", {"comment": "No"}),
        ("reviewer", "approve", approval),
        ("reviewer", "retry", {}),
    ]:
        assert act(who, step, sealed, body).status_code == 409
    upload(box | {"safety_class": 2})
    assert owner.get(url).content == before
    assert "has been edited since" in owner.get(reverse("answer", args=[prop.pk])).text


def test_nothing_is_sealed_that_would_read_otherwise_than_the_approved_draft(
    submitted, approval, act, work, monkeypatch
):
    act("reviewer", "approve", submitted, approval)
    monkeypatch.setattr(calcs, "check_title", lambda check: "A title that the reviewer never saw")
    work()
    assert stage(submitted) == "failed"
    assert "would not read as the approved draft" in Report.objects.get().job.error_cause


def test_a_stored_pdf_that_was_changed_is_not_handed_out(sealed, page_as, settings):
    path = settings.MEDIA_ROOT / f"reports/{sealed.seal.sha256}.pdf"
    path.write_bytes(path.read_bytes() + b" ")
    assert page_as("owner").get(reverse("sealed-pdf", args=[sealed.pk])).status_code == 409


@pytest.fixture
def upload_certificate(page_as):
    pkcs12 = seal.generate_self_signed("Uploaded", "lösenord".encode())

    def post(passphrase="lösenord"):
        body = {"file": SimpleUploadedFile("firm.p12", pkcs12), "passphrase": passphrase}
        return page_as("administrator").post(reverse("certificate"), body)

    return post


def test_the_organisations_own_certificate_seals(submitted, approval, upload_certificate, act, api_as, work):
    assert "passphrase is wrong" in upload_certificate("a guess").text
    assert upload_certificate().status_code == 302
    assert "lösenord".encode() not in bytes(Certificate.objects.get().locked_passphrase)
    act("reviewer", "approve", submitted, approval)
    work()
    assert "Uploaded" in seal.verify(api_as("owner").get(reverse("api:sealed-pdf", args=[submitted.pk])).content).signer


def test_a_certificate_that_cannot_be_opened_fails_visibly_and_sealing_can_be_retried(
    submitted, approval, upload_certificate, act, page_as, work, settings
):
    upload_certificate()
    settings.SECRET_KEY = "another secret"
    act("reviewer", "approve", submitted, approval)
    work()
    assert "Upload it again" in page_as("reviewer").get(submitted.get_absolute_url()).text
    upload_certificate()
    act("reviewer", "retry", submitted)
    work()
    assert stage(submitted) == "sealed"


def test_every_step_is_in_the_audit_trail(prop, sealed, api_as):
    events = api_as("reviewer").get(reverse("api:events", args=[prop.pk])).json()["results"]
    assert [(each["action"], each["by"]) for each in events[6::-1]] == [
        *(
            (action, "The consultant")
            for action in ("revision.added", "run.started", "report.ordered", "report.submitted")
        ),
        *((action, "The reviewer") for action in ("report.opened", "report.approved", "report.sealed")),
    ]
