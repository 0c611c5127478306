"""A required check that vext cannot make, answered by a calculation made elsewhere."""

from calcs.checks.finding import Finding, Subject
from calcs.model.stage import Stage
from calcs.sheet import Quantity, Sheet
from calcs.words import say

_STATED = Quantity("eta", "", "Utilisation in a calculation made elsewhere")


def checked_elsewhere(stage: Stage, subject: Subject, check: str) -> Finding | None:
    """It never stands in for a check that vext makes, and it is always a condition of the verdict."""
    found = [
        evidence
        for evidence in stage.building.evidence
        if (evidence.check, evidence.element) == (check, subject.element)
        and stage.id in (evidence.scenarios or [stage.id])
    ]
    if not found:
        return None
    worst, sheet = max(found, key=lambda evidence: evidence.utilisation), Sheet()
    stated = sheet.given(_STATED, worst.utilisation, say("reference: {title}", title=worst.reference), basis="assumed")
    sheet.conclude(stated, say("as stated"))
    return Finding(subject, check, sheet.outcomes()[0], severity=worst.utilisation, extract=sheet.extract())
