"""Results as text for a terminal."""

import json
import math
import re
from typing import Any

Row = dict[str, Any]
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def as_json(document: Row) -> str:
    return json.dumps(document, allow_nan=False, indent=1)


def printable(lines: list[str]) -> str:
    """Users' text must not steer the terminal."""
    return _CONTROL.sub(" ", "\n".join(lines))


def percent(utilisation: float | None) -> str:
    """Rounded up, so that an excess never reads as 100 %."""
    return "-" if utilisation is None else f"{math.ceil(round(100 * utilisation, 9))} %"


def number(value: float | None) -> str:
    return "-" if value is None else f"{value:.5g}"


def step_lines(steps: list[Row], indent: str) -> list[str]:
    lines = []
    for step in steps:
        formula = f" = {step['expression']}" if "expression" in step else ""
        notes = [step["label"], step.get("clause") or step["source"], step.get("basis")]
        notes.append("unconfirmed" if step.get("confirmed") is False else None)
        value = f"{number(step['value'])} {step['unit']}".strip()
        lines.append(f"{indent}{step['symbol']}{formula} = {value}  [{'; '.join(filter(None, notes))}]")
    return lines
