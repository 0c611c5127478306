"""The answer to a page that polls a job."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRefresh

from assessments.jobs import pulse
from assessments.jobs.models import Job


def progress(request: HttpRequest, job: Job) -> HttpResponse:
    if not job.pending:
        return HttpResponseClientRefresh()
    return render(request, "jobs/progress.html", {"job": job, "no_worker": not pulse.worker_is_up()})
