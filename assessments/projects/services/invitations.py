"""Sending a member the link with which to choose a password."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from email.errors import MessageError

from django.conf import settings
from django.core.mail import send_mail
from django.db import models
from django.utils import translation
from django.utils.translation import gettext as _

from assessments.projects.access import access_member
from assessments.projects.audit import record
from assessments.projects.errors import Refused
from assessments.projects.models import Action, User
from assessments.projects.services.members import make_password_link

logger = logging.getLogger(__name__)


class Delivery(models.TextChoices):
    SENT = "sent"
    CONSOLE = "console"
    FAILED = "failed"


@dataclass(frozen=True)
class Invitation:
    member: User
    link: str
    delivery: Delivery
    cause: str = ""


def invite(member_id: int, *, by: User, absolute: Callable[[str], str]) -> Invitation:
    """Call it outside any transaction: the account and the link stand, whatever the mail server does."""
    member = access_member(by, member_id)
    if not member.is_active:
        raise Refused(_("This account is closed. Let the member sign in again first."))
    link = absolute(make_password_link(member_id, by=by))
    languages = [member.language] if member.language else [code for code, _name in settings.LANGUAGES]
    subjects, bodies = zip(*(_letter(member, by, link, language) for language in languages), strict=True)
    try:
        send_mail(" ".join(" / ".join(subjects).split()), "\n\n----\n\n".join(bodies), None, [member.email])
    except (OSError, ValueError, MessageError) as error:  # smtplib's errors are OSErrors
        logger.warning("The e-mail to %s was not sent: %s", member.email, error)
        return Invitation(member, link, Delivery.FAILED, str(error) or type(error).__name__)
    if not settings.HAS_MAIL_SERVER:
        return Invitation(member, link, Delivery.CONSOLE)
    record(Action.MEMBER_INVITED, member.email, by=by)
    return Invitation(member, link, Delivery.SENT)


def _letter(member: User, by: User, link: str, language: str) -> tuple[str, str]:
    names = {"name": member.name, "sender": by.name, "firm": by.organisation.name, "email": member.email}
    with translation.override(language):
        if member.has_usable_password():
            subject = _("A new password for vext at %(firm)s")
            opening = _("%(sender)s at %(firm)s has made a link with which you can choose a new password for vext.")
        else:
            subject = _("Invitation to vext from %(firm)s")
            opening = _("%(sender)s invites you to vext, where %(firm)s assesses existing buildings.")
        paragraphs = [
            _("Hello %(name)s,") % names,
            opening % names,
            _("Choose your password here. The link works once, within three days."),
            link,
            _("You then sign in as %(email)s.") % names,
        ]
    return subject % names, "\n\n".join(paragraphs)
