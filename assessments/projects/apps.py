from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate

from assessments.projects import permanence


class ProjectsConfig(AppConfig):
    name = "assessments.projects"

    def ready(self) -> None:
        pre_migrate.connect(permanence.before_migrate, sender=self)
        post_migrate.connect(permanence.after_migrate, sender=self)
