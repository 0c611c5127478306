"""Rule sets and rule values in words."""

from typing import Any

from django.utils.translation import gettext, pgettext

from assessments.presentation import labels, numbers


def rule_set_name(rule_set: str) -> str:
    names = {
        "bfs2024": gettext("Eurocodes with Boverket's BFS 2024:6"),
        "eks12": gettext("Eurocodes with Boverket's EKS 12"),
        "fi": gettext("Eurocodes with the Finnish national annexes"),
        "cen": gettext("Eurocodes with the recommended values"),
    }
    return names.get(rule_set, rule_set)


def class_label(rule_set: str) -> str:
    """What the rule set calls the building's `safety_class`."""
    return gettext("Safety class") if rule_set in ("bfs2024", "eks12") else gettext("Consequence class")


def rule_value(value: Any) -> str:
    """A table is given row by row."""
    if isinstance(value, bool):
        return pgettext("truth", "yes") if value else pgettext("truth", "no")
    if isinstance(value, int | float):
        return numbers.exact(value)
    if isinstance(value, list) and all(isinstance(row, list) for row in value):
        return "\n".join(f"{rule_value(row[0])} → {rule_value(row[1:])}" for row in value if row)
    if isinstance(value, list):
        return numbers.list_separator().join(map(rule_value, value))
    return numbers.UNKNOWN if value is None else labels.engine_text(str(value))
