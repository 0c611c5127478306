"""What was left out and what was assumed, gathered by reason so that a long model gives a short list."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from assessments.imports.imported import clean
from calcs.words import say

_NAMES_IN_A_LINE = 25  # a longer text is not translated


def label(element: Any) -> str:
    """The name, and the number of the element's line in the file."""
    return f"{clean(element.Name, 50)} #{element.id()}".strip()


def source(element: Any) -> str:
    return f"{element.is_a()} {label(element)}, {clean(element.GlobalId, 22)}"


class Ledger:
    def __init__(self) -> None:
        self._left_out: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        self._assumed: dict[str, dict[str, None]] = defaultdict(dict)

    def leave_out(self, element: Any, reason: str) -> None:
        self._left_out[_kind(element), reason][label(element)] = None

    def assume(self, text: str, name: str | None = None) -> None:
        self._assumed[text].update({name: None} if name else {})

    def left_out(self) -> list[str]:
        return [
            say("{text_kind} ({count}) – {text}: {names}", text_kind=kind, count=count, text=reason, names=names)
            for (kind, reason), labels in self._left_out.items()
            for count, names in _lines(list(labels))
        ]

    def assumed(self) -> list[str]:
        texts = []
        for text, labels in self._assumed.items():
            lines = _lines(list(labels))
            texts += [say("{text} Applies to {count}: {names}", text=text, count=c, names=n) for c, n in lines] or [
                text
            ]
        return texts


def _lines(names: list[str]) -> Iterator[tuple[int, str]]:
    for start in range(0, len(names), _NAMES_IN_A_LINE):
        some = names[start : start + _NAMES_IN_A_LINE]
        yield len(some), ", ".join(some)


def _kind(element: Any) -> str:
    kinds = {
        "IfcBuildingStorey": say("IFC storeys"),
        "IfcWall": say("IFC walls"),
        "IfcOpeningElement": say("IFC openings"),
        "IfcSlab": say("IFC slabs"),
        "IfcColumn": say("IFC columns"),
        "IfcBeam": say("IFC beams"),
        "IfcFooting": say("IFC footings"),
    }
    return next((text for name, text in kinds.items() if element.is_a(name)), element.is_a())
