"""The pages of a TIFF, JPEG or PNG."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from PIL import ExifTags, Image, ImageOps, ImageSequence

from assessments.drawings.rendering import limits
from assessments.projects.pictures import require_whole_images
from calcs import BadInput

IS_PREVIEW = 1  # a bit of a TIFF page's NewSubfileType
TURNED_A_QUARTER = (5, 6, 7, 8)  # EXIF orientations
MOST_STRETCH = 4


def pages(content: bytes) -> Iterator[Image.Image]:
    require_whole_images()
    with _reading():
        file = Image.open(io.BytesIO(content), formats=["TIFF", "JPEG", "PNG"])
        frames = _frames(file)
    if len(frames) > limits.MOST_PAGES:
        raise limits.unreadable(limits.TOO_MANY_PAGES)
    for number, frame in enumerate(frames, 1):
        with _reading(number if len(frames) > 1 else None):
            file.seek(frame)
            image = _sheet(file)
        yield image


@contextmanager
def _reading(page: int | None = None) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # Pillow warns at a size below our own limit
            yield
    except BadInput:
        raise
    except Image.DecompressionBombError as error:
        raise limits.unreadable(limits.TOO_MANY_PIXELS, page) from error
    except Exception as error:  # its decoders raise errors of every kind
        raise limits.unreadable(limits.DAMAGED, page) from error


def _frames(file: Image.Image) -> list[int]:
    if file.format != "TIFF":
        return [0]
    frames = enumerate(islice(ImageSequence.Iterator(file), 2 * limits.MOST_PAGES + 1))
    return [i for i, frame in frames if not i or not frame.getexif().get(ExifTags.Base.NewSubfileType, 0) & IS_PREVIEW]


def _sheet(image: Image.Image) -> Image.Image:
    if image.width * image.height > limits.MOST_PIXELS:
        raise Image.DecompressionBombError
    stretch = _pixel_height(image)
    ImageOps.exif_transpose(image, in_place=True)
    width, height = image.width * max(1, 1 / stretch), image.height * max(1, stretch)
    scale = min(1, limits.SHEET_PX / max(width, height))
    size = max(1, round(width * scale)), max(1, round(height * scale))
    return _on_paper(image).resize(size, Image.Resampling.HAMMING)


def _pixel_height(image: Image.Image) -> float:
    """Over its width, once upright. Some scanners have another resolution along the feed than across it."""
    across, down = map(float, image.info.get("dpi", (1, 1)))
    if not (across > 0 and down > 0 and 1 / MOST_STRETCH <= across / down <= MOST_STRETCH):
        return 1
    return down / across if image.getexif().get(ExifTags.Base.Orientation) in TURNED_A_QUARTER else across / down


def _on_paper(image: Image.Image) -> Image.Image:
    """In 8-bit grey or RGB, with white behind what is transparent."""
    if image.mode[0] in "IF":
        # A plain conversion clips at 255, and many scanners fill only 12 of the 16 bits.
        deep = image.convert("F")
        brightest = float(deep.getextrema()[1]) or 1  # type: ignore[arg-type]
        return deep.point(lambda value: value * (255 / brightest) + 0.5).convert("L")
    if image.has_transparency_data:
        paper, ink = Image.new("RGB", image.size, "white"), image.convert("RGBA")
        paper.paste(ink, mask=ink)
        return paper
    return image if image.mode in ("L", "RGB") else image.convert("L" if image.mode == "1" else "RGB")
