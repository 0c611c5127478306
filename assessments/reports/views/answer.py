"""The owner's page: the approved result in plain words."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from assessments.projects.access import ANYONE, access_property, signed_in
from assessments.reports.access import sealed_reports_of
from assessments.scenarios.results import basis_of


@require_safe
def answer(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ANYONE)
    context: dict[str, object] = {"property": prop}
    if sealed := list(sealed_reports_of(prop)):
        context |= {"report": sealed[0], "others": sealed[1:], "basis": basis_of(sealed[0].run)}
    return render(request, "reports/answer.html", context)
