"""Reports, reached through their property. To an owner only sealed reports exist."""

from collections.abc import Collection

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from assessments.projects.access import ANYONE, access_property
from assessments.projects.models import Property, User
from assessments.reports.models import Report
from assessments.scenarios.access import outcomes_at
from assessments.scenarios.models import Run


def reports() -> QuerySet[Report]:
    """Unscoped, with all that a list shows."""
    return (
        Report.objects.select_related("run__property", "run__revision", "job", "author", "seal__certificate")
        .defer("run__packed_input", "run__revision__content")
        .prefetch_related(outcomes_at("run__outcomes"))
    )


def sealed_reports_of(prop: Property) -> QuerySet[Report]:
    """The one that rests on the newest run first."""
    return reports().filter(run__property=prop, seal__isnull=False).order_by("-run__number", "-pk")


def reports_of(prop: Property) -> QuerySet[Report]:
    """Those that may be seen by whoever looked the property up."""
    return reports().filter(run__property=prop) if prop.may_inspect else sealed_reports_of(prop)


def access_report(user: User, report_id: int, roles: Collection[str] = ANYONE, *, lock: bool = False) -> Report:
    property_id = get_object_or_404(Run.objects.only("property"), reports=report_id).property_id
    prop = access_property(user, property_id, ANYONE, lock=lock)
    report = get_object_or_404(reports_of(prop), pk=report_id)  # read after the lock was taken
    if prop.held_roles.isdisjoint(roles):
        raise PermissionDenied
    report.run.property = prop
    return report
