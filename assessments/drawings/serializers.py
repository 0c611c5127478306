from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from assessments.drawings.forms import LONGEST_ID, MOST_STOREYS
from assessments.drawings.models import TITLE_BLOCK, Drawing, Sheet
from assessments.jobs.serializers import JobSerializer

MATRIX = "a to f: the pixel (u right, v down) lies at x = a u + c v + e, y = b u + d v + f, in metres."


def _storeys() -> serializers.ListField:
    return serializers.ListField(
        child=serializers.CharField(max_length=LONGEST_ID), max_length=MOST_STOREYS, required=False
    )


class PlacementSerializer(serializers.Serializer[Any]):
    """Two points of the image, their distance, an anticlockwise turn, and the first point's place in the plan."""

    u1_px = serializers.FloatField()
    v1_px = serializers.FloatField()
    u2_px = serializers.FloatField()
    v2_px = serializers.FloatField()
    distance_m = serializers.FloatField()
    angle_deg = serializers.FloatField(required=False)
    x_m = serializers.FloatField(required=False)
    y_m = serializers.FloatField(required=False)

    def to_internal_value(self, data: Any) -> Any:
        values = super().to_internal_value(data)
        if unknown := sorted(set(data) - set(self.fields)):
            raise serializers.ValidationError({key: [_("Unknown key.")] for key in unknown})
        return values


class SheetChangeSerializer(serializers.Serializer[Any]):
    number = serializers.CharField(max_length=80, required=False)
    title = serializers.CharField(max_length=200, required=False, allow_blank=True)
    date = serializers.DateField(required=False, allow_null=True)
    revision = serializers.CharField(max_length=20, required=False, allow_blank=True)
    storeys = _storeys()
    placement = PlacementSerializer(required=False, allow_null=True)


class NewDrawingSerializer(SheetChangeSerializer):
    file = serializers.FileField(help_text="PDF, TIFF, JPEG, PNG or DXF.")
    placement = None  # type: ignore[assignment]


class SheetSerializer(serializers.ModelSerializer[Sheet]):
    storeys = _storeys()
    placement = PlacementSerializer(allow_null=True)
    matrix = serializers.ListField(child=serializers.FloatField(), allow_null=True, help_text=MATRIX)

    class Meta:
        model = Sheet
        fields = ["id", "page", *TITLE_BLOCK, "width_px", "height_px", "placement", "matrix"]


class DrawingSerializer(serializers.ModelSerializer[Drawing]):
    job = JobSerializer()
    sheets = SheetSerializer(many=True)

    class Meta:
        model = Drawing
        fields = ["id", "number", "filename", "kind", "sha256", "created_at", "job", "sheets"]
