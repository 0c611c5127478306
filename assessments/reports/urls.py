from django.urls import path

from assessments.reports import api as endpoints
from assessments.reports.views import answer, certificate, review

pages = [
    path("organisation/certificate/", certificate.certificate, name="certificate"),
    path("properties/<int:property_id>/answer/", answer.answer, name="answer"),
    path("properties/<int:property_id>/reports/", review.reports, name="reports"),
    path("runs/<int:run_id>/reports/", review.order, name="order-report"),
    path("reports/<int:report_id>/", review.report, name="report"),
    path("reports/<int:report_id>/submit/", review.submit, name="submit-report"),
    path("reports/<int:report_id>/return/", review.send_back, name="return-report"),
    path("reports/<int:report_id>/approve/", review.approve, name="approve-report"),
    path("reports/<int:report_id>/retry/", review.retry, name="retry-report"),
    path("reports/<int:report_id>/draft/", review.draft_pdf, name="draft-pdf"),
    path("reports/<int:report_id>/pdf/", review.sealed_pdf, name="sealed-pdf"),
    path("reports/<int:report_id>/certificate/", review.certificate_pem, name="report-certificate"),
]
api = [
    path("properties/<int:property_id>/reports/", endpoints.Reports.as_view(), name="reports"),
    path("runs/<int:run_id>/reports/", endpoints.Order.as_view(), name="order-report"),
    path("reports/<int:report_id>/", endpoints.ReportDetail.as_view(), name="report"),
    path("reports/<int:report_id>/steps/", endpoints.Steps.as_view(), name="report-steps"),
    path("reports/<int:report_id>/submit/", endpoints.Submit.as_view(), name="submit-report"),
    path("reports/<int:report_id>/return/", endpoints.Return.as_view(), name="return-report"),
    path("reports/<int:report_id>/approve/", endpoints.Approve.as_view(), name="approve-report"),
    path("reports/<int:report_id>/retry/", endpoints.Retry.as_view(), name="retry-report"),
    path("reports/<int:report_id>/draft/", endpoints.DraftPdf.as_view(), name="draft-pdf"),
    path("reports/<int:report_id>/pdf/", endpoints.SealedPdf.as_view(), name="sealed-pdf"),
    path("reports/<int:report_id>/certificate/", endpoints.CertificatePem.as_view(), name="report-certificate"),
]
