"""New revisions of a building."""

import hashlib
import json
from typing import Any

from django.conf import settings
from django.db import transaction
from django.utils.translation import gettext as _

import calcs
from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.audit import record_edit
from assessments.projects.errors import Invalid, Refused, engine_errors, too_large
from assessments.projects.models import Action, Property, User
from assessments.scenarios.inputs import newest_revision
from assessments.scenarios.services.scenarios import import_scenarios
from assessments.survey.models import Revision


def upload_building(property_id: int, *, by: User, content: bytes, filename: str) -> Revision:
    """Store the file as the next revision and import its scenarios. A bad file changes nothing."""
    access_property(by, property_id, CONSULTANTS)
    if len(content) > settings.MAX_UPLOAD_MB * 1_000_000:
        raise Invalid("", too_large())
    with engine_errors():  # before the lock: on SQLite it holds up every other writer
        building = calcs.load_building(content)
        calcs.validate_load_paths(building)
    sha256 = hashlib.sha256(content).hexdigest()

    with transaction.atomic():
        prop = access_property(by, property_id, CONSULTANTS, lock=True)
        scenarios_changed = import_scenarios(prop, building)
        latest = prop.revisions.first()
        if latest and latest.sha256 == sha256 and not scenarios_changed:
            return latest
        return _add_revision(prop, content, filename, Action.REVISION_ADDED, by)


def choose_lateral(property_id: int, *, by: User, choice: dict[str, Any]) -> Revision:
    """Store the newest file again, with `choice` as its `lateral`. The property's scenarios stay as they are."""
    latest = newest_revision(access_property(by, property_id, CONSULTANTS))
    before = latest.building()
    with engine_errors():
        building = calcs.load_building(before.to_dict() | {"lateral": choice})
        if building.lateral.model_dump() == before.lateral.model_dump():
            return latest
        calcs.validate_load_paths(building)
    content = json.dumps(building.to_dict(), ensure_ascii=False).encode()

    with transaction.atomic():
        prop = access_property(by, property_id, CONSULTANTS, lock=True)
        if newest_revision(prop) != latest:
            raise Refused(_("The building has just been changed by someone else. Try again."))
        return _add_revision(prop, content, latest.filename, Action.MODEL_CHOSEN, by)


def _add_revision(prop: Property, content: bytes, filename: str, action: Action, by: User) -> Revision:
    latest = prop.revisions.first()
    revision = prop.revisions.create(
        number=latest.number + 1 if latest else 1,
        filename=filename[-200:],
        content=content,
        sha256=hashlib.sha256(content).hexdigest(),
        created_by=by,
    )
    record_edit(action, revision, by=by, prop=prop)
    return revision
