"""Turns a drawing's file into an image for each page. Nothing here touches the database."""

import io
from collections.abc import Iterator
from dataclasses import dataclass

from PIL import Image

from assessments.drawings.rendering import dxf, pdf, scans

LARGEST_PNG_BYTES = 3_000_000


@dataclass(frozen=True)
class Page:
    content: bytes
    extension: str
    width_px: int
    height_px: int


def render(content: bytes, kind: str) -> Iterator[Page]:
    """Raises `calcs.BadInput`, whose place is empty or names the page."""
    reader = {"pdf": pdf.pages, "dxf": dxf.pages}.get(kind, scans.pages)
    return map(_encoded, reader(content))


def _encoded(image: Image.Image) -> Page:
    """PNG keeps lines sharp, but the grain of a scan would make it too slow to load."""
    image.info = {}  # a scanner's colour profile no longer fits the converted pixels
    file, extension = io.BytesIO(), "png"
    image.save(file, "PNG", compress_level=3)
    if file.tell() > LARGEST_PNG_BYTES:
        file, extension = io.BytesIO(), "jpg"
        image.save(file, "JPEG", quality=88)
    return Page(file.getvalue(), extension, *image.size)
