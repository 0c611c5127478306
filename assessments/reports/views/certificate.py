"""The administrator's page for the organisation's certificate."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from assessments.projects.access import require_administrator, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import show_error
from assessments.reports.forms import CertificateForm
from assessments.reports.services.certificates import upload_certificate


def certificate(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    form = CertificateForm(request.POST, request.FILES) if request.method == "POST" else CertificateForm()
    if form.is_valid():
        given = form.cleaned_data
        try:
            upload_certificate(by=user, pkcs12=given["file"].read(), passphrase=given["passphrase"].encode())
        except Invalid as error:
            show_error(form, error)
        else:
            messages.success(request, _("Reports approved from now on are sealed with this certificate."))
            return redirect("certificate")
    context = {"form": form, "certificates": user.organisation.certificates.all()}
    return render(request, "reports/certificate.html", context, status=400 if form.errors else 200)
