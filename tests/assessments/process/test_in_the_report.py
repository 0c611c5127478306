"""What the consultant adds beside the model reaches the real PDF."""

import subprocess

from assessments.drawings.services import add_drawing
from assessments.inspections.services import save_finding
from assessments.process.texts import save_texts, set_logo
from assessments.reports.document import render_pdf
from assessments.reports.services import documents, review
from assessments.scenarios.services.runs import start_run
from tests.assessments.files import picture, uploaded
from tests.e2e.browser import text_of


def test_texts_drawings_findings_photos_and_logo_are_printed(prop, revision, people, work, monkeypatch, tmp_path):
    by, plan = people.consultant, [{"action": "Clear the gutters", "where": "Roof", "when": "Yearly"}]
    monkeypatch.setattr(documents, "render_pdf", render_pdf)
    set_logo(by=people.administrator, content=picture(size=(333, 111)), filename="logo.png")
    save_texts(prop.pk, by=by, objectives="One <b>storey</b>", conclusion="Mend it first", maintenance=plan)
    add_drawing(prop.pk, by=by, content=picture(), filename="K-101.png")
    photos = [uploaded(picture("JPEG", (444, 222)), "IMG.jpg")]
    save_finding(prop.pk, None, by=by, element="1/N", kind="crack", severity="severe", text="Stepped", photos=photos)
    run = start_run(prop.pk, by=by)
    work()
    report = review.order_report(run.pk, by=by, language="en")
    save_texts(prop.pk, by=by, conclusion="Written afterwards")
    work()

    pdf = tmp_path / "draft.pdf"
    pdf.write_bytes(review.open_draft(report.pk, by=by)[1])
    text = text_of(pdf)
    expected = ["One <b>storey</b>", "Mend it first", "Clear the gutters", "K-101", "Stepped", "Follow up finding F1"]
    assert [each for each in expected if each not in text] == []
    assert "Written afterwards" not in text
    images = subprocess.run(["pdfimages", "-list", pdf], capture_output=True, text=True, check=True).stdout
    assert {"333", "444"} <= {line.split()[3] for line in images.splitlines()[2:]}
