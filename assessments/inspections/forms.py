from typing import Any

from django import forms
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from assessments.inspections.inputs import WHOLE, element_names
from assessments.inspections.models import ENTERED, Finding
from assessments.presentation.labels import engine_text, place_label
from assessments.projects.fields import NumberField
from calcs.checks.condition import KINDS

FARTHEST_M = 2e7
SEVERITIES = [
    ("minor", _("Minor: it warns on the element")),
    ("moderate", _("Moderate: it warns, and needs following up")),
    ("severe", _("Severe: the element is not verified until this is closed")),
]


class SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class PhotosField(forms.FileField):
    widget = SeveralFiles({"accept": "image/jpeg,image/png,image/webp"})

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        return [forms.FileField.clean(self, each) for each in data or ()]


def _coordinate() -> forms.FloatField:
    return forms.FloatField(required=False, min_value=-FARTHEST_M, max_value=FARTHEST_M, widget=forms.HiddenInput)


class FindingForm(forms.Form):
    storey = forms.CharField(required=False, max_length=80, strip=False, widget=forms.HiddenInput)
    x_m, y_m = _coordinate(), _coordinate()
    element = forms.ChoiceField(label=_("Element"))
    kind = forms.ChoiceField(
        label=_("What you saw"), choices=lambda: [(key, engine_text(words)) for key, words in KINDS.items()]
    )
    severity = forms.ChoiceField(label=_("Severity"), choices=SEVERITIES, widget=forms.RadioSelect)
    photos = PhotosField(label=_("Photos"), required=False)
    text = forms.CharField(
        label=_("Description"),
        required=False,
        max_length=1500,
        widget=forms.Textarea({"rows": 3}),
        help_text=_("For a crack: its direction, its width, and whether it still moves."),
    )
    seen_on = forms.DateField(label=_("Seen on"), widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"))
    remaining_t_mm = NumberField(
        label=_("Thickness that still bears (mm)"),
        required=False,
        min_value=10,
        help_text=_("Of a wall, about its centre line: take off twice what is lost on one face."),
    )
    material = forms.ChoiceField(
        label=_("Weaker material"),
        required=False,
        help_text=_("In place of the element’s own. Add it among the materials in the editor first."),
    )
    remove_photos = forms.TypedMultipleChoiceField(coerce=int, required=False)

    def __init__(
        self, data: Any = None, files: Any = None, *, document: dict[str, Any], finding: Finding | None
    ) -> None:
        initial = {key: getattr(finding, key) for key in ENTERED} if finding else {"seen_on": timezone.localdate()}
        super().__init__(data, files, initial=initial)
        names = element_names(document)
        if finding and finding.element not in (WHOLE, *(name for each in names.values() for name in each)):
            names["–"] = [finding.element]
        groups = [(capfirst(storey), [(name, name) for name in each]) for storey, each in names.items() if each]
        materials = document.get("materials")
        materials = [*(materials if isinstance(materials, dict) else ()), finding.material if finding else ""]
        choices: dict[str, list[Any]] = {
            "element": [(WHOLE, place_label({"element": WHOLE})), *groups],
            "material": [("", "–"), *((name, name) for name in dict.fromkeys(materials) if name)],
            "remove_photos": [(photo.pk, "") for photo in finding.photos.all()] if finding else [],
        }
        for key, listed in choices.items():
            self.fields[key].choices = listed  # type: ignore[attr-defined]


class ResolutionForm(forms.Form):
    resolution = forms.CharField(
        label=_("Why it can be closed"),
        max_length=2000,
        widget=forms.Textarea({"rows": 2}),
        help_text=_("It was mended, shown to be harmless, or is now in the model. The report prints this."),
    )
