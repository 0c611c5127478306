"""Files handed to the user."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify


def download(content: bytes, content_type: str, *, name: str, extension: str) -> HttpResponse:
    """The name is users' text, so only its letters and digits reach the header."""
    filename = f"{slugify(name, allow_unicode=True)[-120:] or 'vext'}.{extension}"
    disposition = content_disposition_header(as_attachment=True, filename=filename)
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
