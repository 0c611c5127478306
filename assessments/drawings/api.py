"""API: drawings and their sheets."""

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.drawings import services
from assessments.drawings.access import access_drawing, access_sheet, drawings_of, original_file, sheet_image
from assessments.drawings.serializers import (
    DrawingSerializer,
    NewDrawingSerializer,
    SheetChangeSerializer,
    SheetSerializer,
)
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.api_base import Endpoint


class Drawings(Endpoint):
    serializer_class = DrawingSerializer

    @extend_schema(responses=DrawingSerializer(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """The register, by number."""
        return self.many(drawings_of(access_property(self.user, property_id, ENGINEERS)))

    @extend_schema(request={"multipart/form-data": NewDrawingSerializer}, responses={202: DrawingSerializer})
    def post(self, request: Request, property_id: int) -> Response:
        """Add a drawing. Its sheets appear when its job is done."""
        access_property(self.user, property_id, CONSULTANTS)
        given = self.valid(NewDrawingSerializer)
        file = given.pop("file")
        drawing = services.add_drawing(property_id, by=self.user, content=file.read(), filename=file.name, **given)
        return self.one(drawing, 202)


class OneDrawing(Endpoint):
    serializer_class = DrawingSerializer

    def get(self, request: Request, property_id: int, drawing_id: int) -> Response:
        """A drawing, with its job and its sheets."""
        return self.one(access_drawing(self.user, property_id, drawing_id, ENGINEERS))

    def delete(self, request: Request, property_id: int, drawing_id: int) -> Response:
        """Remove the file and all its sheets."""
        services.remove_drawing(property_id, drawing_id, by=self.user)
        return Response(status=204)


class DrawingFile(Endpoint):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    def get(self, request: Request, property_id: int, drawing_id: int) -> HttpResponse:
        """The file as it was uploaded."""
        return original_file(self.user, property_id, drawing_id)


class OneSheet(Endpoint):
    serializer_class = SheetSerializer

    def get(self, request: Request, property_id: int, sheet_id: int) -> Response:
        """One page of a drawing."""
        return self.one(access_sheet(self.user, property_id, sheet_id, ENGINEERS))

    @extend_schema(request=SheetChangeSerializer)
    def patch(self, request: Request, property_id: int, sheet_id: int) -> Response:
        """Change the keys that are given. A `placement` is replaced as a whole."""
        access_sheet(self.user, property_id, sheet_id, CONSULTANTS)
        changes = self.valid(SheetChangeSerializer)
        return self.one(services.change_sheet(property_id, sheet_id, by=self.user, changes=changes))


class SheetImage(Endpoint):
    @extend_schema(responses={(200, "image/*"): OpenApiTypes.BINARY})
    def get(self, request: Request, property_id: int, sheet_id: int) -> HttpResponse:
        """The sheet as a PNG or a JPEG."""
        return sheet_image(request._request, self.user, property_id, sheet_id)
