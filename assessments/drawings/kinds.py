"""The kinds of file that a drawing may be. Archives misname files, so the content decides."""

import re

from assessments.imports.reading import DXF

CONTENT_TYPES = {
    "pdf": "application/pdf",
    "tif": "image/tiff",
    "jpg": "image/jpeg",
    "png": "image/png",
    "dxf": "image/vnd.dxf",
}
SIGNATURES = {
    "png": rb"\x89PNG\r\n",
    "jpg": rb"\xff\xd8\xff",
    "tif": rb"II[*+]\x00|MM\x00[*+]",
    "dxf": DXF.pattern,
    "pdf": rb"(?s:.{0,1024})%PDF-",
}


def kind_of(content: bytes) -> str | None:
    return next((kind for kind, signature in SIGNATURES.items() if re.match(signature, content[:10_000])), None)
