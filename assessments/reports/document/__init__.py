"""The report as a PDF, from a building and its result. No database."""

from collections.abc import Mapping
from typing import Any

from django.template.loader import render_to_string
from django.utils import translation

from assessments.reports.document import basis, calculations, figures, findings, inputs, loads
from assessments.reports.document.header import Approval, ReportHeader
from calcs import Building

__all__ = ["Approval", "ReportHeader", "render_html", "render_pdf"]


def render_pdf(
    building: Building,
    result: Mapping[str, Any],
    *,
    language: str,
    header: ReportHeader,
    approval: Approval | None = None,
) -> bytes:
    """`result` must hold the checks' steps. Without an approval the report is a watermarked draft."""
    # WeasyPrint is slow to load and needs Pango, which only the process that prints should have to pay for.
    from assessments.reports.document.printing import print_pdf

    return print_pdf(render_html(building, result, language=language, header=header, approval=approval))


def render_html(
    building: Building,
    result: Mapping[str, Any],
    *,
    language: str,
    header: ReportHeader,
    approval: Approval | None = None,
) -> str:
    scenarios = result["scenarios"]
    with translation.override(language):
        sheets = calculations.sheets(scenarios)
        context = {
            "language": language,
            "header": header,
            "approval": approval,
            "building": building,
            "result": result,
            "verdicts": findings.verdicts(scenarios),
            "comparison": findings.comparison(scenarios),
            "governing": findings.governing(scenarios, sheets),
            "shortfalls": findings.shortfalls(scenarios),
            "utilisations": findings.utilisations(scenarios),
            "unverified": findings.unverified(scenarios),
            "basis": basis.context(building, result),
            "inputs": inputs.tables(building),
            "loads": loads.context(scenarios),
            "figures": figures.by_scenario(building, scenarios),
            "sheets": sheets,
        }
        return render_to_string("report/report.html", context)
