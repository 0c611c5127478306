from typing import Any

from django.conf import settings
from rest_framework import serializers

from assessments.jobs.serializers import JobSerializer
from assessments.reports.forms import MOST_COMMENT_CHARACTERS
from assessments.reports.models import Report, ReviewStep, Seal, Stage
from assessments.scenarios.serializers import OutcomeSerializer


class SealSerializer(serializers.ModelSerializer[Seal]):
    signer = serializers.CharField(source="certificate.subject")
    fingerprint = serializers.CharField(source="certificate.fingerprint")
    self_signed = serializers.BooleanField(source="certificate.self_signed")

    class Meta:
        model = Seal
        fields = ["sha256", "sealed_at", "signer", "fingerprint", "self_signed"]


class ReportSerializer(serializers.ModelSerializer[Report]):
    revision = serializers.IntegerField(source="run.revision.number")
    stage = serializers.ChoiceField(Stage.choices)
    author = serializers.CharField(source="header.author")
    approved_by = serializers.CharField(source="approved_by_name")
    edited_since = serializers.BooleanField(source="run.edited_since", help_text="The property has changed since.")
    job = JobSerializer()
    seal = SealSerializer(allow_null=True)
    scenarios = OutcomeSerializer(source="run.outcomes", many=True)

    class Meta:
        model = Report
        fields = [
            *("id", "number", "run", "revision", "language", "stage", "author", "created_at", "draft_sha256"),
            *("approved_by", "approved_at", "edited_since", "job", "seal", "scenarios"),
        ]


class ReviewStepSerializer(serializers.ModelSerializer[ReviewStep]):
    by = serializers.CharField(source="by.name")

    class Meta:
        model = ReviewStep
        fields = ["kind", "by", "at", "comment"]


class OrderSerializer(serializers.Serializer[Any]):
    language = serializers.ChoiceField(settings.LANGUAGES)


class CommentSerializer(serializers.Serializer[Any]):
    comment = serializers.CharField(default="", allow_blank=True, max_length=MOST_COMMENT_CHARACTERS)


class ApprovalSerializer(CommentSerializer):
    sha256 = serializers.CharField(help_text="Of the draft PDF that you fetched and read.")
    accept_assumptions = serializers.BooleanField()
    accept_rule_values = serializers.BooleanField(help_text="The unconfirmed and the overridden ones.")
