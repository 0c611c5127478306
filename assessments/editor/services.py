"""Every change to a draft. None of them makes a run out of date, until the draft is saved as a revision."""

import json
from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from assessments.editor import documents
from assessments.editor.documents import Document
from assessments.editor.merging import merge, without_keys
from assessments.editor.models import Conflict, Contribution, Draft, SetAside
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.audit import record
from assessments.projects.errors import Refused
from assessments.projects.models import Action, Property, User
from assessments.scenarios.packing import pack, unpack
from assessments.survey.models import Revision
from assessments.survey.services import add_revision, assessable

FILENAME = "editor.json"


def draft_document(prop: Property) -> Document:
    """What the editor would show, as a file."""
    draft, newest = Draft.objects.filter(property=prop).first(), prop.revisions.first()
    if draft and (document := _carried_over(draft, newest)):
        return dict(without_keys(document))
    return newest.document() if newest else documents.blank(prop.name)


def has_unsaved_draft(prop: Property) -> bool:
    draft = Draft.objects.filter(property=prop, is_changed=True).first()
    return bool(draft and _carried_over(draft, prop.revisions.first()))


def _carried_over(draft: Draft, newest: Revision | None) -> Document | None:
    """The draft outlives a revision made elsewhere only if that changed no more than the lateral model."""
    if newest is None or draft.revision_id == newest.pk:
        return draft.document()
    old, new = documents.of_revision(draft.revision) if draft.revision else {}, documents.of_revision(newest)
    return merge(old, new, draft.document())[0] if old | {"lateral": None} == new | {"lateral": None} else None


def open_draft(property_id: int, *, by: User) -> Draft:
    prop = access_property(by, property_id, ENGINEERS)
    newest = prop.revisions.values_list("pk", flat=True).first()
    if draft := Draft.objects.filter(property=prop, revision=newest).first():
        return draft
    with transaction.atomic():
        return _current(access_property(by, property_id, ENGINEERS, lock=True))


def _current(prop: Property) -> Draft:
    """Under the lock. A revision that was made outside the editor is taken in first."""
    draft, newest = Draft.objects.filter(property=prop).first(), prop.revisions.first()
    if draft is None:
        document = documents.of_revision(newest) if newest else documents.for_editing(documents.blank(prop.name))
        return Draft.objects.create(property=prop, packed=pack(document), revision=newest)
    if newest and draft.revision_id != newest.pk:
        if not (document := _carried_over(draft, newest) or {}):
            _set_aside(draft)
        draft.revision = newest
        _store(draft, document or documents.of_revision(newest))
    return draft


def _store(draft: Draft, document: Document) -> None:
    draft.packed, draft.version = pack(document), draft.version + 1
    saved = documents.of_revision(draft.revision) if draft.revision else None
    draft.is_changed = without_keys(document) != without_keys(saved)
    draft.save()


def _set_aside(draft: Draft) -> None:
    if draft.is_changed:
        SetAside.objects.create(property=draft.property, packed=draft.packed).editors.set(draft.editors.all())
    draft.editors.clear()
    draft.conflicts.all().delete()
    draft.notes = []


@transaction.atomic
def save_draft(property_id: int, *, by: User, base: Any, document: Any) -> Draft:
    """Applies the change from `base` to `document`, whatever others have done since `base`."""
    draft = _current(access_property(by, property_id, CONSULTANTS, lock=True))
    stored = draft.document()
    merged, clashes = merge(documents.checked(base, "base"), documents.checked(document, "document"), stored)
    if merged != stored:
        _store(draft, documents.checked(merged, "document"))
        draft.editors.add(by)
    Conflict.objects.bulk_create(Conflict(draft=draft, by=by, **vars(clash)) for clash in clashes)
    return draft


@transaction.atomic
def dismiss_conflict(property_id: int, conflict_id: int, *, by: User) -> Draft:
    draft = _current(access_property(by, property_id, CONSULTANTS, lock=True))
    draft.conflicts.filter(pk=conflict_id).delete()
    return draft


@transaction.atomic
def replace_draft(property_id: int, *, by: User, document: Document, source: str, notes: Sequence[str] = ()) -> Draft:
    """Changes that no revision holds are set aside first."""
    prop = access_property(by, property_id, CONSULTANTS, lock=True)
    draft = _current(prop)
    _set_aside(draft)
    draft.notes = list(notes)
    _store(draft, documents.checked(document, "document"))
    draft.editors.add(by)
    record(Action.DRAFT_REPLACED, source, by=by, prop=prop)
    return draft


@transaction.atomic
def take_back(property_id: int, set_aside_id: int, *, by: User) -> Draft:
    old = get_object_or_404(access_property(by, property_id, CONSULTANTS, lock=True).set_aside, pk=set_aside_id)
    draft = replace_draft(property_id, by=by, document=unpack(old.packed), source=str(old))
    draft.editors.add(*old.editors.all())
    return draft


def save_revision(property_id: int, *, by: User, version: int) -> Revision:
    """Of the draft's `version` that the consultant has before them. A draft with a fault is refused."""
    access_property(by, property_id, CONSULTANTS)
    content = json.dumps(without_keys(open_draft(property_id, by=by).document()), ensure_ascii=False).encode()
    assessable(content)  # before the lock, which holds up other writers
    with transaction.atomic():
        prop = access_property(by, property_id, CONSULTANTS, lock=True)
        draft = _current(prop)
        if draft.version != version or json.loads(content) != without_keys(draft.document()):
            raise Refused(_("Someone has just changed the draft. Look at it, and save again."))
        if draft.conflicts.exists():
            raise Refused(_("Two people have changed the same value. Choose which holds first."))
        if draft.is_changed or draft.revision is None:
            draft.revision = add_revision(prop, content, FILENAME, Action.REVISION_SAVED, by)
            Contribution.objects.bulk_create(Contribution(revision=draft.revision, user=u) for u in draft.editors.all())
            draft.editors.clear()
            _store(draft, draft.document())
        return draft.revision
