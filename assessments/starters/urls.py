from django.urls import path

from assessments.starters import api as endpoints
from assessments.starters import views

pages = [path("properties/<int:property_id>/from-type/", views.start, name="start-from-type")]
api = [path("properties/<int:property_id>/from-type/", endpoints.FromType.as_view(), name="start-from-type")]
