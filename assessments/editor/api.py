"""API: the draft. The editor in the browser uses these same routes."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.editor import examining, services
from assessments.editor.models import Conflict, Draft
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.api_base import Endpoint
from assessments.survey.api import RevisionSerializer


class ConflictSerializer(serializers.ModelSerializer[Conflict]):
    by = serializers.CharField(source="by.name")

    class Meta:
        model = Conflict
        fields = ["id", "path", "kept", "lost", "by"]


class DraftStateSerializer(serializers.ModelSerializer[Draft]):
    revision = serializers.IntegerField(source="revision.number", allow_null=True)
    conflicts = ConflictSerializer(many=True)

    class Meta:
        model = Draft
        fields = ["version", "revision", "is_changed", "conflicts"]


class DraftSerializer(DraftStateSerializer):
    document = serializers.JSONField(required=False, help_text="A building file whose list entries have a `_key`.")

    class Meta(DraftStateSerializer.Meta):
        fields = [*DraftStateSerializer.Meta.fields, "document"]


class KnownVersionSerializer(serializers.Serializer[Any]):
    unless_version = serializers.IntegerField(required=False, help_text="The document is left out at this version.")


class DocumentSerializer(serializers.Serializer[Any]):
    document = serializers.JSONField()


class DraftChangeSerializer(DocumentSerializer):
    base = serializers.JSONField(help_text="The document as it was read, before the change.")


class VersionSerializer(serializers.Serializer[Any]):
    version = serializers.IntegerField()


class FaultSerializer(serializers.Serializer[Any]):
    location = serializers.JSONField(help_text="Keys and indices, from the top of the document.")
    cause = serializers.CharField()


class ExaminationSerializer(serializers.Serializer[Any]):
    faults = FaultSerializer(many=True)
    count = serializers.IntegerField()
    carriers = serializers.DictField(help_text="An element's name, and the names of those that it loads.")


class StoreySerializer(serializers.Serializer[Any]):
    storey = serializers.JSONField()


class RoomsSerializer(serializers.Serializer[Any]):
    rooms = serializers.JSONField(help_text="Outlines.")


class TheDraft(Endpoint):
    serializer_class = DraftSerializer

    @extend_schema(parameters=[KnownVersionSerializer])
    def get(self, request: Request, property_id: int) -> Response:
        """The building as the editor has it."""
        draft = services.open_draft(property_id, by=self.user)
        is_known = self.query(KnownVersionSerializer).get("unless_version") == draft.version
        return Response(DraftStateSerializer(draft).data) if is_known else self.one(draft)

    @extend_schema(request=DraftChangeSerializer)
    def put(self, request: Request, property_id: int) -> Response:
        """Apply a change, merged with those of others. Sending it twice does no harm."""
        access_property(self.user, property_id, CONSULTANTS)
        return self.one(services.save_draft(property_id, by=self.user, **self.valid(DraftChangeSerializer)))


class OneConflict(Endpoint):
    serializer_class = DraftStateSerializer

    def delete(self, request: Request, property_id: int, conflict_id: int) -> Response:
        """Say that a conflict has been looked at."""
        services.dismiss_conflict(property_id, conflict_id, by=self.user)
        return Response(status=204)


class AsRevision(Endpoint):
    serializer_class = RevisionSerializer

    @extend_schema(request=VersionSerializer, responses={201: RevisionSerializer})
    def post(self, request: Request, property_id: int) -> Response:
        """Save the draft as a revision, which outdates the runs. An unchanged draft gives the newest revision."""
        access_property(self.user, property_id, CONSULTANTS)
        return self.one(services.save_revision(property_id, by=self.user, **self.valid(VersionSerializer)), 201)


class Faults(Endpoint):
    @extend_schema(request=DocumentSerializer, responses=ExaminationSerializer)
    def post(self, request: Request, property_id: int) -> Response:
        """A document's faults and load paths. Nothing is stored."""
        access_property(self.user, property_id, ENGINEERS)
        return Response(examining.examination(**self.valid(DocumentSerializer)))


class Rooms(Endpoint):
    @extend_schema(request=StoreySerializer, responses=RoomsSerializer)
    def post(self, request: Request, property_id: int) -> Response:
        """The enclosed rooms of a storey that have no slab. Nothing is stored."""
        access_property(self.user, property_id, ENGINEERS)
        return Response(examining.rooms(**self.valid(StoreySerializer)))
