from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from assessments.presentation import numbers, rules
from assessments.presentation.details import choice_words
from assessments.projects.fields import NumberField
from calcs.building_types import TYPES

NAMES = {
    "smalhus": _("Smalhus"),
    "lamellhus": _("Lamellhus"),
    "stenstad": _("19th-century stenstad"),
    "concrete-frame": _("Concrete frame"),
}
DESCRIPTIONS = {
    "smalhus": _("A narrow, low block of brick, with a spine wall and concrete slabs."),
    "lamellhus": _("A deeper or taller block of brick, with close cross walls and concrete slabs."),
    "stenstad": _("Thick brick walls in lime, arches over the openings, and timber floors."),
    "concrete-frame": _("Columns, beams and slabs cast in place, braced by concrete walls."),
}


def described_types() -> list[dict[str, Any]]:
    return [
        {
            "name": NAMES[key],
            "description": DESCRIPTIONS[key],
            "years": "{}–{}".format(*kind.years),
            "widths": "–".join(map(numbers.exact, kind.widths_m)),
            "storeys": kind.most_storeys,
        }
        for key, kind in TYPES.items()
    ]


class TypeForm(forms.Form):
    """The engine judges the values."""

    type = forms.ChoiceField(label=_("Type of building"), choices=list(NAMES.items()))
    year = forms.IntegerField(label=_("Year built"), widget=forms.TextInput({"inputmode": "numeric"}))
    storeys = forms.IntegerField(label=_("Number of storeys"), widget=forms.TextInput({"inputmode": "numeric"}))
    length_m = NumberField(label=_("Length (m)"), help_text=_("Between the centres of the gables."))
    width_m = NumberField(label=_("Width (m)"), help_text=_("Between the centres of the facades."))
    rule_set = forms.ChoiceField(
        label=_("Rules"), choices=lambda: [(key, rules.rule_set_name(key)) for key in ("bfs2024", "eks12", "fi", "cen")]
    )
    sk_kN_m2 = NumberField(label=_("Snow load on the ground (kN/m²)"))
    vb_m_s = NumberField(label=_("Basic wind speed (m/s)"))
    terrain = forms.ChoiceField(
        label=_("Terrain type"),
        initial="III",
        choices=lambda: [(key, choice_words(key)) for key in ("0", "I", "II", "III", "IV")],
    )
