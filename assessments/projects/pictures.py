"""Photos and logos. Each is decoded and saved anew, so that only its pixels are kept, and no position or script."""

import io
import warnings

from django.utils.translation import gettext as _
from PIL import Image, ImageFile, ImageOps

from assessments.projects.errors import Invalid
from assessments.projects.files import store

MOST_PIXELS = 110_000_000


def require_whole_images() -> None:
    """Call before decoding. Importing WeasyPrint makes Pillow fill in whatever a file lacks, in the whole process."""
    ImageFile.LOAD_TRUNCATED_IMAGES = False


def store_picture(content: bytes, *, place: str, name: str, side_px: int, extension: str) -> str:
    """Upright, and at most `side_px` across. `place` and `name` are for the error."""
    require_whole_images()
    try:
        with warnings.catch_warnings(action="ignore"):  # Pillow warns at a size below our own limit
            image = Image.open(io.BytesIO(content), formats=["JPEG", "PNG", "WEBP"])
            if image.width * image.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            image.thumbnail((side_px, side_px))
            ink = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise Invalid(place, _("%(name)s has more than 110 million pixels.") % {"name": name}) from error
    except Exception as error:  # its decoders raise errors of every kind
        raise Invalid(place, _("%(name)s is not a whole JPEG, PNG or WebP picture.") % {"name": name}) from error
    paper, file = Image.new("RGB", ink.size, "white"), io.BytesIO()
    paper.paste(ink, mask=ink)
    paper.save(file, "JPEG" if extension == "jpg" else "PNG", quality=82)
    return store("pictures", file.getvalue(), extension)
