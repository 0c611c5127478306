"""The texts of a DXF: room names and dimensions, in one plain font."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from django.contrib.staticfiles import finders
from PIL import Image, ImageDraw, ImageFont

FONT = "presentation/fonts/SourceSans3-Regular.ttf.woff2"
CAPITAL_PER_EM = 0.66
LEGIBLE_PX = range(5, 400)
LONGEST_TEXT = 500
LARGEST_LABEL_PX = 2_000_000


@dataclass(frozen=True)
class Label:
    text: str
    at: tuple[float, float]
    height: float
    angle_deg: float
    anchor: tuple[float, float]  # where `at` lies in the text's box, from its top left (0, 0) to (1, 1)


def label_of(entity: Any) -> Label:
    text = entity.plain_text()[:LONGEST_TEXT]
    if entity.dxftype() == "MTEXT":
        row, column = divmod(entity.dxf.attachment_point - 1, 3)
        at = entity.dxf.insert
        return Label(text, (at.x, at.y), entity.dxf.char_height, entity.get_rotation(), (column / 2, row / 2))
    alignment, point, _ = entity.get_placement()
    name, at = alignment.name, entity.ocs().to_wcs(point)
    across = 1 if "RIGHT" in name else 0.5 if name.endswith(("CENTER", "MIDDLE")) else 0
    down = 0 if "TOP" in name else 0.5 if "MIDDLE" in name else 1
    return Label(text, (at.x, at.y), entity.dxf.height, entity.dxf.rotation, (across, down))


def write(image: Image.Image, label: Label, at_px: Any, scale: float) -> None:
    size_px = label.height * scale / CAPITAL_PER_EM
    is_on_sheet = 0 <= at_px[0] <= image.width and 0 <= at_px[1] <= image.height
    if not (is_on_sheet and math.isfinite(size_px + label.angle_deg) and round(size_px) in LEGIBLE_PX):
        return
    font = _font(round(size_px))
    left, top, right, bottom = map(round, ImageDraw.Draw(image).textbbox((0, 0), label.text, font))
    width, height = right - left, bottom - top
    if not 0 < width * height < LARGEST_LABEL_PX or width > max(image.size):
        return
    ink = Image.new("L", (width, height))
    ImageDraw.Draw(ink).text((-left, -top), label.text, 255, font)
    ink = ink.rotate(label.angle_deg, Image.Resampling.BILINEAR, expand=True)
    to_centre = complex((0.5 - label.anchor[0]) * width, (0.5 - label.anchor[1]) * height)
    centre = complex(*at_px) + to_centre * 1j ** (-label.angle_deg / 90)
    image.paste(0, (round(centre.real - ink.width / 2), round(centre.imag - ink.height / 2)), ink)


@lru_cache(maxsize=64)
def _font(size_px: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(str(finders.find(FONT)), size_px)
