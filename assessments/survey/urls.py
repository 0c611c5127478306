from django.urls import path

from assessments.survey import api as endpoints
from assessments.survey import views

pages = [
    path("example-building/", views.example, name="example-building"),
    path("properties/<int:property_id>/revisions/", views.revisions, name="revisions"),
    path("properties/<int:property_id>/revisions/<int:number>/file/", views.file, name="revision-file"),
    path("properties/<int:property_id>/revisions/compare/", views.compare, name="compare-revisions"),
    path("properties/<int:property_id>/revisions/<int:number>/restore/", views.restore, name="restore-revision"),
    path("properties/<int:property_id>/lateral/", views.lateral, name="lateral"),
]
api = [
    path(
        "properties/<int:property_id>/revisions/<int:number>/restore/",
        endpoints.Restore.as_view(),
        name="restore-revision",
    ),
    path("properties/<int:property_id>/lateral/", endpoints.LateralModel.as_view(), name="lateral"),
    path("properties/<int:property_id>/revisions/", endpoints.Revisions.as_view(), name="revisions"),
    path(
        "properties/<int:property_id>/revisions/<int:number>/file/",
        endpoints.RevisionFile.as_view(),
        name="revision-file",
    ),
]
