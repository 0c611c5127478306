"""What every API view shares: errors, paging and validation."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import exceptions, generics, serializers, views
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import LimitOffsetPagination
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.projects.access import signed_in
from assessments.projects.errors import Invalid, Refused
from assessments.projects.models import User


class Pagination(LimitOffsetPagination):
    default_limit = 100
    max_limit = 500


def exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Invalid):
        return Response({"detail": str(error), "place": error.place, "cause": error.cause}, status=400)
    if isinstance(error, Refused):
        return Response({"detail": str(error)}, status=409)
    if isinstance(error, Http404):
        error = exceptions.NotFound()  # the same words whether it is missing or someone else's
    if isinstance(error, PermissionDenied):
        error = exceptions.PermissionDenied(str(error) or None)
    return views.exception_handler(error, context)


class AnyAccept(DefaultContentNegotiation):
    """Files are sent as they are and everything else as JSON, whatever the Accept header says."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class Endpoint(generics.GenericAPIView[Any]):
    pagination_class = Pagination
    content_negotiation_class = AnyAccept

    @property
    def user(self) -> User:
        return signed_in(self.request)

    def valid(self, serializer_class: type[serializers.BaseSerializer[Any]]) -> dict[str, Any]:
        """The request's body. An unknown key is an error: a misspelt load must never be dropped silently."""
        serializer: Any = serializer_class(data=self.request.data)
        serializer.is_valid(raise_exception=True)
        if unknown := sorted(set(self.request.data) - set(serializer.fields)):
            raise exceptions.ValidationError({key: [_("Unknown key.")] for key in unknown})
        return dict(serializer.validated_data)

    def query(self, serializer_class: type[serializers.BaseSerializer[Any]]) -> dict[str, Any]:
        serializer = serializer_class(data=self.request.query_params)
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)

    def one(self, instance: object, status: int = 200) -> Response:
        return Response(self.get_serializer(instance).data, status=status)

    def page(self, rows: Any) -> list[Any]:
        return list(self.paginate_queryset(rows) or [])

    def many(self, instances: Any) -> Response:
        return self.get_paginated_response(self.get_serializer(self.page(instances), many=True).data)
