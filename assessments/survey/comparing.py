"""Two revisions, or a revision and the draft, side by side."""

from typing import Any

from django.http import Http404
from django.shortcuts import get_object_or_404

from assessments.editor.services import draft_document
from assessments.presentation.drawings.sketch import sketch_svg
from assessments.projects.models import Property
from assessments.survey.differences import Difference, differences

DRAFT = "draft"
MOST_PLANS = 12


def document_of(prop: Property, which: str) -> dict[str, Any]:
    """`which` is a revision's number, or `draft`."""
    if which != DRAFT and not (which.isdecimal() and len(which) < 10):
        raise Http404
    document = draft_document(prop) if which == DRAFT else get_object_or_404(prop.revisions, number=which).document()
    return document | {"scenarios": []}


def compare(before: dict[str, Any], after: dict[str, Any]) -> tuple[list[Difference], list[tuple[str, str, str]]]:
    """The differences, and the two plans of each storey whose elements differ."""
    found = differences(before, after)
    marked = {each.element() for each in found}
    old, new = ({str(storey.get("id")): storey for storey in each["storeys"]} for each in (before, after))
    changed = dict.fromkeys(each.path[1] for each in found if each.element())
    plans: list[tuple[str, str, str]] = [
        (name, sketch_svg(old[name], marked=marked), sketch_svg(new[name], marked=marked))
        for name in list(changed)[:MOST_PLANS]
    ]
    return found, plans
