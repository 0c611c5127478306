"""From a building type to a revision and a first run."""

import json
from typing import Any

from django.db import transaction

import calcs
from assessments.presentation.labels import engine_text
from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.errors import engine_errors
from assessments.projects.models import User
from assessments.scenarios.models import Run
from assessments.scenarios.services.runs import start_run
from assessments.survey.services import upload_building


def start_from_type(property_id: int, *, by: User, **given: Any) -> Run:
    """`given` are the arguments of `calcs.building_of_type`. If the run is refused, nothing is changed."""
    prop = access_property(by, property_id, CONSULTANTS)
    with engine_errors():
        document = calcs.building_of_type(name=prop.name, **given).to_dict()
    document["notes"] = [engine_text(note) for note in document["notes"]]
    content = json.dumps(document, ensure_ascii=False).encode()
    with transaction.atomic():
        upload_building(property_id, by=by, content=content, filename=f"{given['type']}.json")
        return start_run(property_id, by=by)
