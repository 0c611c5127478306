"""New revisions of a building."""

import hashlib

from django.conf import settings
from django.db import transaction

import calcs
from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.audit import record_edit
from assessments.projects.errors import Invalid, engine_errors, too_large
from assessments.projects.models import Action, User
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
        revision = prop.revisions.create(
            number=latest.number + 1 if latest else 1,
            filename=filename[-200:],
            content=content,
            sha256=sha256,
            created_by=by,
        )
        record_edit(Action.REVISION_ADDED, revision, by=by, prop=prop)
        return revision
