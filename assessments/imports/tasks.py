from celery import shared_task

from assessments.imports import services
from assessments.jobs.services import perform


@shared_task(name=services.READ_TASK)
def read_import(job_id: int) -> None:
    perform(job_id, services.read_import)
