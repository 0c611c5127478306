"""Tells the shortfalls that exist today from those that an extension causes."""

from calcs.checks.finding import Finding
from calcs.sheet import Status

_NEGLIGIBLE = 0.005  # a rise that does not show in whole per cent


def origin_of(finding: Finding, before: Finding | None) -> str:
    """For a finding that does not pass; `before` is the same check of the building as it stands."""
    if before is None or before.outcome.status is Status.PASS:
        return "extension"
    if finding.outcome.status is Status.FAIL and before.outcome.status is not Status.FAIL:
        was_within = before.outcome.utilisation is not None and before.outcome.utilisation <= 1
        return "extension" if was_within else "worsened"
    is_computed = finding.outcome.status is Status.FAIL or finding.outcome.utilisation is not None
    return "worsened" if is_computed and finding.severity > before.severity + _NEGLIGIBLE else "existing"
