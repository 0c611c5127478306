from django.urls import path

from assessments.editor import api as endpoints
from assessments.editor import views

EDITOR = "properties/<int:property_id>/editor/"

pages = [
    path(EDITOR, views.editor, name="editor"),
    path(EDITOR + "file/", views.file, name="draft-file"),
    path(EDITOR + "set-aside/<int:set_aside_id>/", views.take_back, name="take-back"),
]
api = [
    path(EDITOR, endpoints.TheDraft.as_view(), name="draft"),
    path(EDITOR + "conflicts/<int:conflict_id>/", endpoints.OneConflict.as_view(), name="conflict"),
    path(EDITOR + "revision/", endpoints.AsRevision.as_view(), name="draft-revision"),
    path(EDITOR + "faults/", endpoints.Faults.as_view(), name="draft-faults"),
    path(EDITOR + "rooms/", endpoints.Rooms.as_view(), name="draft-rooms"),
]
