from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from assessments.editor.services import draft_document
from assessments.inspections import services
from assessments.inspections.forms import FindingForm, ResolutionForm
from assessments.inspections.inputs import known_names
from assessments.inspections.models import Finding
from assessments.presentation.drawings.sketch import sketch_svg
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import show_error


def _plans(document: dict[str, Any], findings: list[Finding]) -> list[tuple[str, str]]:
    def pins(storey: str) -> list[Any]:
        return [pin for finding in findings if finding.storey == storey and (pin := finding.pin())]

    return [(str(s.get("id")), sketch_svg(s, pins=pins(str(s.get("id"))))) for s in document["storeys"]]


@require_safe
def inspections(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ENGINEERS)
    findings, newest = list(prop.findings.prefetch_related("photos")), prop.revisions.first()
    pinned = {finding.storey for finding in findings}
    context = {
        "property": prop,
        "findings": sorted(findings, key=lambda finding: bool(finding.resolution)),
        "known": known_names(newest.document()) if newest else None,
        "plans": [plan for plan in _plans(draft_document(prop), findings) if plan[0] in pinned],
    }
    return render(request, "inspections/inspections.html", context)


def finding(request: HttpRequest, property_id: int, finding_id: int | None = None) -> HttpResponse:
    user, saving = signed_in(request), request.method == "POST"
    prop = access_property(user, property_id, CONSULTANTS if saving or finding_id is None else ENGINEERS)
    shown = None if finding_id is None else services.access_finding(user, property_id, finding_id, ENGINEERS)
    document = draft_document(prop)
    form = FindingForm(*((request.POST, request.FILES) if saving else ()), document=document, finding=shown)
    if form.is_valid():
        try:
            saved = services.save_finding(property_id, finding_id, by=user, **form.cleaned_data)
        except Invalid as error:
            show_error(form, error)
        else:
            messages.success(request, _("Finding %(id)s is saved.") % {"id": saved})
            response = redirect("new-finding" if "another" in request.POST else "inspections", property_id)
            # The page's script goes there itself: a redirect that it followed would use up the message.
            response.status_code = 201 if request.headers.get("X-Requested-With") else response.status_code
            return response
    context = {
        "property": prop,
        "finding": shown,
        "form": form,
        "resolution_form": ResolutionForm(),
        "plans": _plans(document, [each for each in prop.findings.all() if each != shown]),
        "lost_photos": bool(request.FILES),
    }
    return render(request, "inspections/finding.html", context, status=400 if saving else 200)


@require_POST
def resolve(request: HttpRequest, property_id: int, finding_id: int) -> HttpResponse:
    user, form = signed_in(request), ResolutionForm(request.POST)
    services.access_finding(user, property_id, finding_id, CONSULTANTS)
    if not (form.is_valid() or "reopen" in request.POST):
        raise BadRequest
    services.resolve_finding(property_id, finding_id, by=user, resolution=form.cleaned_data.get("resolution", ""))
    return redirect("inspections", property_id)


@require_safe
def photo(request: HttpRequest, property_id: int, photo_id: int) -> HttpResponse:
    return services.photo_file(signed_in(request), property_id, photo_id)
