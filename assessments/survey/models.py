from typing import Any

from django.db import models
from django.utils import timezone

import calcs
from assessments.projects.models import Property, User
from assessments.projects.permanence import ALWAYS
from calcs.model.lateral import Lateral
from calcs.model.reading import read_document


class Revision(models.Model):
    """A building file, byte for byte as it was uploaded, or as vext wrote it."""

    property = models.ForeignKey(Property, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    filename = models.CharField(max_length=200)
    content = models.BinaryField()
    sha256 = models.CharField(max_length=64)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    permanent_when = ALWAYS

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["property", "number"], name="revision_numbered_once")]

    def __str__(self) -> str:
        return f"#{self.number}: {self.filename}"

    def document(self) -> dict[str, Any]:
        return dict(read_document(bytes(self.content)))

    def building(self) -> calcs.Building:
        return calcs.load_building(bytes(self.content))

    def lateral(self) -> Lateral | None:
        """None if a later version of the engine no longer reads the file."""
        try:
            return self.building().lateral
        except calcs.BadInput:
            return None
