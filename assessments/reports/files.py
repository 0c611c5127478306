"""PDFs in storage, each named by its hash and checked against it whenever it is read."""

import hashlib
import logging

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils.translation import gettext as _

from assessments.projects.errors import Refused

logger = logging.getLogger(__name__)


def _name(sha256: str) -> str:
    return f"reports/{sha256}.pdf"


def _intact(sha256: str) -> bytes | None:
    if not default_storage.exists(_name(sha256)):
        return None
    with default_storage.open(_name(sha256)) as file:
        content: bytes = file.read()
    return content if hashlib.sha256(content).hexdigest() == sha256 else None


def store_pdf(content: bytes) -> str:
    sha256 = hashlib.sha256(content).hexdigest()
    if _intact(sha256) is None:
        default_storage.delete(_name(sha256))  # what a crash left half written
        default_storage.save(_name(sha256), ContentFile(content))
    return sha256


def read_pdf(sha256: str) -> bytes:
    content = _intact(sha256)
    if content is None:
        logger.error("%s is missing or has been changed", _name(sha256))
        raise Refused(_("The stored PDF is missing or has been changed. It must be restored from a backup."))
    return content
