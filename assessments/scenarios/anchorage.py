"""The scenario form's fields for `anchorage`. A field is named by its place: `anchorage.sill.spacing_m`."""

from collections.abc import Mapping
from typing import Any, get_args

from django import forms
from django.utils.text import capfirst
from django.utils.translation import pgettext

from assessments.presentation import labels, numbers
from assessments.presentation.details import choice_words, key_words
from assessments.projects.fields import NumberField
from calcs.calculators.definitions import unit_of
from calcs.model.fields import Basis, Sourced
from calcs.model.joint_details import Anchorage, AnchorBase, Anchors

SOURCE_KEYS = list(Sourced.model_fields)
JOINTS = [key for key in Anchorage.model_fields if key not in SOURCE_KEYS]
ANCHOR_KEYS = [*(key for key in Anchors.model_fields if key not in SOURCE_KEYS), *SOURCE_KEYS]
PATHS = [*((joint, key) for joint in JOINTS for key in ANCHOR_KEYS), *((key,) for key in SOURCE_KEYS)]


def name_of(*path: str) -> str:
    return ".".join(("anchorage", *path))


def fields() -> dict[str, forms.Field]:
    """None is required, since a joint may be left out whole. The engine judges what it lacks."""
    return {name_of(*path): _field(path[-1]) for path in PATHS}


def flattened(anchorage: Mapping[str, Any]) -> dict[str, Any]:
    values = {
        path: (anchorage.get(path[0]) or {}).get(path[1]) if path[1:] else anchorage.get(path[0]) for path in PATHS
    }
    return {name_of(*path): value for path, value in values.items() if value not in (None, "")}


def gathered(values: Mapping[str, Any]) -> dict[str, Any]:
    anchorage: dict[str, Any] = {}
    for *joint, key in PATHS:
        if (value := values.get(name_of(*joint, key))) not in (None, ""):
            (anchorage.setdefault(joint[0], {}) if joint else anchorage)[key] = value
    return anchorage


def _field(key: str) -> forms.Field:
    words, unit, blank = capfirst(key_words("Anchors", key)), unit_of(key), [("", numbers.UNKNOWN)]
    options: dict[str, Any] = {"label": f"{words} ({unit})" if unit else words, "required": False}
    if key == "base":
        return forms.ChoiceField(choices=blank + [(x, choice_words(x)) for x in get_args(AnchorBase)], **options)
    if key == "basis":
        return forms.ChoiceField(choices=blank + [(x, labels.basis_label(x)) for x in get_args(Basis)], **options)
    if key == "note":
        return forms.CharField(strip=False, **options)
    if Anchors.model_fields[key].annotation is bool:
        truths = [("True", pgettext("truth", "yes")), ("False", pgettext("truth", "no"))]
        return forms.TypedChoiceField(choices=blank + truths, coerce="True".__eq__, empty_value=None, **options)
    return NumberField(**options)
