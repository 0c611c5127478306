"""Encrypts signing keys with the installation's secret, so that a copy of the database alone cannot seal."""

import base64

from cryptography.fernet import Fernet
from django.utils.crypto import salted_hmac


def _cipher() -> Fernet:
    return Fernet(base64.urlsafe_b64encode(salted_hmac("vext.vault", "key", algorithm="sha256").digest()))


def lock(secret: bytes) -> bytes:
    return _cipher().encrypt(secret)


def unlock(locked: bytes | memoryview) -> bytes:
    """Raises `cryptography.fernet.InvalidToken` if the secret key has changed."""
    return _cipher().decrypt(bytes(locked))
