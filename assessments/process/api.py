"""API: the consultant's texts, and comments on checks."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.process import services
from assessments.process.models import Comment, Thread
from assessments.process.texts import LONGEST_TEXT, save_texts, texts_of
from assessments.process.threads import threads_of
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property
from assessments.projects.api_base import Endpoint
from assessments.scenarios.access import access_run


def _text(longest: int = LONGEST_TEXT) -> serializers.CharField:
    return serializers.CharField(max_length=longest, required=False, allow_blank=True)


class TaskSerializer(serializers.Serializer[Any]):
    action = serializers.CharField(max_length=500)
    where, when = _text(200), _text(100)


class TextsSerializer(serializers.Serializer[Any]):
    objectives, documents, inspection, conclusion = _text(), _text(), _text(), _text()
    maintenance = TaskSerializer(many=True, required=False)


class CommentSerializer(serializers.ModelSerializer[Comment]):
    by = serializers.CharField(source="by.name")
    kind = serializers.CharField(help_text="`comment`, `reply` or `resolved`.")

    class Meta:
        model = Comment
        fields = ["kind", "text", "by", "at"]


class ThreadSerializer(serializers.ModelSerializer[Thread]):
    check = serializers.CharField(source="check_name")
    comments = CommentSerializer(many=True)

    class Meta:
        model = Thread
        fields = ["id", "element", "part", "check", "resolved", "comments"]


class CheckCommentSerializer(serializers.Serializer[Any]):
    scenario = serializers.CharField(trim_whitespace=False)
    element = serializers.CharField(trim_whitespace=False)
    part = serializers.CharField(trim_whitespace=False, required=False, allow_blank=True)
    check = serializers.CharField()
    text = serializers.CharField(max_length=services.LONGEST_COMMENT)


class TheTexts(Endpoint):
    serializer_class = TextsSerializer

    def get(self, request: Request, property_id: int) -> Response:
        """The consultant's texts and maintenance plan."""
        return self.one(texts_of(access_property(self.user, property_id, ENGINEERS)))

    def patch(self, request: Request, property_id: int) -> Response:
        """Change the keys that are given. They go into reports that are ordered afterwards."""
        access_property(self.user, property_id, CONSULTANTS)
        return self.one(save_texts(property_id, by=self.user, **self.valid(TextsSerializer)))


class Threads(Endpoint):
    serializer_class = ThreadSerializer

    @extend_schema(responses=ThreadSerializer(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """The comments on each check, open threads first."""
        return self.many(threads_of(access_property(self.user, property_id, ENGINEERS)))


class NewComment(Endpoint):
    serializer_class = ThreadSerializer

    @extend_schema(request=CheckCommentSerializer, responses={201: ThreadSerializer})
    def post(self, request: Request, run_id: int) -> Response:
        """A reviewer comments on a check; a consultant replies."""
        access_run(self.user, run_id)
        thread = services.comment(run_id, by=self.user, **self.valid(CheckCommentSerializer))
        return self.one(Thread.objects.get(pk=thread.pk), 201)


class Resolve(Endpoint):
    serializer_class = ThreadSerializer

    @extend_schema(request=None)
    def post(self, request: Request, thread_id: int) -> Response:
        """Mark a thread as resolved. Reviewers only."""
        return self.one(services.resolve(thread_id, by=self.user))
