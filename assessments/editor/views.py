import json

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from assessments.drawings.services import underlays
from assessments.editor import services
from assessments.editor.api import DraftSerializer
from assessments.editor.schema import form_schema
from assessments.presentation.labels import engine_text
from assessments.projects.access import ENGINEERS, access_property, signed_in
from assessments.projects.downloads import download


@require_safe
def editor(request: HttpRequest, property_id: int) -> HttpResponse:
    user = signed_in(request)
    prop = access_property(user, property_id, ENGINEERS)
    draft = services.open_draft(property_id, by=user)
    given = {
        "draft": DraftSerializer(draft).data,
        "schema": form_schema(),
        "readOnly": not prop.may_edit,
        "url": reverse("api:draft", args=[prop.pk]),
        "storageKey": f"vext-draft:{user.pk}:{prop.pk}:{prop.created_at.timestamp()}:",
        **underlays(prop),
    }
    notes = [engine_text(note) for note in draft.notes]
    return render(request, "editor/editor.html", {"property": prop, "given": given, "notes": notes})


@require_safe
def file(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ENGINEERS)
    content = json.dumps(services.draft_document(prop), ensure_ascii=False, indent=1).encode()
    return download(content, "application/json", name=f"{prop.name} draft", extension="json")


@require_POST
def take_back(request: HttpRequest, property_id: int, set_aside_id: int) -> HttpResponse:
    services.take_back(property_id, set_aside_id, by=signed_in(request))
    return redirect("editor", property_id)
