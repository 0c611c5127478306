"""`{% load results %}`: filters that only the result pages need."""

from typing import Any

from django import template
from django.utils.translation import gettext as _

from assessments.presentation import formulas, labels, numbers

register = template.Library()
register.filter("unit_text", formulas.unit_text)


@register.filter
def action_label(action: str) -> str:
    """An extra load keeps the id that the file gave it."""
    winds = {f"wind_{way}": f"{_('Wind')} {way.replace('-', '−')}" for way in ("+x", "-x", "+y", "-y")}
    return {"dead": _("Dead load"), "imposed": _("Imposed load"), "snow": _("Snow"), **winds}.get(action, action)


@register.filter
def rule_value(value: Any) -> str:
    """A number, or a table with a line for each row."""
    if isinstance(value, list):
        separator = "\n" if any(isinstance(each, list) for each in value) else numbers.list_separator()
        return separator.join(rule_value(each) for each in value)
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, int | float):
        return numbers.exact(value)
    return numbers.UNKNOWN if value is None else labels.engine_text(value)
