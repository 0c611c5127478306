"""What users change about themselves."""

import secrets

from django.db import transaction
from django.shortcuts import get_object_or_404

from assessments.projects.audit import record
from assessments.projects.authentication import token_digest
from assessments.projects.models import Action, ApiToken, User


def choose_language(user: User, language: str) -> None:
    user.language = language
    user.save(update_fields=["language"])


@transaction.atomic
def create_token(*, by: User, name: str) -> tuple[ApiToken, str]:
    """The token and its secret, of which only the hash is kept."""
    secret = f"vext_{secrets.token_urlsafe(32)}"
    token = ApiToken.objects.create(user=by, name=name, sha256=token_digest(secret))
    record(Action.TOKEN_CREATED, name, by=by)
    return token, secret


@transaction.atomic
def revoke_token(token_id: int, *, by: User) -> None:
    token = get_object_or_404(by.tokens, pk=token_id)
    token.delete()
    record(Action.TOKEN_REVOKED, token.name, by=by)
