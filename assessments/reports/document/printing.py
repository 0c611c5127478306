"""From HTML to PDF, in a child process: Python does not give back the memory that WeasyPrint takes."""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from django.contrib.staticfiles import finders

PRINTER = Path(__file__).with_name("printer.py")
ASSETS = {
    "report/report.css": "text/css",
    "presentation/presentation.css": "text/css",
    "presentation/root.svg": "image/svg+xml",
    "presentation/fonts/SourceSans3-Regular.ttf.woff2": "font/woff2",
    "presentation/fonts/SourceSans3-It.ttf.woff2": "font/woff2",
    "presentation/fonts/SourceSans3-Semibold.ttf.woff2": "font/woff2",
}


class PrintingFailed(RuntimeError):
    """The printer's own account of it is on standard error."""


def find_assets() -> dict[str, tuple[str, str]]:
    """Each asset's path and content type."""
    found = {}
    for name, content_type in ASSETS.items():
        path = finders.find(name)
        if not isinstance(path, str):
            raise FileNotFoundError(f"the static file {name} is missing")
        found[name] = path, content_type
    return found


def print_pdf(html: str) -> bytes:
    order = json.dumps({"html": html, "assets": find_assets()}).encode() + b"\n"
    # In a session of its own, so that Ctrl-C interrupts the job rather than fails it. It ends when its input closes.
    printer = subprocess.Popen(
        [sys.executable, "-P", PRINTER], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
    )
    assert printer.stdin and printer.stdout
    try:
        with suppress(BrokenPipeError):  # its exit status tells
            printer.stdin.write(order)
            printer.stdin.flush()
        pdf = printer.stdout.read()
        printer.wait()
    finally:
        printer.kill()
        printer.communicate()
    if printer.returncode:
        raise PrintingFailed(f"the printer ended with status {printer.returncode}")
    return pdf
