"""What other subjects' pages need in order to show comments and changes."""

from typing import Any

from assessments.process.changes import changes_for
from assessments.process.forms import CommentForm
from assessments.process.threads import may_resolve, place_of, thread_at, thread_list
from assessments.projects.models import Role, User
from assessments.scenarios.checks import Check
from assessments.scenarios.models import Run, ScenarioResult


def thread_panel(run: Run, outcome: ScenarioResult, check: Check, user: User) -> dict[str, Any]:
    """For process/thread.html."""
    prop = run.property
    element, part, kind = place = place_of(check)
    thread = thread_at(prop, place)
    form = CommentForm(initial={"scenario": outcome.key, "element": element, "part": part, "check": kind})
    return {
        "thread": thread,
        "comment_form": form if thread or Role.REVIEWER in prop.held_roles else None,
        "may_resolve": thread is not None and may_resolve(prop, thread, user),
    }


def review_panel(run: Run, user: User) -> dict[str, Any]:
    """For process/thread_list.html and process/news.html."""
    return thread_list(run) | {"changes": changes_for(run.property, user)}
