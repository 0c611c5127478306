"""What a report says about itself."""

import datetime as dt
from dataclasses import dataclass


@dataclass(frozen=True)
class ReportHeader:
    organisation: str
    property_name: str
    address: str
    author: str
    revision: int
    date: dt.date


@dataclass(frozen=True)
class Approval:
    reviewer: str
    approved_at: dt.datetime
    self_signed: bool

    @property
    def when(self) -> str:
        """In UTC, so that the stamp does not depend on which machine printed it."""
        return f"{self.approved_at.astimezone(dt.UTC):%Y-%m-%d %H:%M} UTC"
