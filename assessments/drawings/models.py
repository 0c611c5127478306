import builtins
import uuid

from django.db import models
from django.utils import timezone

from assessments.drawings.placement import Placement
from assessments.jobs.errors import cause_of
from assessments.jobs.models import Job
from assessments.projects.models import Property, User

TITLE_BLOCK = ("number", "title", "date", "revision", "storeys")


class TitleBlock(models.Model):
    number = models.CharField(max_length=80)
    title = models.CharField(max_length=200, blank=True)
    date = models.DateField(null=True)
    revision = models.CharField(max_length=20, blank=True)
    storeys = models.JSONField(default=list)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.number} {self.title}".strip()


class Drawing(TitleBlock):
    """A file as it was uploaded. Its title block is what its sheets start from."""

    property = models.ForeignKey(Property, models.PROTECT, related_name="drawings")
    filename = models.CharField(max_length=200)
    kind = models.CharField(max_length=3)
    sha256 = models.CharField(max_length=64)
    folder = models.UUIDField(default=uuid.uuid4, unique=True)
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["number", "pk"]

    def stored_as(self, name: str) -> str:
        return f"drawings/{self.folder}/{name}"

    @builtins.property
    def original(self) -> str:
        return self.stored_as(f"original.{self.kind}")

    def fault(self) -> str:
        return cause_of(self.job)

    def faulty_page(self) -> str:
        return self.job.error_place.partition("page ")[2]


class Sheet(TitleBlock):
    """One page of a drawing, as an image."""

    drawing = models.ForeignKey(Drawing, models.CASCADE, related_name="sheets")
    page = models.PositiveIntegerField()
    image = models.CharField(max_length=200)
    width_px = models.PositiveIntegerField()
    height_px = models.PositiveIntegerField()
    placement = models.JSONField(null=True)

    class Meta:
        ordering = ["page"]
        constraints = [models.UniqueConstraint(fields=["drawing", "page"], name="page_rendered_once")]

    def matrix(self) -> list[float] | None:
        return Placement(**self.placement).matrix() if self.placement else None
