"""A new firm's first job, in Chromium, against `vext serve` and its worker. Nothing is mocked."""

import json
import re
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.serving import PATIENCE_S, ROOT, run_module, serving

PASSWORD = "a long enough phrase"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PHONE = {"width": 375, "height": 750}
DESKTOP = {"width": 1440, "height": 900}


@pytest.fixture
def new_page(tmp_path):
    """Opens a browser of one person's own. Any script error or blocked resource fails the test."""
    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    assert program, "Chromium is not on PATH; scripts/test installs it"
    errors = []
    expect.set_options(timeout=PATIENCE_S * 1000)
    with serving(tmp_path) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=QUIET)

        def open_page(locale="en-GB", viewport=DESKTOP):
            page = browser.new_context(base_url=server.address, locale=locale, viewport=viewport).new_page()
            page.on("pageerror", lambda error: errors.append(error.message))
            page.on("console", lambda said: "Content Security Policy" in said.text and errors.append(said.text))
            return page

        yield open_page
        browser.close()
    assert errors == []
    assert "Traceback" not in server.log.read_text()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def sign_in(page, email, password=PASSWORD):
    page.goto("/")
    page.locator("[name=username]").fill(email)
    page.locator("[name=password]").fill(password)
    page.keyboard.press("Enter")
    page.wait_for_url("/")
    return page


def download(page, name, path):
    with page.expect_download() as started:
        follow(page, name)
    started.value.save_as(path)
    return path


def text_of(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True).stdout


def set_up_the_firm(new_page, data_dir):
    arguments = ["create_organisation", "The firm", "administrator@example.com", "The administrator"]
    printed = run_module("vext.manage", *arguments, VEXT_DATA_DIR=str(data_dir)).stdout
    administrator = sign_in(new_page(), "administrator@example.com", re.search(r"Password: (\S+)", printed)[1])
    for role, standing in [("consultant", "Staff"), ("reviewer", "Staff"), ("owner", "Client")]:
        follow(administrator, "Organisation")
        administrator.get_by_label("Name").fill(f"The {role}")
        administrator.get_by_label("E-mail address").fill(f"{role}@example.com")
        administrator.get_by_label("Kind of account").select_option(label=standing)
        press(administrator, "Add member")
        member = new_page()
        member.goto(administrator.get_by_label("Password link").input_value())
        for field in member.locator("[type=password]").all():
            field.fill(PASSWORD)
        press(member, "Save and sign in")
        expect(member.get_by_text("You have no role on any property yet.")).to_be_visible()
        member.close()


def enter_the_building(page, folder):
    follow(page, "New property")
    page.get_by_label("Name").fill("Lådan 1")
    press(page, "Create property")

    misspelt = json.loads((ROOT / "examples/box.json").read_text())
    misspelt["roof"]["wieght_kN_m2"] = 1
    (folder / "misspelt.json").write_text(json.dumps(misspelt))
    page.get_by_label("Building file").set_input_files(folder / "misspelt.json")
    press(page, "Upload")
    expect(page.get_by_role("alert")).to_contain_text("roof.wieght_kN_m2")
    page.get_by_label("Building file").set_input_files(ROOT / "examples/box.json")
    press(page, "Upload")

    follow(page, "Add a scenario")
    page.get_by_label("Storey weight").fill("1,75")
    press(page, "Save")
    expect(page.get_by_role("row", name="plus2")).to_contain_text("1.75")

    follow(page, "Give roles")
    for role in ("reviewer", "owner"):
        page.get_by_role("group", name=f"The {role}").get_by_label(role.title()).check()
    press(page, "Save")
    follow(page, "Overview")


def read_the_results(page):
    follow(page, "2 added storeys")  # there once the worker is done
    page.get_by_role("navigation", name="Storey").get_by_role("link", name="2").click()
    expect(page.locator("#calculation-title")).to_contain_text("2/")
    page.locator('.drawing a[href*="element=2%2FN"]').first.focus()
    page.keyboard.press("Enter")
    calculation = page.get_by_role("region", name="2/N")
    expect(calculation).to_be_focused()
    calculation.locator('a[href*="masonry.vertical"]').first.click()
    expect(calculation.locator(".vx-steps")).to_contain_text("EN 1996-1-1")

    follow(page, "All checks")
    page.get_by_label("Outcome").select_option("not-verified")
    page.wait_for_url(re.compile("status=not-verified"))
    page.locator("#sort-element").click()
    page.wait_for_url(re.compile("sort=element"))
    assert set(page.locator("#rows .status").all_inner_texts()) == {"Not verified"}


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
