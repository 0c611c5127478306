"""Reaching drawings and their files. Reviewers read; only consultants change."""

from collections.abc import Collection
from pathlib import PurePosixPath

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import get_conditional_response

from assessments.drawings.kinds import CONTENT_TYPES
from assessments.drawings.models import Drawing, Sheet
from assessments.projects.access import ENGINEERS, access_property
from assessments.projects.downloads import download
from assessments.projects.files import read
from assessments.projects.models import Property, User


def drawings_of(prop: Property) -> QuerySet[Drawing]:
    return prop.drawings.select_related("job").prefetch_related("sheets")


def access_drawing(
    user: User, property_id: int, drawing_id: int, roles: Collection[str], *, lock: bool = False
) -> Drawing:
    return get_object_or_404(access_property(user, property_id, roles, lock=lock).drawings, pk=drawing_id)


def access_sheet(user: User, property_id: int, sheet_id: int, roles: Collection[str], *, lock: bool = False) -> Sheet:
    prop = access_property(user, property_id, roles, lock=lock)
    sheet = get_object_or_404(Sheet.objects.select_related("drawing"), drawing__property=prop, pk=sheet_id)
    sheet.drawing.property = prop  # which knows the user's roles
    return sheet


def original_file(user: User, property_id: int, drawing_id: int) -> HttpResponse:
    drawing = access_drawing(user, property_id, drawing_id, ENGINEERS)
    name = PurePosixPath(drawing.filename).stem
    return download(read(drawing.original), CONTENT_TYPES[drawing.kind], name=name, extension=drawing.kind)


def sheet_image(request: HttpRequest, user: User, property_id: int, sheet_id: int) -> HttpResponse:
    """The browser may keep it, but must ask each time, so that access is checked each time."""
    sheet = access_sheet(user, property_id, sheet_id, ENGINEERS)
    etag = f'"{sheet.drawing.folder}-{sheet.pk}"'
    response = get_conditional_response(request, etag) or HttpResponse(
        read(sheet.image), CONTENT_TYPES[sheet.image.rpartition(".")[2]]
    )
    response["ETag"], response["Cache-Control"] = etag, "private, no-cache"
    return response
