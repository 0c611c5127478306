"""API: findings and their photos."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.inspections import services
from assessments.inspections.forms import FARTHEST_M
from assessments.inspections.models import ENTERED, Finding
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.api_base import Endpoint
from calcs.checks.condition import KINDS, SEVERITIES


class FindingSerializer(serializers.ModelSerializer[Finding]):
    photos: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True)

    class Meta:
        model = Finding
        fields = ["id", "number", *ENTERED, "resolution", "photos"]


def _number(least: float, most: float) -> serializers.FloatField:
    return serializers.FloatField(min_value=least, max_value=most, required=False, allow_null=True)


class FindingEntrySerializer(serializers.Serializer[Any]):
    element = serializers.CharField(max_length=200, help_text="As results name it, or `building`.")
    kind = serializers.ChoiceField(list(KINDS))
    severity = serializers.ChoiceField(list(SEVERITIES))
    text = serializers.CharField(max_length=1500, required=False, allow_blank=True)
    seen_on = serializers.DateField(required=False)
    storey = serializers.CharField(max_length=80, required=False, allow_blank=True, help_text="Of its pin.")
    x_m, y_m = _number(-FARTHEST_M, FARTHEST_M), _number(-FARTHEST_M, FARTHEST_M)
    remaining_t_mm = _number(10, 10_000)
    material = serializers.CharField(max_length=80, required=False, allow_blank=True)
    photos = serializers.ListField(child=serializers.FileField(), required=False, help_text="To add.")
    remove_photos = serializers.ListField(child=serializers.IntegerField(min_value=1, max_value=2**62), required=False)


class ResolutionSerializer(serializers.Serializer[Any]):
    resolution = serializers.CharField(max_length=2000, allow_blank=True, help_text="Empty: it is open again.")


class Findings(Endpoint):
    serializer_class = FindingSerializer

    @extend_schema(responses=FindingSerializer(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """All findings, open and closed."""
        return self.many(access_property(self.user, property_id, ENGINEERS).findings.prefetch_related("photos"))

    @extend_schema(request=FindingEntrySerializer, responses={201: FindingSerializer})
    def post(self, request: Request, property_id: int) -> Response:
        """Record a finding. It outdates the runs."""
        access_property(self.user, property_id, CONSULTANTS)
        return self.one(
            services.save_finding(property_id, None, by=self.user, **self.valid(FindingEntrySerializer)), 201
        )


class OneFinding(Endpoint):
    serializer_class = FindingSerializer

    @extend_schema(request=FindingEntrySerializer)
    def put(self, request: Request, property_id: int, finding_id: int) -> Response:
        """Change a finding. An optional key that is left out keeps its value."""
        services.access_finding(self.user, property_id, finding_id, CONSULTANTS)
        return self.one(
            services.save_finding(property_id, finding_id, by=self.user, **self.valid(FindingEntrySerializer))
        )


class Resolution(Endpoint):
    serializer_class = FindingSerializer

    @extend_schema(request=ResolutionSerializer)
    def put(self, request: Request, property_id: int, finding_id: int) -> Response:
        """Close a finding, or open it again."""
        services.access_finding(self.user, property_id, finding_id, CONSULTANTS)
        return self.one(
            services.resolve_finding(property_id, finding_id, by=self.user, **self.valid(ResolutionSerializer))
        )


class PhotoFile(Endpoint):
    @extend_schema(responses={(200, "image/jpeg"): OpenApiTypes.BINARY})
    def get(self, request: Request, property_id: int, photo_id: int) -> HttpResponse:
        """A finding's photo."""
        return services.photo_file(self.user, property_id, photo_id)
