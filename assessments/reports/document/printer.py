"""The program that prints: a line of JSON in, a PDF out, with nothing but the assets that it is given within reach.

A worker runs it as a script. It imports nothing of vext, so that it takes no more memory than WeasyPrint needs.
"""

import gc
import json
import os
import re
import sys
import threading
from base64 import b64decode
from collections.abc import Mapping, Sequence
from importlib.resources import files
from pathlib import Path

from weasyprint import CSS, HTML
from weasyprint.urls import URLFetcher, URLFetcherResponse

BASE_URL = "file:///assets/"
PICTURE = re.compile(r"data:(image/(?:svg\+xml|png|jpeg));base64,")


class AssetFetcher(URLFetcher):
    def __init__(self, assets: Mapping[str, Sequence[str]]) -> None:
        """`assets` gives each name's path and content type."""
        # A draft that lost its stylesheet would lose its watermark, so a missing asset stops the printing.
        super().__init__(fail_on_errors=True)
        self.assets = assets

    def fetch(self, url: str, headers: dict[str, str] | None = None) -> URLFetcherResponse:
        if picture := PICTURE.match(url):
            return URLFetcherResponse(url, b64decode(url[picture.end() :]), {"Content-Type": picture[1]})
        name = url.removeprefix(BASE_URL)
        if not url.startswith(BASE_URL) or name not in self.assets:
            raise ValueError(f"{url} is not one of the report's assets")
        path, content_type = self.assets[name]
        return URLFetcherResponse(url, Path(path).read_bytes(), {"Content-Type": content_type})


class _LeanHTML(HTML):
    def _ua_stylesheets(self, forms: bool = False) -> list[CSS]:
        """The default styles less those for footnotes, which the report has none of.

        They match every element, and so cost several styles for each: 200 MB on a large building.
        """
        defaults = files("weasyprint").joinpath("css/html5_ua.css").read_text(encoding="utf-8")
        return [CSS(string=re.sub(r"(?m)^::(foot)?note-.*\}$", "", defaults))]


def write_pdf(html: str, assets: Mapping[str, Sequence[str]]) -> bytes:
    gc.set_threshold(50_000)  # a layout is many objects that all stay alive; sweeping them takes a sixth of the time
    pdf: bytes = _LeanHTML(string=html, base_url=BASE_URL, url_fetcher=AssetFetcher(assets)).write_pdf()
    return pdf


def exit_with_parent() -> None:
    # The pipe closes however the parent ends.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def main() -> None:
    order = json.loads(sys.stdin.buffer.readline())
    threading.Thread(target=exit_with_parent, daemon=True).start()
    sys.stdout.buffer.write(write_pdf(order["html"], order["assets"]))


if __name__ == "__main__":
    main()
