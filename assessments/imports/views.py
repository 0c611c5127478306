from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from assessments.imports import services
from assessments.imports.forms import ImportForm, OptionsForm
from assessments.jobs.errors import cause_of
from assessments.jobs.progress import progress
from assessments.presentation.drawings.sketch import sketch_svg
from assessments.projects.access import CONSULTANTS, access_property, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import posted

RECENT = 20


def imports(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, CONSULTANTS)
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            return redirect(services.start_import(property_id, by=user, content=file.read(), filename=file.name))
        except Invalid as error:
            form.add_error("file", f"{file.name}: {error.cause}")
    earlier = prop.imports.select_related("job", "created_by").defer("packed")[:RECENT]
    context = {"property": prop, "form": form, "imports": earlier}
    return render(request, "imports/imports.html", context, status=400 if form.errors else 200)


def preview(request: HttpRequest, property_id: int, import_id: int) -> HttpResponse:
    user = signed_in(request)
    found = services.access_import(user, property_id, import_id)
    if request.GET.get("poll"):
        return progress(request, found.job)
    result = found.result()
    form = OptionsForm(posted(request), result, found.options) if result and found.kind == "dxf" else None
    if form and form.is_valid():
        return redirect(services.read_again(property_id, import_id, by=user, **form.cleaned_data))
    context = {
        "property": found.property,
        "import": found,
        "job": found.job,
        "cause": cause_of(found.job),
        "form": form,
    }
    if result and found.job.done:
        plans = map(sketch_svg, result.document["storeys"])
        context |= {"result": result, "storeys": list(zip(result.counts(), plans, strict=True))}
    return render(request, "imports/preview.html", context, status=400 if form and form.errors else 200)


@require_POST
def accept(request: HttpRequest, property_id: int, import_id: int) -> HttpResponse:
    services.accept_import(property_id, import_id, by=signed_in(request), on_top="on_top" in request.POST)
    return redirect("editor", property_id)
