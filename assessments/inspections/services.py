"""Recording and closing findings. They are input to a run, so each change makes earlier runs out of date."""

from collections.abc import Collection, Sequence
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

import calcs
from assessments.editor.services import draft_document
from assessments.inspections.inputs import known_names, with_findings
from assessments.inspections.models import ENTERED, Finding, Photo
from assessments.projects import files
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.audit import record_edit
from assessments.projects.errors import Invalid, Refused, engine_errors
from assessments.projects.models import Action, User
from assessments.projects.pictures import store_picture

MOST_FINDINGS, MOST_PHOTOS = 1000, 8
PHOTO_PX = 1600


def access_finding(
    user: User, property_id: int, finding_id: int, roles: Collection[str], *, lock: bool = False
) -> Finding:
    return get_object_or_404(access_property(user, property_id, roles, lock=lock).findings, pk=finding_id)


def photo_file(user: User, property_id: int, photo_id: int) -> HttpResponse:
    photo = get_object_or_404(Photo, pk=photo_id, finding__property=access_property(user, property_id, ENGINEERS))
    return HttpResponse(files.read(photo.stored), content_type="image/jpeg")


def save_finding(
    property_id: int,
    finding_id: int | None,
    *,
    by: User,
    photos: Sequence[UploadedFile] = (),
    remove_photos: Collection[int] = (),
    **entered: Any,
) -> Finding:
    """A new one, without `finding_id`. `entered` has keys of `ENTERED`."""
    access_property(by, property_id, CONSULTANTS)
    _check_photos(len(photos))
    stored = [
        store_picture(photo.read(), place="photos", name=str(photo.name), side_px=PHOTO_PX, extension="jpg")
        for photo in photos
    ]
    with transaction.atomic():
        prop = access_property(by, property_id, CONSULTANTS, lock=True)
        if finding_id is not None:
            finding = get_object_or_404(prop.findings, pk=finding_id)
        elif (count := prop.findings.count()) < MOST_FINDINGS:
            finding = Finding(property=prop, number=count + 1, created_by=by)
        else:
            raise Refused(_("A property can have at most 1,000 findings."))
        before = {key: getattr(finding, key) for key in ENTERED}
        vars(finding).update(entered)
        _check(finding, before["element"])
        finding.save()
        finding.photos.filter(pk__in=remove_photos).delete()
        Photo.objects.bulk_create(Photo(finding=finding, stored=name) for name in stored)
        _check_photos(finding.photos.count())
        if stored or remove_photos or any(getattr(finding, key) != value for key, value in before.items()):
            record_edit(Action.FINDING_SAVED, f"{finding}: {finding.element}, {finding.severity}", by=by, prop=prop)
    return finding


def _check_photos(count: int) -> None:
    if count > MOST_PHOTOS:
        raise Invalid("photos", _("A finding can have at most 8 photos."))


def _check(finding: Finding, element_before: str) -> None:
    prop = finding.property
    newest = prop.revisions.first()
    saved = newest.document() if newest else {"storeys": []}
    if finding.element not in (element_before, *known_names(draft_document(prop)), *known_names(saved)):
        raise Invalid("element", _("The model has no such element."))
    if finding.pin() is None or not finding.storey:
        finding.storey, finding.x_m, finding.y_m = "", None, None
    if finding.remaining_t_mm is None and not finding.material:
        return
    if finding.element not in known_names(saved) or newest is None:
        raise Invalid("element", _("To be reduced, the element must be in the newest revision."))
    others = [each for each in prop.findings.filter(element=finding.element) if each.pk != finding.pk]
    try:
        with engine_errors():
            calcs.validate_load_paths(calcs.load_building(with_findings(saved, [*others, finding])))
    except Invalid as error:
        raise Invalid(error.place.rpartition(".")[2], error.cause) from error


@transaction.atomic
def resolve_finding(property_id: int, finding_id: int, *, by: User, resolution: str) -> Finding:
    """Closes it, for the reason given. With no reason, it is open again."""
    finding = access_finding(by, property_id, finding_id, CONSULTANTS, lock=True)
    if finding.resolution != resolution.strip():
        finding.resolution = resolution.strip()
        finding.save()
        action = Action.FINDING_CLOSED if finding.resolution else Action.FINDING_SAVED
        record_edit(action, f"{finding}: {finding.resolution or '–'}", by=by, prop=finding.property)
    return finding
