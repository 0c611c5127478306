"""The audit trail."""

from assessments.projects.models import Action, Event, Property, User


def record(action: Action, subject: object = "", *, by: User, prop: Property | None = None) -> None:
    Event.objects.create(organisation_id=by.organisation_id, property=prop, by=by, action=action, subject=str(subject))


def record_edit(action: Action, subject: object, *, by: User, prop: Property) -> None:
    """An edit of a locked property: earlier runs become out of date, and their reviews end."""
    prop.edition += 1
    prop.save()
    record(action, subject, by=by, prop=prop)
