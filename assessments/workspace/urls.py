from django.urls import path

from assessments.workspace import views

pages = [
    path("", views.properties, name="properties"),
    path("properties/<int:property_id>/", views.overview, name="property"),
]
