"""Comments on single checks, as they are read."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import Prefetch, QuerySet

from assessments.process.models import Comment, Place, Thread, address_of
from assessments.projects.models import Property, Role, User
from assessments.scenarios.checks import Check
from assessments.scenarios.models import Run, ScenarioResult
from assessments.scenarios.results import scenario_of


def place_of(check: Check) -> Place:
    return check["element"], check.get("part") or "", check["check"]


def checks_by_place(outcome: ScenarioResult) -> dict[Place, Check]:
    return {place_of(check): check for check in scenario_of(outcome)["checks"]}


def comments() -> QuerySet[Comment]:
    """Unscoped, with all that a list shows."""
    return Comment.objects.select_related("by", "outcome__run").defer("outcome__packed", "outcome__run__packed_input")


def threads_of(prop: Property) -> QuerySet[Thread]:
    """The open ones first."""
    return prop.threads.prefetch_related(Prefetch("comments", comments()))


def thread_at(prop: Property, place: Place) -> Thread | None:
    return threads_of(prop).filter(element=place[0], part=place[1], check_name=place[2]).first()


def may_resolve(prop: Property, thread: Thread, user: User) -> bool:
    """A reviewer who is also a consultant here may not wave another reviewer's objection away."""
    return Role.REVIEWER in prop.held_roles and (not prop.may_edit or thread.opened_by_id == user.pk)


def mark_threads(prop: Property, checks: Sequence[Check]) -> None:
    """Gives each row that has a thread the key `thread`."""
    threads = {thread.place(): thread for thread in prop.threads.all()}
    for check in checks:
        if thread := threads.get(place_of(check)):
            check["thread"] = thread


@dataclass(frozen=True)
class Located:
    thread: Thread
    outcome: ScenarioResult
    check: Check | None  # None if the run has no such check; `outcome` is then where it was last discussed

    def address(self) -> str:
        return address_of(self.outcome, self.thread.place()) + "#thread"


def threads_in(run: Run) -> list[Located]:
    """Each thread with its check in this run: in the scenario where it was last discussed, or else in another."""
    threads = list(threads_of(run.property))
    rows = {outcome: checks_by_place(outcome) for outcome in run.outcomes.all()} if threads else {}
    located = []
    for thread in threads:
        discussed = [each.outcome for each in thread.comments.all() if each.outcome][-1]
        having = {outcome.key: outcome for outcome, checks in rows.items() if thread.place() in checks}
        outcome = having.get(discussed.key) or next(reversed(having.values()), None)
        located.append(Located(thread, outcome or discussed, rows[outcome][thread.place()] if outcome else None))
    return located


def thread_list(run: Run | None) -> dict[str, Any]:
    """What process/thread_list.html needs."""
    located = threads_in(run) if run else []
    return {"threads": located, "open_threads": sum(not each.thread.resolved for each in located)}
