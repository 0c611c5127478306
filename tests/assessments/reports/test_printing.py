import json
import subprocess
import sys

import pytest

from assessments.reports.document import printer, printing


def test_only_the_reports_own_assets_are_read(tmp_path):
    other = tmp_path / "other.css"
    other.write_text("p { color: red }")
    fetcher = printer.AssetFetcher(printing.find_assets())
    assert b"watermark" in fetcher.fetch(printer.BASE_URL + "report/report.css").read()
    for url in (other.as_uri(), f"{printer.BASE_URL}..{other}", f"{printer.BASE_URL}presentation/fonts/LICENSE.md"):
        with pytest.raises(ValueError, match="not one of the report's assets"):
            fetcher.fetch(url)


def test_a_missing_stylesheet_stops_the_printing(monkeypatch):
    monkeypatch.setattr(printing.finders, "find", lambda name: None)
    with pytest.raises(FileNotFoundError):
        printing.print_pdf("<p>Text</p>")


def test_a_stylesheet_that_cannot_be_read_stops_the_printing():
    with pytest.raises(printing.PrintingFailed):
        printing.print_pdf('<link rel="stylesheet" href="other.css"><p>Text</p>')


def test_a_printer_that_dies_halfway_gives_no_pdf(monkeypatch, tmp_path):
    dying = tmp_path / "dying.py"
    dying.write_text("print('%PDF-1.7'); raise SystemExit(9)")
    monkeypatch.setattr(printing, "PRINTER", dying)
    with pytest.raises(printing.PrintingFailed, match="status 9"):
        printing.print_pdf("text " * 100_000)


def test_the_caller_never_loads_weasyprint(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setitem(sys.modules, printer.__name__, None)
    assert printing.print_pdf("<p>Våning</p>").startswith(b"%PDF-")


def test_the_printer_ends_with_its_parent():
    order = json.dumps({"html": "<p>Text</p>" * 20_000, "assets": {}}) + "\n"
    done = subprocess.run([sys.executable, "-P", printing.PRINTER], input=order, capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (1, "", "")
