"""A report's PDFs, and the public half of the certificate that sealed it."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404

from assessments.projects.downloads import download
from assessments.projects.models import User
from assessments.reports.access import access_report
from assessments.reports.files import read_pdf
from assessments.reports.models import Seal
from assessments.reports.services.review import open_draft


def draft_pdf(user: User, report_id: int) -> HttpResponse:
    report, pdf = open_draft(report_id, by=user)
    name = f"{report.header['property_name']} {report.number} {'utkast' if report.language == 'sv' else 'draft'}"
    return download(pdf, "application/pdf", name=name, extension="pdf")


def sealed_pdf(user: User, report_id: int) -> HttpResponse:
    report = access_report(user, report_id)
    pdf = read_pdf(get_object_or_404(Seal, report=report).sha256)
    return download(pdf, "application/pdf", name=f"{report.header['property_name']} {report.number}", extension="pdf")


def certificate_pem(user: User, report_id: int) -> HttpResponse:
    certificate = get_object_or_404(Seal, report=access_report(user, report_id)).certificate
    return download(certificate.pem.encode(), "application/x-pem-file", name=certificate.subject, extension="pem")
