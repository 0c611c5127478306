"""From HTML to PDF, with nothing but the report's own assets within reach."""

import re
from importlib.resources import files
from pathlib import Path

from django.contrib.staticfiles import finders
from weasyprint import CSS, HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

BASE_URL = "file:///assets/"
ASSETS = {
    "report/report.css": "text/css",
    "presentation/presentation.css": "text/css",
    "presentation/root.svg": "image/svg+xml",
    "presentation/fonts/SourceSans3-Regular.ttf.woff2": "font/woff2",
    "presentation/fonts/SourceSans3-It.ttf.woff2": "font/woff2",
    "presentation/fonts/SourceSans3-Semibold.ttf.woff2": "font/woff2",
}


class AssetFetcher(URLFetcher):
    def __init__(self) -> None:
        # A draft that lost its stylesheet would lose its watermark, so a missing asset stops the printing.
        super().__init__(fail_on_errors=True)

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> URLFetcherResponse:
        name = url.removeprefix(BASE_URL)
        if not url.startswith(BASE_URL) or name not in ASSETS:
            raise ValueError(f"{url} is not one of the report's assets")
        path = finders.find(name)
        if not isinstance(path, str):
            raise FileNotFoundError(f"the static file {name} is missing")
        return URLFetcherResponse(url, Path(path).read_bytes(), {"Content-Type": ASSETS[name]})


class _LeanHTML(HTML):
    def _ua_stylesheets(self, forms: bool = False) -> list[CSS]:
        """The default styles less those for footnotes, which the report has none of.

        They match every element, and so cost several styles for each: 200 MB on a large building.
        """
        defaults = files("weasyprint").joinpath("css/html5_ua.css").read_text(encoding="utf-8")
        return [CSS(string=re.sub(r"(?m)^::(foot)?note-.*\}$", "", defaults))]


def print_pdf(html: str) -> bytes:
    pdf: bytes = _LeanHTML(string=html, base_url=BASE_URL, url_fetcher=AssetFetcher()).write_pdf()
    return pdf
