"""API tokens, and the name under which failed sign-ins are counted."""

import hashlib
import unicodedata
from typing import Any

from django.http import HttpRequest
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from assessments.projects.models import ApiToken, User


def token_digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def attempted_email(request: HttpRequest, credentials: dict[str, str] | None) -> str:
    given = credentials or request.POST
    return unicodedata.normalize("NFKC", given.get("username") or given.get("email") or "").strip().lower()[:254]


class TokenAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            return None
        tokens = ApiToken.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(sha256=token_digest(secret.strip())).first()
        if token is None:
            raise AuthenticationFailed(_("The token is unknown or has been revoked."))
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
