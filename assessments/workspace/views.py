from django.core.paginator import Paginator
from django.db.models import Count, Exists, F, OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

import calcs
from assessments.process.changes import changes_for, newest_result
from assessments.process.steps import progress_of
from assessments.process.texts import texts_of
from assessments.process.threads import thread_list
from assessments.projects.access import ANYONE, access_property, properties_of, signed_in
from assessments.projects.models import Role
from assessments.reports.access import reports, reports_of
from assessments.reports.models import Report, Seal
from assessments.scenarios.access import runs_of
from assessments.survey.access import revisions_of
from assessments.survey.forms import UploadForm

RECENT = 5


@require_safe
def properties(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    search = request.GET.get("q", "").replace("\0", "").strip()
    found = properties_of(user).filter(Q(name__icontains=search) | Q(address__icontains=search))
    found = found.annotate(answered=Exists(Seal.objects.filter(report__run__property=OuterRef("pk"))))

    to_review = Q(
        state=Report.State.SUBMITTED, run__property__in=user.roles.filter(role=Role.REVIEWER).values("property")
    )
    to_mend = Q(
        state=Report.State.RETURNED, run__property__in=user.roles.filter(role=Role.CONSULTANT).values("property")
    )
    current = reports().filter(run__edition=F("run__property__edition"), run__engine=calcs.__version__)
    context = {
        "page": Paginator(found, 50).get_page(request.GET.get("page")),
        "search": search,
        "waiting": current.filter((to_review & ~Q(author=user)) | to_mend)[:50],
    }
    return render(request, "workspace/properties.html", context)


@require_safe
def overview(request: HttpRequest, property_id: int) -> HttpResponse:
    prop = access_property(signed_in(request), property_id, ANYONE)
    if not prop.may_inspect:
        return redirect("answer", prop.pk)
    runs, recent = list(runs_of(prop)[:RECENT]), list(reports_of(prop)[:RECENT])
    is_open = Q(resolution="")
    context = {
        "property": prop,
        "progress": progress_of(prop, next(iter(runs), None), next(iter(recent), None)),
        "texts": texts_of(prop),
        "findings": prop.findings.aggregate(
            open=Count("pk", filter=is_open), severe=Count("pk", filter=is_open & Q(severity="severe"))
        ),
        "changes": changes_for(prop, signed_in(request)),
        **thread_list(newest_result(prop)),
        "revision": revisions_of(prop).first(),
        "upload_form": UploadForm(),
        "scenarios": prop.scenarios.all(),
        "runs": runs,
        "reports": recent,
        "people": prop.roles.filter(user__is_active=True).select_related("user"),
    }
    return render(request, "workspace/overview.html", context)
