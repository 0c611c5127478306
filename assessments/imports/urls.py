from django.urls import path

from assessments.imports import api as endpoints
from assessments.imports import views

IMPORTS = "properties/<int:property_id>/imports/"

pages = [
    path(IMPORTS, views.imports, name="imports"),
    path(IMPORTS + "<int:import_id>/", views.preview, name="import"),
    path(IMPORTS + "<int:import_id>/accept/", views.accept, name="accept-import"),
]
api = [
    path(IMPORTS, endpoints.Imports.as_view(), name="imports"),
    path(IMPORTS + "<int:import_id>/", endpoints.OneImport.as_view(), name="import"),
    path(IMPORTS + "<int:import_id>/accept/", endpoints.Accept.as_view(), name="accept-import"),
]
