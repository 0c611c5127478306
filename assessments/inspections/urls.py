from django.urls import path

from assessments.inspections import api as endpoints
from assessments.inspections import views

INSPECTIONS = "properties/<int:property_id>/inspections/"

pages = [
    path(INSPECTIONS, views.inspections, name="inspections"),
    path(INSPECTIONS + "new/", views.finding, name="new-finding"),
    path(INSPECTIONS + "<int:finding_id>/", views.finding, name="finding"),
    path(INSPECTIONS + "<int:finding_id>/resolution/", views.resolve, name="resolve-finding"),
    path(INSPECTIONS + "photos/<int:photo_id>/", views.photo, name="photo"),
]
api = [
    path(INSPECTIONS, endpoints.Findings.as_view(), name="findings"),
    path(INSPECTIONS + "<int:finding_id>/", endpoints.OneFinding.as_view(), name="finding"),
    path(INSPECTIONS + "<int:finding_id>/resolution/", endpoints.Resolution.as_view(), name="resolve-finding"),
    path(INSPECTIONS + "photos/<int:photo_id>/", endpoints.PhotoFile.as_view(), name="photo"),
]
