"""The database itself refuses, so these go round the services."""

import pytest
from django.db import IntegrityError, connection, transaction

from assessments.projects.models import Event
from assessments.reports.models import Certificate, Report, ReviewStep, Seal
from assessments.scenarios.models import Calculation, Result, Run, ScenarioResult
from assessments.survey.models import Revision

PERMANENT = [Event, Revision, Run, Result, ScenarioResult, Calculation, Report, ReviewStep, Certificate, Seal]


def test_nothing_behind_an_approved_report_can_be_changed_or_deleted(sealed):
    for table in (model._meta.db_table for model in PERMANENT):
        for statement in (f"UPDATE {table} SET id = id", f"DELETE FROM {table}"):
            with pytest.raises(IntegrityError, match="permanent"), transaction.atomic(), connection.cursor() as cursor:
                cursor.execute(statement)


def test_a_report_can_change_until_it_is_approved(submitted):
    assert Report.objects.update(state="returned") == 1
