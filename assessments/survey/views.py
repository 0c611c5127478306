from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property, signed_in
from assessments.projects.downloads import download
from assessments.projects.errors import Invalid
from assessments.projects.forms import posted
from assessments.scenarios.inputs import newest_revision
from assessments.survey.access import revision_file, revisions_of
from assessments.survey.forms import LateralForm, UploadForm
from assessments.survey.services import choose_lateral, upload_building


def revisions(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    uploading = request.method == "POST"
    prop = access_property(user, property_id, CONSULTANTS if uploading else ENGINEERS)
    form = UploadForm(request.POST, request.FILES) if uploading else UploadForm()
    fault = None
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            revision = upload_building(prop.pk, by=user, content=file.read(), filename=file.name)
        except Invalid as error:
            fault = error
        else:
            messages.success(request, _("The file is stored as revision %(number)s.") % {"number": revision.number})
            return redirect(prop)
    context = {"property": prop, "revisions": revisions_of(prop), "upload_form": form, "fault": fault}
    return render(request, "survey/revisions.html", context, status=400 if uploading else 200)


def lateral(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, CONSULTANTS)
    form = LateralForm(posted(request), initial=newest_revision(prop).building().lateral.model_dump())
    if form.is_valid():
        try:
            revision = choose_lateral(prop.pk, by=user, choice=form.cleaned_data)
        except Invalid as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, _("The model is that of revision %(number)s.") % {"number": revision.number})
            return redirect(prop)
    return render(request, "survey/lateral.html", {"property": prop, "form": form}, status=400 if form.errors else 200)


@require_safe
def file(request: HttpRequest, property_id: int, number: int) -> HttpResponse:
    return revision_file(signed_in(request), property_id, number)


@require_safe
def example(request: HttpRequest) -> HttpResponse:
    """A complete building file to start from."""
    return download((settings.EXAMPLES_DIR / "box.json").read_bytes(), "application/json", name="box", extension="json")
