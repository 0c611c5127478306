from celery import shared_task

from assessments.jobs.services import perform
from assessments.reports.services import documents


@shared_task(name=documents.DRAFT_TASK)
def write_draft(job_id: int) -> None:
    perform(job_id, documents.write_draft)


@shared_task(name=documents.SEAL_TASK)
def seal_report(job_id: int) -> None:
    perform(job_id, documents.seal_report)
