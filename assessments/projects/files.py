"""Files that never change. Each is named by its content, so that a report can name it for good."""

import hashlib

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils.translation import gettext as _

from assessments.projects.errors import Refused


def store(folder: str, content: bytes, extension: str) -> str:
    name = f"{folder}/{hashlib.sha256(content).hexdigest()}.{extension}"
    is_whole = default_storage.exists(name) and default_storage.size(name) == len(content)
    return name if is_whole else default_storage.save(name, ContentFile(content))


def read(name: str) -> bytes:
    try:
        with default_storage.open(name) as file:
            content: bytes = file.read()
    except FileNotFoundError as error:
        raise Refused(_("A stored file is missing. It must be restored from a backup.")) from error
    return content
