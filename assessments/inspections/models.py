from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone

from assessments.presentation.drawings.sketch import Pin
from assessments.presentation.labels import engine_text
from assessments.projects.models import Property, User
from calcs.checks.condition import KINDS, SEVERITIES

ENTERED = ("element", "storey", "x_m", "y_m", "kind", "severity", "text", "seen_on", "remaining_t_mm", "material")


class Finding(models.Model):
    """Something seen on site. It is closed with a reason, never removed."""

    property = models.ForeignKey(Property, models.PROTECT, related_name="findings")
    number = models.PositiveIntegerField()
    element = models.CharField(max_length=200)  # as results name it
    # Its pin, if it has one.
    storey = models.CharField(max_length=80, blank=True)
    x_m = models.FloatField(null=True)
    y_m = models.FloatField(null=True)
    kind = models.CharField(max_length=20)
    severity = models.CharField(max_length=20)
    text = models.TextField(blank=True)
    seen_on = models.DateField(default=timezone.localdate)
    remaining_t_mm = models.FloatField(null=True)
    material = models.CharField(max_length=80, blank=True)
    resolution = models.TextField(blank=True)  # why it was closed; empty while it is open
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["property", "number"], name="finding_numbered_once")]

    def __str__(self) -> str:
        return f"F{self.number}"

    def get_absolute_url(self) -> str:
        return reverse("finding", args=[self.property_id, self.pk])

    def kind_text(self) -> str:
        return engine_text(KINDS[self.kind])

    def severity_text(self) -> str:
        return engine_text(SEVERITIES[self.severity])

    def pin(self) -> Pin | None:
        if self.x_m is None or self.y_m is None:
            return None
        return Pin(str(self), (self.x_m, self.y_m), "closed" if self.resolution else self.severity)

    def as_input(self) -> dict[str, Any]:
        """An entry of the building file's `findings`."""
        values = {
            key: getattr(self, key) for key in ("element", "kind", "severity", "text", "remaining_t_mm", "material")
        }
        return {"id": str(self), "closed": bool(self.resolution)} | {key: each for key, each in values.items() if each}


class Photo(models.Model):
    finding = models.ForeignKey(Finding, models.CASCADE, related_name="photos")
    stored = models.CharField(max_length=200)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.stored
