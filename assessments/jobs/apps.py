from importlib import import_module

from django.apps import AppConfig
from django.conf import settings


class JobsConfig(AppConfig):
    name = "assessments.jobs"

    def ready(self) -> None:
        # Without this, Celery would send to its default broker instead of ours.
        import_module(settings.JOBS_CELERY_MODULE)
