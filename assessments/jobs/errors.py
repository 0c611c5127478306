"""A failed job's cause, in the reader's language."""

from django.utils.translation import get_language, gettext

import calcs
from assessments.jobs.models import Job


def cause_of(job: Job) -> str:
    # The text is the engine's or ours; each catalogue leaves the other's texts as they are.
    return gettext(calcs.translate(job.error_cause, get_language())) if job.error_cause else ""
