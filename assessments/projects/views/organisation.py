"""The administrator's pages."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from assessments.projects.access import access_member, require_administrator, signed_in
from assessments.projects.errors import Invalid
from assessments.projects.forms import MemberForm, NewMemberForm, posted, show_error
from assessments.projects.services import invitations
from assessments.projects.services import members as services


def members(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    form = NewMemberForm(posted(request))
    if form.is_valid():
        try:
            return password_link(request, services.add_member(by=user, **form.cleaned_data).pk)
        except Invalid as error:
            show_error(form, error)
    context = {"form": form, "members": user.organisation.members.all()}
    return render(request, "projects/members.html", context, status=400 if form.errors else 200)


def member(request: HttpRequest, member_id: int) -> HttpResponse:
    user = signed_in(request)
    shown = access_member(user, member_id)
    initial = {"name": shown.name, "standing": shown.standing, "is_active": shown.is_active}
    form = MemberForm(posted(request), initial=initial)
    if form.is_valid():
        services.change_member(member_id, by=user, **form.cleaned_data)
        messages.success(request, _("Saved."))
        return redirect("members")
    return render(request, "projects/member.html", {"form": form, "member": shown}, status=400 if form.errors else 200)


@require_POST
def password_link(request: HttpRequest, member_id: int) -> HttpResponse:
    sent = invitations.invite(member_id, by=signed_in(request), absolute=request.build_absolute_uri)
    return render(request, "projects/password_link.html", vars(sent))


@require_safe
def roles_overview(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    properties = user.organisation.properties.prefetch_related("roles__user")
    page = Paginator(properties, 50).get_page(request.GET.get("page"))
    return render(request, "projects/roles_overview.html", {"page": page})


@require_safe
def history(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    require_administrator(user)
    events = user.organisation.events.filter(property=None).select_related("by")
    page = Paginator(events, 100).get_page(request.GET.get("page"))
    return render(request, "projects/organisation_history.html", {"page": page})
