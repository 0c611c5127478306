from celery import shared_task

from assessments.jobs.services import perform
from assessments.scenarios.services import runs


@shared_task(name=runs.COMPUTE_TASK)
def compute_run(job_id: int) -> None:
    perform(job_id, runs.compute_run)
