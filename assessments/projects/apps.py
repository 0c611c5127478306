from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate

from assessments.projects import permanence


class ProjectsConfig(AppConfig):
    name = "assessments.projects"

    def ready(self) -> None:
        pre_migrate.connect(permanence.lift_guards, sender=self)
        post_migrate.connect(permanence.set_guards, sender=self)
