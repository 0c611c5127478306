"""A new firm's first job, in Chromium, against `vext serve` and its worker. Nothing is mocked."""

from playwright.sync_api import expect

from tests.e2e.browser import (
    PHONE,
    download,
    enter_the_building,
    follow,
    press,
    read_the_results,
    set_up_the_firm,
    sign_in,
    text_of,
)
from tests.serving import PATIENCE_S, run_module


def test_from_sign_in_to_the_owners_verified_download(new_page, tmp_path):
    set_up_the_firm(new_page, tmp_path / "data")

    consultant = sign_in(new_page(), "consultant@example.com")
    enter_the_building(consultant, tmp_path)
    press(consultant, "Start a run")
    read_the_results(consultant)
    press(consultant, "Make a report")
    consultant.get_by_role("button", name="Submit for review").click(timeout=PATIENCE_S * 1000)
    expect(consultant.get_by_role("heading", level=1)).to_contain_text("In review")

    owner = sign_in(new_page("sv-SE", PHONE), "owner@example.com")
    follow(owner, "Lådan 1")
    expect(owner.get_by_text("Det finns inget granskat svar än.")).to_be_visible()

    reviewer = sign_in(new_page(), "reviewer@example.com")
    follow(reviewer, "Lådan 1: Report 1")
    reviewer.get_by_label("What must change").fill("Say where the roof weight comes from.")
    press(reviewer, "Return with comments")
    expect(reviewer.get_by_role("heading", level=1)).to_contain_text("Returned")
    consultant.reload()
    expect(consultant.get_by_text("Say where the roof weight comes from.")).to_be_visible()
    consultant.get_by_label("Note to the reviewer").fill("From the supplier's table.")
    press(consultant, "Submit for review")
    expect(consultant.get_by_role("heading", level=1)).to_contain_text("In review")

    reviewer.reload()
    draft = download(reviewer, "Download the draft PDF", tmp_path / "draft.pdf")
    reviewer.get_by_label("I accept the assumptions").check()
    reviewer.get_by_label("I accept the unconfirmed rule values").check()
    press(reviewer, "Approve and seal")
    expect(reviewer.get_by_role("heading", level=1)).to_contain_text("Approved and sealed")

    owner.reload()
    expect(owner.get_by_role("heading", name="2 påbyggda våningar")).to_be_visible()
    assert owner.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    report = download(owner, "Ladda ner den förseglade rapporten", tmp_path / "report.pdf")
    owner.get_by_text("Kontrollera en kopia").click()
    certificate = download(owner, "Ladda ner certifikatet", tmp_path / "certificate.pem")

    verified = run_module("vext", "verify", report, "--trust", certificate)
    assert verified.returncode == 0, verified.stdout + verified.stderr
    assert "The firm (self-signed)" in verified.stdout
    assert "The reviewer" in text_of(report) and "Draft, not approved" not in text_of(report)
    assert "Draft, not approved" in text_of(draft)
    (tmp_path / "changed.pdf").write_bytes(report.read_bytes() + b"\n")
    assert [run_module("vext", "verify", each).returncode for each in (draft, tmp_path / "changed.pdf")] == [1, 1]
