from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assessments.jobs.models import Job
from assessments.projects.models import Organisation, User
from assessments.projects.permanence import ALWAYS
from assessments.scenarios.models import Run


class Certificate(models.Model):
    """An organisation's newest certificate seals its reports; the older ones stay to say who sealed what."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="certificates")
    subject = models.TextField()
    fingerprint = models.CharField(max_length=100)
    self_signed = models.BooleanField()
    not_after = models.DateTimeField()
    pem = models.TextField()  # the public half, for `vext verify --trust`
    # Both encrypted with the installation's secret key; see vault.py.
    locked_pkcs12 = models.BinaryField()
    locked_passphrase = models.BinaryField()
    added_at = models.DateTimeField(default=timezone.now)

    permanent_when = ALWAYS

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.subject} ({self.fingerprint})"

    def expired(self) -> bool:
        return self.not_after < timezone.now()


class Stage(models.TextChoices):
    """Where a report stands, as people see it."""

    RENDERING = "rendering", _("Being written")
    FAILED = "failed", _("Could not be completed")
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("In review")
    RETURNED = "returned", _("Returned")
    OUTDATED = "outdated", _("Out of date")
    SEALING = "sealing", _("Approved, being sealed")
    SEALED = "sealed", _("Approved and sealed")


class Report(models.Model):
    class State(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted"
        RETURNED = "returned"
        APPROVED = "approved"

    run = models.ForeignKey(Run, models.PROTECT, related_name="reports")
    number = models.PositiveIntegerField()
    language = models.CharField(max_length=5, choices=settings.LANGUAGES)
    state = models.CharField(max_length=10, choices=State, default=State.DRAFT)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    # The names as printed, copied so that the sealed report says what the draft said.
    header = models.JSONField()
    annex = models.JSONField(default=dict)  # see annex.py
    # Writes the draft; from approval on, seals the report.
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    draft_sha256 = models.CharField(max_length=64, blank=True)
    # Of the HTML that the draft was printed from. Sealing refuses if the report would now read otherwise.
    wording_sha256 = models.CharField(max_length=64, blank=True)
    approved_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    approved_by_name = models.CharField(max_length=200, blank=True)
    approved_at = models.DateTimeField(null=True)

    permanent_when = "OLD.state = 'approved'"

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"#{self.number}"

    def get_absolute_url(self) -> str:
        return reverse("report", args=[self.pk])

    @property
    def stage(self) -> Stage:
        """Derived, not stored: no edit can forget to end a review."""
        approved = self.state == self.State.APPROVED
        if not approved and not self.run.is_current():
            return Stage.OUTDATED
        if self.job.failed:
            return Stage.FAILED
        if approved:
            return Stage.SEALED if self.job.done else Stage.SEALING
        return Stage(self.state) if self.job.done else Stage.RENDERING


class ReviewStep(models.Model):
    class Kind(models.TextChoices):
        SUBMITTED = "submitted", _("Submitted for review")
        OPENED = "opened", _("Draft opened for review")
        RETURNED = "returned", _("Returned with comments")
        APPROVED = "approved", _("Approved, with its assumptions and unconfirmed rule values accepted")

    report = models.ForeignKey(Report, models.PROTECT, related_name="steps")
    kind = models.CharField(max_length=10, choices=Kind)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    comment = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    permanent_when = ALWAYS

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.kind


class Seal(models.Model):
    """The sealed PDF of an approved report."""

    report = models.OneToOneField(Report, models.PROTECT, related_name="seal")
    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="+")
    sha256 = models.CharField(max_length=64)
    sealed_at = models.DateTimeField(default=timezone.now)

    permanent_when = ALWAYS

    def __str__(self) -> str:
        return self.sha256
