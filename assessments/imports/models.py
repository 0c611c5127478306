from django.db import models
from django.urls import reverse
from django.utils import timezone

from assessments.imports.imported import Imported
from assessments.jobs.models import Job
from assessments.projects.models import Property, User
from assessments.scenarios.packing import unpack


class Import(models.Model):
    """An IFC or DXF file, and what a worker made of it. It changes nothing until it is accepted."""

    property = models.ForeignKey(Property, models.PROTECT, related_name="imports")
    filename = models.CharField(max_length=200)
    kind = models.CharField(max_length=3)
    stored = models.CharField(max_length=200)
    options = models.JSONField(default=dict)  # the arguments of `read_dxf`
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    packed = models.BinaryField(null=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.filename

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.property_id, self.pk])

    def result(self) -> Imported | None:
        """After a failed attempt with other options, the earlier result's layers are still of use."""
        return Imported.from_dict(unpack(self.packed)) if self.packed else None
