"""Creating a property, and its name, roles and history."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from assessments.projects.access import (
    CONSULTANTS,
    ENGINEERS,
    access_property,
    access_roles,
    require_staff,
    signed_in,
)
from assessments.projects.forms import PropertyForm, RolesForm, posted
from assessments.projects.services import properties as services


def create(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_staff(user)
    form = PropertyForm(posted(request))
    if form.is_valid():
        return redirect(services.create_property(by=user, **form.cleaned_data))
    return render(request, "projects/property_form.html", {"form": form}, status=400 if form.errors else 200)


def change(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, CONSULTANTS)
    form = PropertyForm(posted(request), initial={"name": prop.name, "address": prop.address})
    if form.is_valid():
        return redirect(services.change_property(property_id, by=user, **form.cleaned_data))
    context = {"form": form, "property": prop}
    return render(request, "projects/property_form.html", context, status=400 if form.errors else 200)


def roles(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_roles(user, property_id)
    form = RolesForm(posted(request), prop)
    if form.is_valid():
        with transaction.atomic():
            for member_id, chosen in form.changes().items():
                services.set_roles(prop.pk, by=user, member_id=member_id, roles=chosen)
        messages.success(request, _("The roles have been saved."))
        return redirect("property-roles", prop.pk)
    if form.errors:
        raise BadRequest
    return render(request, "projects/roles.html", {"property": prop, "form": form})


@require_safe
def history(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ENGINEERS)
    page = Paginator(prop.events.select_related("by"), 100).get_page(request.GET.get("page"))
    return render(request, "projects/history.html", {"property": prop, "page": page})
