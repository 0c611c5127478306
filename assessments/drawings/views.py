from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from assessments.drawings import services
from assessments.drawings.access import access_sheet, drawings_of, original_file, sheet_image
from assessments.drawings.forms import DrawingForm, SheetForm
from assessments.drawings.references import elements_by_drawing, storey_ids
from assessments.editor.services import draft_document
from assessments.jobs import pulse
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import posted, show_error


def drawings(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    adding = request.method == "POST"
    prop = access_property(user, property_id, CONSULTANTS if adding else ENGINEERS)
    form = DrawingForm(request.POST, request.FILES) if adding else DrawingForm()
    if form.is_valid():
        title_block = dict(form.cleaned_data)
        file = title_block.pop("file")
        try:
            services.add_drawing(prop.pk, by=user, content=file.read(), filename=file.name, **title_block)
        except Invalid as error:
            show_error(form, error)
        else:
            return redirect("drawings", prop.pk)
    listed = list(drawings_of(prop))
    pending = any(drawing.job.pending for drawing in listed)
    context = {"property": prop, "form": form, "drawings": listed, "pending": pending}
    context["references"] = services.references(prop, draft_document(prop))
    context["no_worker"] = pending and not pulse.worker_is_up()
    return render(request, "drawings/register.html", context, status=400 if adding else 200)


def sheet(request: HttpRequest, property_id: int, sheet_id: int) -> HttpResponse:
    user = signed_in(request)
    shown = access_sheet(user, property_id, sheet_id, CONSULTANTS if request.method == "POST" else ENGINEERS)
    prop = shown.drawing.property
    draft = draft_document(prop)
    form = SheetForm(posted(request), sheet=shown, storey_ids=storey_ids(draft))
    if form.is_valid():
        try:
            saved = services.change_sheet(prop.pk, sheet_id, by=user, changes=form.changes())
        except Invalid as error:
            show_error(form, error)
        else:
            if saved.placement and saved.storeys:
                message = _("%(number)s is saved, and lies under the plan in the editor.")
            else:
                message = _("%(number)s is saved. To lie under the plan, it needs a scale and a storey.")
            messages.success(request, message % {"number": saved.number})
            return redirect("drawings", prop.pk)
    context = {"property": prop, "sheet": shown, "form": form, "elements": elements_by_drawing(draft).get(shown.number)}
    return render(request, "drawings/sheet.html", context, status=400 if form.errors else 200)


@require_POST
def remove(request: HttpRequest, property_id: int, drawing_id: int) -> HttpResponse:
    services.remove_drawing(property_id, drawing_id, by=signed_in(request))
    return redirect("drawings", property_id)


@require_safe
def file(request: HttpRequest, property_id: int, drawing_id: int) -> HttpResponse:
    return original_file(signed_in(request), property_id, drawing_id)


@require_safe
def image(request: HttpRequest, property_id: int, sheet_id: int) -> HttpResponse:
    return sheet_image(request, signed_in(request), property_id, sheet_id)
