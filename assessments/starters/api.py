"""API: a first model from a building type."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.projects.access import CONSULTANTS, access_property
from assessments.projects.api_base import Endpoint
from assessments.scenarios.serializers import RunSerializer
from assessments.starters.services import start_from_type
from calcs.building_types import TYPES


class BuildingTypeSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(list(TYPES))
    year = serializers.IntegerField()
    storeys = serializers.IntegerField()
    length_m = serializers.FloatField()
    width_m = serializers.FloatField()
    sk_kN_m2 = serializers.FloatField()
    vb_m_s = serializers.FloatField()
    terrain = serializers.CharField(required=False, help_text="Left out: III.")
    rule_set = serializers.CharField(required=False, help_text="Left out: bfs2024.")


class FromType(Endpoint):
    serializer_class = RunSerializer

    @extend_schema(request=BuildingTypeSerializer, responses={202: RunSerializer})
    def post(self, request: Request, property_id: int) -> Response:
        """Store a model of the type as the next revision, with two scenarios, and start a run."""
        access_property(self.user, property_id, CONSULTANTS)
        return self.one(start_from_type(property_id, by=self.user, **self.valid(BuildingTypeSerializer)), 202)
