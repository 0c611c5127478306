"""The Celery application: `celery -A vext.celery worker`."""

import os

from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "vext.settings")

app = Celery("vext")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # for every thread of the web server
app.autodiscover_tasks()


@signals.worker_ready.connect
def start_pulse(**_: object) -> None:
    from assessments.jobs import pulse  # models cannot be imported before Django is set up

    pulse.start()


@signals.worker_shutdown.connect
def stop_pulse(**_: object) -> None:
    from assessments.jobs import pulse

    pulse.stop()
