from django.apps import AppConfig


class PresentationConfig(AppConfig):
    name = "assessments.presentation"
