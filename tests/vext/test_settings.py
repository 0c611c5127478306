import io
import os
import stat

import pytest
from django.core.management import call_command

from vext.secret import stored_secret_key


def test_each_installation_makes_its_own_secret_once(tmp_path_factory):
    one, other = (tmp_path_factory.mktemp("data") for _ in range(2))
    assert stored_secret_key(one) == stored_secret_key(one) != stored_secret_key(other)
    (file,) = one.iterdir()
    assert os.name == "nt" or stat.S_IMODE(file.stat().st_mode) == 0o600


@pytest.mark.django_db
def test_the_migrations_match_the_models():
    output = io.StringIO()
    call_command("makemigrations", "--check", "--dry-run", stdout=output)
    assert "No changes" in output.getvalue()


def test_the_openapi_document_is_valid():
    output = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=output)
    assert "/api/v1/reports/{report_id}/approve/" in output.getvalue()


def test_pages_allow_no_script_but_the_sites_own_files(client):
    response = client.get("/sign-in/")
    assert response.headers["Content-Security-Policy"].startswith("default-src 'self';")
    assert (
        response.text.count("<script")
        == response.text.count(' src="/static/vendor/') + response.text.count(' src="/static/app/app.js')
        == 2
    )
