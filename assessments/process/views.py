"""Comments on checks, and what has changed since a reviewer last looked."""

from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from assessments.process import services
from assessments.process.changes import changes_for, newest_result
from assessments.process.forms import CommentForm, SeenForm
from assessments.process.models import address_of
from assessments.process.threads import thread_list
from assessments.projects.access import ENGINEERS, REVIEWERS, access_property, signed_in
from assessments.projects.errors import Invalid
from assessments.scenarios.access import access_finished_run

ROWS_A_PAGE = 100


@require_safe
def comments(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ENGINEERS)
    run = newest_result(prop)
    return render(request, "process/comments.html", {"property": prop, "run": run, **thread_list(run)})


@require_POST
def comment(request: HttpRequest, run_id: int) -> HttpResponse:
    run = access_finished_run(signed_in(request), run_id)
    form = CommentForm(request.POST)
    if form.is_valid():
        try:
            thread = services.comment(run_id, by=signed_in(request), **form.cleaned_data)
            return redirect(address_of(run.outcomes.get(key=form.cleaned_data["scenario"]), thread.place()) + "#thread")
        except Invalid as error:
            form.add_error(None, error.cause)
    # On a page of its own, so that a long comment is not lost.
    return render(request, "process/comment.html", {"property": run.property, "run": run, "form": form}, status=400)


@require_POST
def resolve(request: HttpRequest, thread_id: int) -> HttpResponse:
    thread = services.resolve(thread_id, by=signed_in(request))
    back = request.POST.get("next", "")
    if back.startswith("/") and url_has_allowed_host_and_scheme(back, None):
        return redirect(back)
    return redirect("comments", thread.property_id)


@require_http_methods(["GET", "HEAD", "POST"])
def changes(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, REVIEWERS)
    if request.method == "POST":
        form = SeenForm(request.POST)
        if not form.is_valid():
            raise BadRequest
        services.mark_as_seen(property_id, by=user, **form.cleaned_data)
        return redirect(prop)
    found = changes_for(prop, user)
    page = Paginator(found.checks if found else [], ROWS_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "process/changes.html", {"property": prop, "changes": found, "page": page})
