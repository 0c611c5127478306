"""API: reports and their review."""

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.projects.access import ANYONE, ENGINEERS, access_property
from assessments.projects.api_base import Endpoint
from assessments.reports import downloads, serializers
from assessments.reports.access import access_report, reports_of
from assessments.reports.serializers import ReportSerializer
from assessments.reports.services import review

PDF = {(200, "application/pdf"): OpenApiTypes.BINARY}


class ReportEndpoint(Endpoint):
    serializer_class = ReportSerializer


class Reports(ReportEndpoint):
    @extend_schema(responses=ReportSerializer(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """The property's reports. An owner gets the sealed ones only."""
        return self.many(reports_of(access_property(self.user, property_id, ANYONE)))


class Order(ReportEndpoint):
    @extend_schema(request=serializers.OrderSerializer, responses={202: ReportSerializer})
    def post(self, request: Request, run_id: int) -> Response:
        """Order a draft report of a run. Poll it until `stage` is `draft`."""
        return self.one(review.order_report(run_id, by=self.user, **self.valid(serializers.OrderSerializer)), 202)


class ReportDetail(ReportEndpoint):
    def get(self, request: Request, report_id: int) -> Response:
        """A report's stage, verdicts and seal."""
        return self.one(access_report(self.user, report_id))


class Steps(Endpoint):
    serializer_class = serializers.ReviewStepSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, report_id: int) -> Response:
        """The review so far, with its comments."""
        return self.many(access_report(self.user, report_id, ENGINEERS).steps.select_related("by"))


class Submit(ReportEndpoint):
    @extend_schema(request=serializers.CommentSerializer)
    def post(self, request: Request, report_id: int) -> Response:
        """Submit a draft for review."""
        return self.one(review.submit_report(report_id, by=self.user, **self.valid(serializers.CommentSerializer)))


class Return(ReportEndpoint):
    @extend_schema(request=serializers.CommentSerializer)
    def post(self, request: Request, report_id: int) -> Response:
        """Return a report to the consultant. The comment is required."""
        return self.one(review.return_report(report_id, by=self.user, **self.valid(serializers.CommentSerializer)))


class Approve(ReportEndpoint):
    @extend_schema(request=serializers.ApprovalSerializer)
    def post(self, request: Request, report_id: int) -> Response:
        """Approve the draft that you have fetched. Poll the report until `stage` is `sealed`."""
        return self.one(review.approve_report(report_id, by=self.user, **self.valid(serializers.ApprovalSerializer)))


class Retry(ReportEndpoint):
    @extend_schema(request=None)
    def post(self, request: Request, report_id: int) -> Response:
        """Try again after writing or sealing has failed."""
        return self.one(review.retry_report(report_id, by=self.user))


class DraftPdf(Endpoint):
    http_method_names = ["get"]  # not HEAD, which would count as having opened it

    @extend_schema(responses=PDF)
    def get(self, request: Request, report_id: int) -> HttpResponse:
        """The watermarked draft."""
        return downloads.draft_pdf(self.user, report_id)


class SealedPdf(Endpoint):
    @extend_schema(responses=PDF)
    def get(self, request: Request, report_id: int) -> HttpResponse:
        """The approved, sealed report."""
        return downloads.sealed_pdf(self.user, report_id)


class CertificatePem(Endpoint):
    @extend_schema(responses={(200, "application/x-pem-file"): OpenApiTypes.STR})
    def get(self, request: Request, report_id: int) -> HttpResponse:
        """The certificate that sealed the report, for `vext verify --trust`."""
        return downloads.certificate_pem(self.user, report_id)
