from dataclasses import fields
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from assessments.drawings.models import TITLE_BLOCK, Sheet
from assessments.drawings.placement import Placement
from assessments.projects.fields import NumberField

MOST_STOREYS = 100
LONGEST_ID = 80
SCALE = ("u1_px", "v1_px", "u2_px", "v2_px", "distance_m")


class StoreysField(forms.CharField):
    """Ids with commas between them."""

    def clean(self, value: Any) -> list[str]:
        ids = list(dict.fromkeys(filter(None, map(str.strip, super().clean(value).split(",")))))
        if len(ids) > MOST_STOREYS or any(len(each) > LONGEST_ID for each in ids):
            raise forms.ValidationError(_("Give at most 100 storeys, with ids of at most 80 characters."))
        return ids


class TitleBlockForm(forms.Form):
    number = forms.CharField(label=_("Drawing number"), max_length=80)
    title = forms.CharField(label=_("Drawing title"), max_length=200, required=False)
    # Typed, since a date picker is slow to take back to 1883.
    date = forms.DateField(
        label=_("Date"),
        required=False,
        widget=forms.DateInput({"placeholder": _("YYYY-MM-DD")}, format="%Y-%m-%d"),
        input_formats=["%Y-%m-%d"],
    )
    revision = forms.CharField(label=_("Revision"), max_length=20, required=False)


class DrawingForm(TitleBlockForm):
    file = forms.FileField(label=_("Drawing file"))
    number = forms.CharField(
        label=_("Drawing number"), max_length=80, required=False, help_text=_("Empty: the file’s name.")
    )
    storeys = StoreysField(label=_("Storeys shown"), required=False, help_text=_("Their ids, such as 1, 2, 3."))

    field_order = ["file"]

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["file"].help_text = _(
            "PDF, TIFF, JPEG, PNG or DXF. At most %(limit)s MB, 100 pages, and 150 million pixels to a scanned page."
        ) % {"limit": settings.MAX_DRAWING_MB}


class SheetForm(TitleBlockForm):
    u1_px = NumberField(label=_("Point 1, from left (px)"), required=False)
    v1_px = NumberField(label=_("Point 1, from top (px)"), required=False)
    u2_px = NumberField(label=_("Point 2, from left (px)"), required=False)
    v2_px = NumberField(label=_("Point 2, from top (px)"), required=False)
    distance_m = NumberField(label=_("Distance between the points (m)"), required=False)
    angle_deg = NumberField(label=_("Turn anticlockwise (°)"), required=False)
    x_m = NumberField(label=_("Point 1 at x (m)"), required=False)
    y_m = NumberField(label=_("Point 1 at y (m)"), required=False)
    storeys = forms.MultipleChoiceField(
        label=_("Lay under storeys"), required=False, widget=forms.CheckboxSelectMultiple
    )
    other_storeys = StoreysField(
        label=_("Storeys not drawn yet"), required=False, help_text=_("Their ids, such as 1, 2, 3.")
    )

    def __init__(self, data: Any, *, sheet: Sheet, storey_ids: list[str]) -> None:
        initial = {key: getattr(sheet, key) for key in TITLE_BLOCK}
        super().__init__(data, initial=initial | (sheet.placement or {"angle_deg": 0, "x_m": 0, "y_m": 0}))
        self.storey_choices = [(each, each) for each in dict.fromkeys([*storey_ids, *sheet.storeys])]
        self.fields["storeys"].choices = self.storey_choices  # type: ignore[attr-defined]

    def clean(self) -> None:
        missing = [key for key in SCALE if self.cleaned_data.get(key) is None]
        for key in missing if len(missing) < len(SCALE) else ():
            if key not in self.errors:
                self.add_error(key, _("A scale needs both points and their distance."))

    def changes(self) -> dict[str, Any]:
        given = self.cleaned_data
        placement = {each.name: given[each.name] or 0.0 for each in fields(Placement)}
        return {key: given[key] for key in TITLE_BLOCK} | {
            "storeys": list(dict.fromkeys(given["storeys"] + given["other_storeys"])),
            "placement": None if given["distance_m"] is None else placement,
        }
