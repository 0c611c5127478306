"""What a drawing may hold, and what is said when it cannot be shown."""

from django.utils.translation import gettext_noop

from calcs import BadInput

SHEET_PX = 5000  # the longer side of a sheet's image
MOST_PAGES = 100
MOST_PIXELS = 150_000_000  # A0 at 300 dpi has 139 million

# A failed job stores its cause in English, to be translated when shown, so these have no fields.
DAMAGED = gettext_noop("The file is damaged or cut short, and cannot be read. Export or scan it again.")
ENCRYPTED = gettext_noop("The PDF is protected by a password. Save a copy without it, and add that.")
TOO_MANY_PAGES = gettext_noop("The file has more than 100 pages. Split it.")
TOO_MANY_PIXELS = gettext_noop("The scan has more than 150 million pixels on a page. Save it at a lower resolution.")
EMPTY = gettext_noop("The DXF has no visible lines in its model space.")


def unreadable(cause: str, page: int | None = None) -> BadInput:
    return BadInput(f"page {page}" if page else "", cause)
