"""The model for horizontal load in words, and what it gave."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext, ngettext

from assessments.presentation.outcomes import Check
from calcs.checks.building.sway import SECOND_ORDER
from calcs.model.lateral import Lateral


def model_name(choice: Lateral) -> str:
    parts = [
        gettext("elastic frame") if choice.is_frame else gettext("free cantilevers"),
        gettext("flanges") if choice.flanges else "",
        gettext("coupling") if choice.coupling else "",
        gettext("redistribution") if choice.redistribution and choice.floors == "rigid" else "",
        gettext("second order") if choice.second_order else "",
        gettext("flexible floors") if choice.floors == "flexible" else gettext("rigid floors"),
    ]
    return str(capfirst(", ".join(filter(None, parts))))


def sways(scenario: Mapping[str, Any]) -> list[tuple[str, list[float]]]:
    """Each action that has a sway, with the old top floor's x and y in mm."""
    return [(name, action["sway_mm"]) for name, action in scenario["actions"].items() if "sway_mm" in action]


def count_held_by_sway(checks: Iterable[Check]) -> int:
    return sum(each["status"] == "not-verified" and SECOND_ORDER in (each.get("reason") or "") for each in checks)


def sway_notice(count: int) -> str:
    cause = ngettext(
        "The sway criterion is not met, which leaves %(count)s check not verified.",
        "The sway criterion is not met, which leaves %(count)s checks not verified.",
        count,
    )
    remedy = gettext("It takes second-order analysis or, if that is already in use, stiffer bracing.")
    return f"{cause % {'count': count}} {remedy}"
