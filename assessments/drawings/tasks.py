from celery import shared_task

from assessments.drawings import services
from assessments.jobs.services import perform


@shared_task(name=services.RENDER_TASK)
def render_drawing(job_id: int) -> None:
    perform(job_id, services.render_drawing)
