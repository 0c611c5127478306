"""What the editor asks of the engine as the consultant draws."""

from typing import Any

from assessments.editor import documents
from assessments.editor.merging import without_keys
from assessments.presentation.labels import engine_text
from calcs.drafts import examine, open_rooms

MOST_FAULTS = 200


def examination(document: Any) -> dict[str, Any]:
    found = examine(without_keys(documents.checked(document, "document")))
    faults = [{"location": fault.location, "cause": engine_text(fault.cause)} for fault in found.faults[:MOST_FAULTS]]
    return {"faults": faults, "count": len(found.faults), "carriers": found.carriers}


def rooms(storey: Any) -> dict[str, Any]:
    return {"rooms": open_rooms(documents.checked({"storeys": [storey]}, "storey")["storeys"][0])}
