"""A draft's document: what it starts as, and the least that it must be."""

import json
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from assessments.editor.merging import with_keys
from assessments.projects.errors import Invalid, too_large
from assessments.survey.models import Revision

Document = dict[str, Any]
DEEPEST = 12
MOST_STOREYS = 100


def blank(name: str) -> Document:
    """Its materials have no strength, so nothing passes before one is entered."""
    return {
        "format": "vext-building/1",
        "name": name,
        "rule_set": "bfs2024",
        "safety_class": 3,
        "site": {},
        "materials": {
            "brick": {"kind": "masonry", "weight_kN_m3": 18, "basis": "assumed"},
            "concrete": {"kind": "concrete", "weight_kN_m3": 25, "basis": "assumed"},
        },
        "storeys": [{"id": "1", "height_m": 3.0}],
        "roof": {"weight_kN_m2": 1.0, "basis": "assumed"},
    }


def of_revision(revision: Revision) -> Document:
    return for_editing(revision.document())


def for_editing(document: Document) -> Document:
    """Scenarios belong to the property, and are edited on its pages."""
    return dict(with_keys({key: value for key, value in document.items() if key != "scenarios"}))


def checked(document: Any, place: str) -> Document:
    """Any value may be wrong, but it must be a document that the editor can show."""
    storeys = document.get("storeys") if isinstance(document, dict) else None
    if not (isinstance(storeys, list) and 0 < len(storeys) <= MOST_STOREYS and all(map(_is_storey, storeys))):
        raise Invalid(place, _("A draft needs 1 to 100 storeys, whose elements are lists of objects."))
    if not _are_objects(document.get("footings", [])) or _is_deeper(document, DEEPEST):
        raise Invalid(place, _("This is not a building file."))
    try:
        size = len(json.dumps(document, allow_nan=False, separators=(",", ":"), ensure_ascii=False).encode())
    except ValueError:
        raise Invalid(place, _("This is not a building file.")) from None
    if size > settings.MAX_UPLOAD_MB * 1_000_000:
        raise Invalid(place, too_large())
    return for_editing(document)


def _is_storey(storey: Any) -> bool:
    return (
        isinstance(storey, dict)
        and all(_are_objects(storey.get(kind, [])) for kind in ("walls", "columns", "beams", "slabs"))
        and all(_are_objects(wall.get("openings", [])) for wall in storey.get("walls", []))
    )


def _are_objects(listed: Any) -> bool:
    return isinstance(listed, list) and all(isinstance(entry, dict) for entry in listed)


def _is_deeper(node: Any, levels: int) -> bool:
    if not isinstance(node, dict | list):
        return False
    return levels == 0 or any(
        _is_deeper(each, levels - 1) for each in (node.values() if isinstance(node, dict) else node)
    )
