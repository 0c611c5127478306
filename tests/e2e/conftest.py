import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.e2e.browser import DESKTOP, QUIET, set_up_the_firm, sign_in
from tests.serving import PATIENCE_S, serving


@contextmanager
def browsing(folder):
    """Opens a browser of one person's own. Any script error or blocked resource fails the test."""
    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    assert program, "Chromium is not on PATH; scripts/test installs it"
    errors = []
    expect.set_options(timeout=PATIENCE_S * 1000)
    with serving(folder) as server, sync_playwright() as playwright:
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


@pytest.fixture
def new_page(tmp_path):
    with browsing(tmp_path) as open_page:
        yield open_page


@pytest.fixture(scope="module")
def page_of(tmp_path_factory):
    """Signs in a member of a firm that a module's tests share."""
    folder = tmp_path_factory.mktemp("firm")
    with browsing(folder) as open_page:
        administrator = set_up_the_firm(open_page, folder / "data")
        yield (
            lambda role, **options: (
                administrator if role == "administrator" else sign_in(open_page(**options), f"{role}@example.com")
            )
        )
