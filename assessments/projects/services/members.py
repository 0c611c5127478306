"""Organisations and their accounts."""

from django.contrib.auth.tokens import default_token_generator
from django.db import transaction
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from assessments.projects.access import access_member, require_administrator
from assessments.projects.audit import record
from assessments.projects.errors import Invalid, Refused
from assessments.projects.models import Action, Organisation, Role, Standing, User
from assessments.projects.services.account import choose_language


@transaction.atomic
def create_organisation(name: str, *, email: str, administrator_name: str, password: str) -> User:
    organisation = Organisation.objects.create(name=name)
    administrator = _new_account(organisation, email, administrator_name, Standing.ADMINISTRATOR, password)
    record(Action.ORGANISATION_CREATED, name, by=administrator)
    return administrator


@transaction.atomic
def add_member(*, by: User, email: str, name: str, standing: str, language: str = "") -> User:
    """The member has no password until they follow a password link."""
    require_administrator(by)
    member = _new_account(by.organisation, email, name, standing, password=None)
    choose_language(member, language)
    record(Action.MEMBER_ADDED, f"{member.email} ({standing})", by=by)
    return member


def _new_account(organisation: Organisation, email: str, name: str, standing: str, password: str | None) -> User:
    user = User(organisation=organisation, email=email.lower(), name=name, standing=standing)
    if User.objects.filter(email=user.email).exists():
        raise Invalid("email", _("There is already an account with this e-mail address."))
    user.set_password(password)
    user.save()
    return user


@transaction.atomic
def change_member(member_id: int, *, by: User, name: str, standing: str, is_active: bool) -> User:
    member = access_member(by, member_id, lock=True)
    if member == by and not (is_active and standing == Standing.ADMINISTRATOR):
        raise Refused(_("You cannot take away your own access. Ask another administrator."))
    member.name, member.standing, member.is_active = name, standing, is_active
    member.save()
    if member.is_client:
        member.roles.exclude(role=Role.OWNER).delete()
    record(Action.MEMBER_CHANGED, f"{member.email}: {name} ({standing if is_active else '–'})", by=by)
    return member


@transaction.atomic
def make_password_link(member_id: int, *, by: User) -> str:
    """A path that lets the member choose a password, once, within three days."""
    member = access_member(by, member_id)
    record(Action.PASSWORD_LINK_MADE, member.email, by=by)
    uid = urlsafe_base64_encode(str(member.pk).encode())
    return reverse("choose-password", args=[uid, default_token_generator.make_token(member)])
