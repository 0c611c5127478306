"""The result's codes and texts in words, in the active language."""

import re
from collections.abc import Mapping
from typing import Any

from django.utils.translation import pgettext

import calcs
from assessments.presentation.numbers import language


def engine_text(text: str | None) -> str:
    return calcs.translate(str(text), language()) if text else ""


def check_title(check: str) -> str:
    return engine_text(calcs.check_title(check))


def status_label(status: str | None) -> str:
    """Anything but a plain pass or fail reads as not verified."""
    if status == "pass":
        return pgettext("status", "Passes")
    if status == "fail":
        return pgettext("status", "Fails")
    return pgettext("status", "Not verified")


def verdict_label(scenario: Mapping[str, Any]) -> str:
    """A pass with conditions is left open: the caller lists the conditions after it."""
    if scenario["verdict"] == "pass" and scenario.get("conditions"):
        return pgettext("status", "Passes if …")
    return status_label(scenario["verdict"])


def origin_label(origin: str | None) -> str:
    labels = {
        "existing": pgettext("origin", "There already"),
        "worsened": pgettext("origin", "There already, made worse"),
        "extension": pgettext("origin", "Caused by the extension"),
    }
    return labels.get(origin or "", "")


def basis_label(basis: str | None) -> str:
    labels = {
        "drawing": pgettext("basis", "from drawing"),
        "measured": pgettext("basis", "measured"),
        "tested": pgettext("basis", "tested"),
        "assumed": pgettext("basis", "assumed"),
    }
    return labels.get(basis or "", basis or "")


def place_label(check: Mapping[str, Any]) -> str:
    """Where a check is made: `2/S, pier 3`."""
    element = pgettext("element", "Whole building") if check["element"] == "building" else check["element"]
    return f"{element}, {engine_text(check['part'])}" if check.get("part") else element


def combination_label(combination: str | None) -> str:
    """`6.10b: 1.2 G + 1.5 S`, with decimal commas in the factors where the language has them."""
    return re.sub(r"(?<= \d)\.(?=\d+ )", "," if language() == "sv" else ".", combination or "")


def no_value_label() -> str:
    return pgettext("value", "no finite value")
