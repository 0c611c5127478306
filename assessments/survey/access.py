from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404

from assessments.projects.access import ENGINEERS, access_property
from assessments.projects.downloads import download
from assessments.projects.models import Property, User
from assessments.survey.models import Revision


def revisions_of(prop: Property) -> QuerySet[Revision]:
    """For lists: newest first, without the files."""
    return prop.revisions.select_related("created_by").defer("content")


def revision_file(user: User, property_id: int, number: int) -> HttpResponse:
    prop = access_property(user, property_id, ENGINEERS)
    revision = get_object_or_404(prop.revisions, number=number)
    return download(bytes(revision.content), "application/json", name=f"{prop.name} rev {number}", extension="json")
