"""A property's findings as the engine takes them."""

from collections.abc import Iterable
from typing import Any

from django.utils.translation import gettext as _

from assessments.inspections.models import Finding
from assessments.projects.errors import Refused
from calcs.model.inspection import KINDS_IN_A_STOREY

WHOLE = "building"


def element_names(document: dict[str, Any]) -> dict[str, list[str]]:
    """By storey, and last the footings. The document may be a draft."""
    names = {
        str(storey.get("id")): [
            f"{storey.get('id')}/{e.get('id')}" for k in KINDS_IN_A_STOREY for e in storey.get(k, ())
        ]
        for storey in document["storeys"]
    }
    return names | {"footing": [f"footing/{each.get('id')}" for each in document.get("footings", ())]}


def known_names(document: dict[str, Any]) -> set[str]:
    return {WHOLE, *(name for names in element_names(document).values() for name in names)}


def with_findings(document: dict[str, Any], findings: Iterable[Finding]) -> dict[str, Any]:
    """A finding whose element the model lacks is never dropped: it then applies to the whole building."""
    known, entries = known_names(document), list(document.get("findings", ()))
    for finding in findings:
        entry = finding.as_input()
        if finding.element not in known:
            if finding.remaining_t_mm or finding.material:
                message = _("Finding %(id)s reduces %(element)s, which the newest revision does not have.")
                raise Refused(message % {"id": finding, "element": finding.element})
            entry |= {"element": WHOLE, "text": f"{finding.element}: {finding.text}"[:2000]}
        if finding.material and finding.material not in document["materials"]:
            message = _("Finding %(id)s uses the material %(material)s, which the newest revision does not have.")
            raise Refused(message % {"id": finding, "material": finding.material})
        if entry not in entries:  # a run's own input may have been uploaded again
            entries.append(entry)
    return document | {"findings": entries} if entries else document
