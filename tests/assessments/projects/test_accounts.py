import base64
import io
import re

import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from django.urls import reverse

from assessments.projects.models import ApiToken, User


def signs_in(email, password):
    return Client().post(reverse("sign-in"), {"username": email, "password": password}).status_code == 302


@pytest.fixture
def create_organisation(db, monkeypatch):
    # The test database is migrated already.
    monkeypatch.setattr("assessments.projects.management.commands.create_organisation.call_command", lambda *a, **k: 0)

    def command(*arguments):
        output = io.StringIO()
        call_command("create_organisation", *arguments, stdout=output)
        return output.getvalue()

    return command


def test_a_firm_starts_with_one_command(create_organisation):
    password = re.search(r"Password: (\S+)", create_organisation("Firm AB", "Chief@Example.com", "The chief"))[1]
    assert signs_in("CHIEF@example.com", password)
    assert User.objects.get().is_administrator


@pytest.mark.parametrize(("email", "cause"), [("owner@example.com", "already an account"), ("owner", "not an e-mail")])
def test_the_command_refuses_a_bad_address(people, create_organisation, email, cause):
    with pytest.raises(CommandError, match=cause):
        create_organisation("Firm AB", email, "The chief")


def test_a_new_member_chooses_a_password_by_a_link_that_works_once(page_as):
    new = {"name": "New", "email": "new@example.com", "standing": "client"}
    link = page_as("administrator").post(reverse("members"), new).context["link"]
    member = Client()
    chosen = {"new_password1": "a long enough phrase", "new_password2": "a long enough phrase"}
    assert member.post(member.get(link).url, chosen).url == "/"
    assert signs_in("new@example.com", "a long enough phrase")
    assert "has been used" in Client().get(link, follow=True).text


def test_a_closed_account_loses_its_session_and_its_tokens(people, page_as, api_as):
    page, api = page_as("colleague"), api_as("colleague")
    assert (page.get("/").status_code, api.get("/api/v1/me/").status_code) == (200, 200)
    page_as("administrator").post(reverse("member", args=[people.colleague.pk]), {"name": "Gone", "standing": "staff"})
    assert (page.get("/").status_code, api.get("/api/v1/me/").status_code) == (302, 401)


def test_administrators_cannot_lock_themselves_out(people, page_as):
    demoted = {"name": "Me", "standing": "staff", "is_active": True}
    assert page_as("administrator").post(reverse("member", args=[people.administrator.pk]), demoted).status_code == 409


def test_a_member_who_becomes_a_client_stops_being_a_reviewer(people, prop, page_as):
    client = {"name": "Client", "standing": "client", "is_active": True}
    page_as("administrator").post(reverse("member", args=[people.reviewer.pk]), client)
    assert page_as("reviewer").get(prop.get_absolute_url()).status_code == 404


@pytest.mark.parametrize(
    ("member", "roles", "status"),
    [
        ("colleague", ["reviewer"], 204),
        ("owner", ["reviewer"], 409),
        ("outsider", ["owner"], 404),
        ("consultant", [], 409),
    ],
)
def test_who_may_be_given_a_role(people, prop, api_as, member, roles, status):
    body = {"member": getattr(people, member).pk, "roles": roles}
    assert api_as("consultant").put(reverse("api:roles", args=[prop.pk]), body).status_code == status


def test_a_stale_roles_page_undoes_nobody_elses_change(people, prop, page_as, api_as):
    reviewer, colleague = f"member-{people.reviewer.pk}", f"member-{people.colleague.pk}"
    api_as("administrator").put(reverse("api:roles", args=[prop.pk]), {"member": people.reviewer.pk, "roles": []})
    stale = {reviewer: "reviewer", f"initial-{reviewer}": "reviewer", colleague: "reviewer"}
    page_as("consultant").post(reverse("property-roles", args=[prop.pk]), stale)
    assert [held.user for held in prop.roles.filter(role="reviewer")] == [people.colleague]


@pytest.mark.parametrize(("old", "changed"), [("password of the owner", True), ("a guess", False)])
def test_changing_password_needs_the_old_one(page_as, old, changed):
    new = "a long enough phrase"
    page_as("owner").post(reverse("change-password"), {"old_password": old, "new_password1": new, "new_password2": new})
    assert signs_in("owner@example.com", new) is changed


def test_sign_in_pauses_after_ten_wrong_passwords(people):
    for email in ["owner@example.com", "OWNER@example.com"] * 5:
        assert not signs_in(email, "a guess")
    assert not signs_in("owner@example.com", "password of the owner")
    assert signs_in("reviewer@example.com", "password of the reviewer")


def test_language_follows_the_account_before_the_browser(page_as):
    assert "Fastigheter" in page_as("owner").get("/", headers={"Accept-Language": "sv"}).text
    page_as("owner").post(reverse("language"), {"language": "sv"})
    assert "Fastigheter" in page_as("owner").get("/", headers={"Accept-Language": "en"}).text


def test_a_token_is_made_with_a_password_stored_as_a_hash_and_revoked(api_as):
    api = api_as("stranger")
    api.credentials(HTTP_AUTHORIZATION="Basic " + base64.b64encode(b"owner@example.com:password of the owner").decode())
    made = api.post("/api/v1/tokens/", {"name": "script"}).json()
    assert made["token"] not in str(list(ApiToken.objects.values()))
    api.credentials(HTTP_AUTHORIZATION=f"Bearer {made['token']}")
    assert api.get("/api/v1/me/").json()["email"] == "owner@example.com"
    api.delete(f"/api/v1/tokens/{made['id']}/")
    assert api.get("/api/v1/me/").status_code == 401


def test_a_form_from_another_site_is_refused(people, prop):
    client = Client(enforce_csrf_checks=True)
    client.force_login(people.consultant, "django.contrib.auth.backends.ModelBackend")
    assert client.post(reverse("create-property"), {"name": "Forged"}).status_code == 403
    assert client.post("/api/v1/properties/", {"name": "Forged"}).status_code == 403
