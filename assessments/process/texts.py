"""The consultant's own words for the report, the maintenance plan, and the firm's logo.

None of them enters a calculation, so no run goes out of date. A report keeps the copy that it was ordered with.
"""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from assessments.process.models import Logo, Texts
from assessments.projects.access import CONSULTANTS, access_property, require_administrator
from assessments.projects.audit import record
from assessments.projects.errors import Invalid
from assessments.projects.models import Action, Property, User
from assessments.projects.pictures import store_picture

LONGEST_TEXT = 10_000
MOST_TASKS = 50
LOGO_PX = 900


def texts_of(prop: Property) -> Texts:
    return Texts.objects.filter(property=prop).first() or Texts(property=prop)


@transaction.atomic
def save_texts(property_id: int, *, by: User, **changes: Any) -> Texts:
    """Only what is given changes, so two people can write in different fields at once."""
    prop = access_property(by, property_id, CONSULTANTS, lock=True)
    if len(changes.get("maintenance", ())) > MOST_TASKS:
        raise Invalid("maintenance", _("A maintenance plan can have at most 50 rows."))
    texts = texts_of(prop)
    if any(getattr(texts, key) != value for key, value in changes.items()):
        vars(texts).update(changes)
        texts.save()
        record(Action.TEXT_SAVED, by=by, prop=prop)
    return texts


def logo_of(organisation_id: int) -> str:
    """The stored file's name, or nothing."""
    return Logo.objects.filter(organisation=organisation_id).values_list("stored", flat=True).first() or ""


@transaction.atomic
def set_logo(*, by: User, content: bytes | None, filename: str = "") -> None:
    require_administrator(by)
    stored = (
        "" if content is None else store_picture(content, place="file", name=filename, side_px=LOGO_PX, extension="png")
    )
    Logo.objects.update_or_create(organisation_id=by.organisation_id, defaults={"stored": stored})
    record(Action.LOGO_CHANGED, filename, by=by)
