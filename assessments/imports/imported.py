"""What an importer gives. Texts are English, made with `calcs.words.say`."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Question:
    """What the file leaves in doubt. `option` is the importer's argument that answers it."""

    option: str
    text: str
    choices: list[str]
    suggested: list[str]


@dataclass(frozen=True)
class Imported:
    document: dict[str, Any]  # a draft of a building file; not to be trusted while there are questions
    left_out: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    layers: dict[str, int] = field(default_factory=dict)  # of a drawing: how many lines each has
    chosen_layers: list[str] = field(default_factory=list)
    unit: str | None = None
