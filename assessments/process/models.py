from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _

from assessments.projects.models import Organisation, Property, User
from assessments.projects.permanence import ALWAYS
from assessments.scenarios.models import Run, ScenarioResult

Place = tuple[str, str, str]  # element, part and check


def address_of(outcome: ScenarioResult, place: Place) -> str:
    element, part, check = place
    query = urlencode({"element": element, "check": check} | ({"part": part} if part else {}))
    return f"{reverse('run-drawings', args=[outcome.run_id, outcome.position])}?{query}"


TEXTS = ("objectives", "documents", "inspection", "conclusion")


class Texts(models.Model):
    """The consultant's own words for the report."""

    property = models.OneToOneField(Property, models.PROTECT, related_name="+")
    objectives = models.TextField(blank=True)
    documents = models.TextField(blank=True)
    inspection = models.TextField(blank=True)
    conclusion = models.TextField(blank=True)
    maintenance = models.JSONField(default=list)  # rows of action, where and when

    def __str__(self) -> str:
        return self.objectives


class Logo(models.Model):
    organisation = models.OneToOneField(Organisation, models.PROTECT, related_name="+")
    stored = models.CharField(max_length=200, blank=True)

    def __str__(self) -> str:
        return self.stored


class Thread(models.Model):
    """The talk about one check of one part. It belongs to the property, so every run and scenario shows it."""

    property = models.ForeignKey(Property, models.PROTECT, related_name="threads")
    element = models.TextField()
    part = models.TextField(blank=True)
    check_name = models.CharField(max_length=100)  # Django keeps `check` for itself
    opened_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    resolved = models.BooleanField(default=False)

    class Meta:
        ordering = ["resolved", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["property", "element", "part", "check_name"], name="one_thread_to_a_check")
        ]

    def __str__(self) -> str:
        return " ".join(filter(None, self.place()))

    def place(self) -> Place:
        return self.element, self.part, self.check_name

    def row(self) -> dict[str, str]:
        """As a result names it."""
        return {"element": self.element, "check": self.check_name} | ({"part": self.part} if self.part else {})

    def last(self) -> "Comment":
        return list(self.comments.all())[-1]

    def awaits_reply(self) -> bool:
        return not self.resolved and self.last().kind == Comment.Kind.COMMENT


class Comment(models.Model):
    class Kind(models.TextChoices):
        COMMENT = "comment", _("Comment")
        REPLY = "reply", _("Reply")
        RESOLVED = "resolved", _("Resolved")

    thread = models.ForeignKey(Thread, models.PROTECT, related_name="comments")
    # The run and scenario that its writer had open. None for a resolution.
    outcome = models.ForeignKey(ScenarioResult, models.PROTECT, null=True, related_name="+")
    kind = models.CharField(max_length=10, choices=Kind)
    text = models.TextField(blank=True)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    permanent_when = ALWAYS

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    def address(self) -> str:
        return address_of(self.outcome, self.thread.place()) + "#thread" if self.outcome else ""


class Look(models.Model):
    """How far a reviewer has read a property."""

    property = models.ForeignKey(Property, models.CASCADE, related_name="looks")
    reviewer = models.ForeignKey(User, models.CASCADE, related_name="+")
    # The newest run that they have opened, and the one before it, so that opening a run does not hide its changes.
    run = models.ForeignKey(Run, models.PROTECT, related_name="+")
    run_before = models.ForeignKey(Run, models.PROTECT, related_name="+")
    comments_read = models.PositiveBigIntegerField(default=0)  # the id of the last one

    class Meta:
        constraints = [models.UniqueConstraint(fields=["property", "reviewer"], name="one_look_to_a_reviewer")]

    def __str__(self) -> str:
        return f"{self.reviewer}: {self.run}"
