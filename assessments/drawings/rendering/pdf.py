"""The pages of a PDF."""

from collections.abc import Iterator
from contextlib import closing

import pypdfium2
from PIL import Image

from assessments.drawings.rendering import limits

FINEST_PX_PER_POINT = 300 / 72


def pages(content: bytes) -> Iterator[Image.Image]:
    try:
        document = pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)
        raise limits.unreadable(limits.ENCRYPTED if is_locked else limits.DAMAGED) from error
    with closing(document):
        if len(document) > limits.MOST_PAGES:
            raise limits.unreadable(limits.TOO_MANY_PAGES)
        for index in range(len(document)):
            try:
                with closing(document[index]) as page:
                    # Half a pixel short, since the size is rounded up.
                    scale = min(FINEST_PX_PER_POINT, (limits.SHEET_PX - 0.5) / max(page.get_size()))
                    image = page.render(scale=scale).to_pil().convert("RGB")
            except (pypdfium2.PdfiumError, ValueError, ZeroDivisionError) as error:
                raise limits.unreadable(limits.DAMAGED, index + 1) from error
            yield image
