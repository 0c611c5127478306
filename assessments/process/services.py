"""Commenting, resolving, and noting what a reviewer has seen. None of it makes a run out of date."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from assessments.process.models import Comment, Look, Thread
from assessments.process.threads import checks_by_place, may_resolve, thread_at
from assessments.projects.access import ENGINEERS, REVIEWERS, access_property
from assessments.projects.audit import record
from assessments.projects.errors import Invalid, Refused
from assessments.projects.models import Action, Role, User
from assessments.scenarios.access import access_finished_run
from assessments.scenarios.models import Run

LONGEST_COMMENT = 5000


@transaction.atomic
def comment(run_id: int, *, by: User, scenario: str, element: str, check: str, text: str, part: str = "") -> Thread:
    """A reviewer opens a thread, or opens it again. A consultant replies."""
    run = access_finished_run(by, run_id, ENGINEERS, lock=True)
    prop, place = run.property, (element, part, check)
    outcome = run.outcomes.filter(key=scenario).first()
    if outcome is None:
        raise Invalid("scenario", _("This run has no such scenario."))
    if place not in checks_by_place(outcome):
        raise Invalid("check", _("This scenario has no such check of that element and part."))
    if not text.strip():
        raise Invalid("text", _("Write a comment."))
    thread = thread_at(prop, place)
    if thread is None:
        if Role.REVIEWER not in prop.held_roles:
            raise PermissionDenied(_("A reviewer starts a thread; a consultant replies."))
        thread = prop.threads.create(element=element, part=part, check_name=check, opened_by=by)
    reviewing = may_resolve(prop, thread, by)
    if reviewing:
        thread.resolved = False
        thread.save()
    kind = Comment.Kind.COMMENT if reviewing else Comment.Kind.REPLY
    thread.comments.create(outcome=outcome, kind=kind, text=text, by=by)
    record(Action.CHECK_COMMENTED, thread, by=by, prop=prop)
    return thread


@transaction.atomic
def resolve(thread_id: int, *, by: User) -> Thread:
    prop = access_property(by, get_object_or_404(Thread, pk=thread_id).property_id, REVIEWERS, lock=True)
    thread = prop.threads.get(pk=thread_id)  # read again, now under the lock
    if not may_resolve(prop, thread, by):
        raise PermissionDenied(_("You are a consultant on this property, so another reviewer must resolve this."))
    if not thread.resolved:
        thread.resolved = True
        thread.save()
        thread.comments.create(kind=Comment.Kind.RESOLVED, by=by)
        record(Action.CHECK_COMMENTED, f"{thread} ✓", by=by, prop=prop)
    return thread


def note_look(run: Run, *, by: User) -> None:
    """`by` has opened this run or its report, through `access_run` or `access_report`."""
    if Role.REVIEWER not in run.property.held_roles:
        return
    first = {"run": run, "run_before": run}
    look, _new = Look.objects.get_or_create(property=run.property, reviewer=by, defaults=first)
    if run.pk > look.run_id:
        Look.objects.filter(pk=look.pk, run=look.run_id).update(run=run, run_before=look.run_id)


@transaction.atomic
def mark_as_seen(property_id: int, *, by: User, run: int, comment: int = 0) -> None:
    """Up to the run and the comment that were shown, so that what has come since stays new."""
    prop = access_property(by, property_id, REVIEWERS, lock=True)
    shown = prop.runs.filter(pk=run, result__isnull=False).first()
    if shown is None:
        raise Refused(_("This run has no result."))
    look, _new = Look.objects.get_or_create(property=prop, reviewer=by, defaults={"run": shown, "run_before": shown})
    look.run_id, look.run_before_id = max(look.run_id, run), max(look.run_before_id, run)
    look.comments_read = max(look.comments_read, comment)
    look.save()
