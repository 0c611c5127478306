"""Adding, placing and removing drawings."""

import hashlib
from dataclasses import asdict
from functools import partial
from pathlib import PurePosixPath
from typing import Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from assessments.drawings.access import access_drawing, access_sheet, drawings_of
from assessments.drawings.kinds import kind_of
from assessments.drawings.models import TITLE_BLOCK, Drawing, Sheet, TitleBlock
from assessments.drawings.placement import Placement
from assessments.drawings.references import elements_by_drawing
from assessments.imports.reading import DWG
from assessments.jobs import services as jobs
from assessments.jobs.models import Job
from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.audit import record
from assessments.projects.errors import Invalid, too_large
from assessments.projects.files import read
from assessments.projects.models import Action, Property, User

RENDER_TASK = "drawings.render"


def add_drawing(property_id: int, *, by: User, content: bytes, filename: str, **title_block: Any) -> Drawing:
    """Keep the file and queue its pages. Without a number, it takes the file's name."""
    access_property(by, property_id, CONSULTANTS)
    if len(content) > settings.MAX_DRAWING_MB * 1_000_000:
        raise Invalid("file", too_large(settings.MAX_DRAWING_MB))
    if DWG.match(content):
        raise Invalid("file", _("This is a DWG file. Save it as DXF or PDF, and add that."))
    if not (kind := kind_of(content)):
        raise Invalid("file", _("Whatever its name says, the file is not a PDF, TIFF, JPEG, PNG or DXF."))
    drawing = Drawing(filename=filename[-200:], kind=kind, sha256=hashlib.sha256(content).hexdigest(), **title_block)
    drawing.number = drawing.number or PurePosixPath(filename).stem[:80]
    default_storage.save(drawing.original, ContentFile(content))  # before the lock, which holds up other writers
    with transaction.atomic():
        drawing.property = access_property(by, property_id, CONSULTANTS, lock=True)
        drawing.job, drawing.created_by = jobs.enqueue(RENDER_TASK), by
        drawing.save()
        record(Action.DRAWING_SAVED, drawing, by=by, prop=drawing.property)
    return drawing


def render_drawing(job: Job) -> None:
    from assessments.drawings.rendering import render  # only workers need its large libraries

    drawing = Drawing.objects.filter(job=job).first()
    sheets: list[Sheet] = []
    kept = False
    try:
        if drawing:
            title_block = {key: getattr(drawing, key) for key in TITLE_BLOCK}
            for number, page in enumerate(render(read(drawing.original), drawing.kind), 1):
                image = default_storage.save(drawing.stored_as(f"{number}.{page.extension}"), ContentFile(page.content))
                size = {"width_px": page.width_px, "height_px": page.height_px}
                sheets.append(Sheet(drawing=drawing, page=number, image=image, **size, **title_block))
        for sheet in sheets if len(sheets) > 1 else ():
            sheet.number = f"{sheet.number[:76]}/{sheet.page}"
        with jobs.finishing(job):
            if kept := Drawing.objects.select_for_update().filter(job=job).exists():  # it may have been removed
                Sheet.objects.bulk_create(sheets)
    finally:
        if not kept:
            _delete_files([sheet.image for sheet in sheets])


@transaction.atomic
def change_sheet(property_id: int, sheet_id: int, *, by: User, changes: dict[str, Any]) -> Sheet:
    """`changes` has keys of the title block, and `placement`: the fields of a `Placement`, or None."""
    sheet = access_sheet(by, property_id, sheet_id, CONSULTANTS, lock=True)
    if changes.get("placement"):
        placement = Placement(**changes["placement"])
        placement.validate(sheet.width_px, sheet.height_px)
        changes = changes | {"placement": asdict(placement)}
    if any(getattr(sheet, key) != value for key, value in changes.items()):
        for key, value in changes.items():
            setattr(sheet, key, value)
        sheet.save()
        record(Action.DRAWING_SAVED, sheet, by=by, prop=sheet.drawing.property)
    return sheet


@transaction.atomic
def remove_drawing(property_id: int, drawing_id: int, *, by: User) -> None:
    drawing = access_drawing(by, property_id, drawing_id, CONSULTANTS, lock=True)
    files = [drawing.original, *drawing.sheets.values_list("image", flat=True)]
    record(Action.DRAWING_REMOVED, drawing, by=by, prop=drawing.property)
    drawing.delete()
    transaction.on_commit(partial(_delete_files, files), robust=True)


def _delete_files(names: list[str]) -> None:
    for name in names:
        default_storage.delete(name)


def register(prop: Property) -> list[dict[str, str]]:
    """A row of texts for each sheet, and for each drawing still being rendered. What could not be read is left out."""
    entries: list[TitleBlock] = []
    for drawing in drawings_of(prop):
        entries += [drawing] if drawing.job.pending else drawing.sheets.all()
    return [
        {
            "number": entry.number,
            "title": entry.title,
            "date": entry.date.isoformat() if entry.date else "",
            "revision": entry.revision,
            "storey": ", ".join(entry.storeys),
        }
        for entry in entries
    ]


def references(prop: Property, document: dict[str, Any]) -> list[dict[str, Any]]:
    """Each number that the building file points at, and from where."""
    known = {row["number"] for row in register(prop)}
    return [
        {"number": number, "in_register": number in known, "elements": elements}
        for number, elements in sorted(elements_by_drawing(document).items())
    ]


def underlays(prop: Property) -> dict[str, list[Any]]:
    """Each scaled sheet, once for every storey that it lies under; and all numbers in the register."""
    sheets = Sheet.objects.filter(drawing__property=prop, placement__isnull=False).order_by("drawing", "page")
    return {
        "underlays": [
            {
                "storey": storey,
                "number": sheet.number,
                "title": sheet.title,
                "url": reverse("sheet-image", args=[prop.pk, sheet.pk]),
                "width_px": sheet.width_px,
                "height_px": sheet.height_px,
                "matrix": sheet.matrix(),
            }
            for sheet in sheets
            for storey in dict.fromkeys(sheet.storeys)
        ],
        "numbers": list(dict.fromkeys(row["number"] for row in register(prop))),
    }
