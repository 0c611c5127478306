"""How a service says no. Besides these: Http404 (not yours) and PermissionDenied (not your role)."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.utils.translation import get_language
from django.utils.translation import gettext as _

import calcs


class Refused(Exception):
    """The request is sound, but the state of things forbids it."""


class Invalid(Exception):
    """Bad input: where, and why, in the user's language. The place is a field's name or a path in a file."""

    def __init__(self, place: str, cause: str) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.place = place
        self.cause = cause


@contextmanager
def engine_errors() -> Iterator[None]:
    try:
        yield
    except calcs.BadInput as error:
        raise Invalid(error.place, calcs.translate(error.cause, get_language())) from error


def too_large(limit_MB: int | None = None) -> str:
    return _("The file is larger than the limit of %(limit)s MB.") % {"limit": limit_MB or settings.MAX_UPLOAD_MB}
