from django.urls import path

from assessments.drawings import api as endpoints
from assessments.drawings import views

DRAWINGS = "properties/<int:property_id>/drawings/"

pages = [
    path(DRAWINGS, views.drawings, name="drawings"),
    path(DRAWINGS + "<int:drawing_id>/file/", views.file, name="drawing-file"),
    path(DRAWINGS + "<int:drawing_id>/remove/", views.remove, name="remove-drawing"),
    path(DRAWINGS + "sheets/<int:sheet_id>/", views.sheet, name="sheet"),
    path(DRAWINGS + "sheets/<int:sheet_id>/image/", views.image, name="sheet-image"),
]
api = [
    path(DRAWINGS, endpoints.Drawings.as_view(), name="drawings"),
    path(DRAWINGS + "<int:drawing_id>/", endpoints.OneDrawing.as_view(), name="drawing"),
    path(DRAWINGS + "<int:drawing_id>/file/", endpoints.DrawingFile.as_view(), name="drawing-file"),
    path(DRAWINGS + "sheets/<int:sheet_id>/", endpoints.OneSheet.as_view(), name="sheet"),
    path(DRAWINGS + "sheets/<int:sheet_id>/image/", endpoints.SheetImage.as_view(), name="sheet-image"),
]
