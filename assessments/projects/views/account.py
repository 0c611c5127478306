"""Signing in, and the user's own settings."""

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django.views.i18n import set_language

from assessments.projects.access import signed_in
from assessments.projects.forms import LanguageForm, TokenForm
from assessments.projects.services import account as services


def _page(request: HttpRequest, status: int = 200, **context: object) -> HttpResponse:
    user = signed_in(request)
    password_form = PasswordChangeForm(user)
    password_form.fields["old_password"].widget.attrs.pop("autofocus")
    blank = {"password_form": password_form, "token_form": TokenForm(), "tokens": user.tokens.all()}
    return render(request, "projects/account.html", blank | context, status=status)


@require_safe
def account(request: HttpRequest) -> HttpResponse:
    return _page(request)


@require_POST
def change_password(request: HttpRequest) -> HttpResponse:
    form = PasswordChangeForm(signed_in(request), request.POST)
    if not form.is_valid():
        return _page(request, 400, password_form=form)
    update_session_auth_hash(request, form.save())
    messages.success(request, _("Your password has been changed."))
    return redirect("account")


@require_POST
def create_token(request: HttpRequest) -> HttpResponse:
    form = TokenForm(request.POST)
    if not form.is_valid():
        return _page(request, 400, token_form=form)
    _token, secret = services.create_token(by=signed_in(request), **form.cleaned_data)
    return _page(request, secret=secret)


@require_POST
def revoke_token(request: HttpRequest, token_id: int) -> HttpResponse:
    services.revoke_token(token_id, by=signed_in(request))
    messages.success(request, _("The token has been revoked."))
    return redirect("account")


@login_not_required
@require_POST
def choose_language(request: HttpRequest) -> HttpResponse:
    form = LanguageForm(request.POST)
    if form.is_valid() and request.user.is_authenticated:
        services.choose_language(signed_in(request), form.cleaned_data["language"])
    return set_language(request)
