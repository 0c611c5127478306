"""The consultant's texts, and the firm's logo."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from assessments.process.forms import LogoForm, TaskForms, TextsForm
from assessments.process.texts import logo_of, save_texts, set_logo, texts_of
from assessments.projects import files
from assessments.projects.access import CONSULTANTS, ENGINEERS, access_property, require_administrator, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import posted, show_error


def texts(request: HttpRequest, property_id: int) -> HttpResponse:
    user, data = signed_in(request), posted(request)
    prop = access_property(user, property_id, ENGINEERS if data is None else CONSULTANTS)
    stored = texts_of(prop)
    form, tasks = TextsForm(data, initial=vars(stored)), TaskForms(data, initial=stored.maintenance)
    if form.is_valid() and tasks.is_valid():
        changes = {key: form.cleaned_data[key] for key in form.changed_data}
        if tasks.has_changed():
            changes["maintenance"] = [task.cleaned_data for task in tasks if task.cleaned_data.get("action")]
        save_texts(property_id, by=user, **changes)
        messages.success(request, _("The texts are saved. They go into the next report that is made."))
        return redirect("report-texts", prop.pk) if "stay" in request.POST else redirect(prop)
    context = {"property": prop, "form": form, "tasks": tasks}
    return render(request, "process/texts.html", context, status=200 if data is None else 400)


def logo(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    form = LogoForm(request.POST, request.FILES) if request.method == "POST" else LogoForm()
    if "remove" in request.POST:
        set_logo(by=user, content=None)
        return redirect("logo")
    if form.is_valid():
        try:
            set_logo(by=user, content=form.cleaned_data["file"].read(), filename=form.cleaned_data["file"].name)
            return redirect("logo")
        except Invalid as error:
            show_error(form, error)
    context = {"form": form, "has_logo": bool(logo_of(user.organisation_id))}
    return render(request, "process/logo.html", context, status=400 if form.errors else 200)


@require_safe
def logo_image(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    if not (stored := logo_of(user.organisation_id)):
        raise Http404
    return HttpResponse(files.read(stored), content_type="image/png")
