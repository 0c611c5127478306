import pytest

from tests.e2e.browser import browsing, set_up_the_firm, sign_in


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
        yield lambda role: administrator if role == "administrator" else sign_in(open_page(), f"{role}@example.com")
