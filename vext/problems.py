"""What a person or a program is told when a request cannot be met."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _


def problem(request: HttpRequest, status: int, title: str, detail: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": detail}, status=status)
    came_from = request.headers.get("Referer", "")
    back = came_from if url_has_allowed_host_and_scheme(came_from, {request.get_host()}) else ""
    return render(request, "problem.html", {"title": title, "detail": detail, "back": back}, status=status)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return problem(request, 403, _("Not allowed"), str(exception) or _("Your role does not allow this."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return problem(request, 404, _("Not found"), _("There is nothing at this address, or it is not yours to see."))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return problem(request, 403, _("Nothing was changed"), _("The form has expired. Reload its page and try again."))


def locked_out(request: HttpRequest, *_ignored: object) -> HttpResponse:
    return problem(request, 429, _("Too many attempts"), _("Sign-in is paused. Try again in 15 minutes."))
