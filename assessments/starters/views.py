from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from assessments.projects.access import CONSULTANTS, access_property, signed_in
from assessments.projects.errors import Invalid, Refused
from assessments.projects.forms import posted, show_error
from assessments.starters.forms import TypeForm, described_types
from assessments.starters.services import start_from_type


def start(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, CONSULTANTS)
    form = TypeForm(posted(request))
    if form.is_valid():
        try:
            return redirect(start_from_type(property_id, by=user, **form.cleaned_data))
        except Invalid as error:
            show_error(form, error)
        except Refused as error:
            form.add_error(None, str(error))
    context = {"property": prop, "form": form, "types": described_types(), "has_model": prop.revisions.exists()}
    return render(request, "starters/start.html", context, status=400 if form.errors else 200)
