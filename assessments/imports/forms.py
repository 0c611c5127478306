from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from assessments.imports.dxf import USUAL_HEIGHT_M
from assessments.imports.imported import Imported
from assessments.projects.fields import NumberField

UNITS = {"mm": _("millimetres"), "cm": _("centimetres"), "m": _("metres"), "in": _("inches"), "ft": _("feet")}


class ImportForm(forms.Form):
    file = forms.FileField(label=_("IFC or DXF file"), widget=forms.FileInput({"accept": ".ifc,.ifczip,.zip,.dxf"}))

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["file"].help_text = _(
            "A model in IFC2X3 or IFC4, or one storey’s plan in DXF. At most %(limit)s MB."
        ) % {"limit": settings.MAX_DRAWING_MB}


class OptionsForm(forms.Form):
    unit = forms.ChoiceField(label=_("The drawing’s unit"), choices=list(UNITS.items()))
    height_m = NumberField(label=_("Storey height (m)"), required=False, min_value=1.5, max_value=30)
    layers = forms.MultipleChoiceField(label=_("Layers that hold the walls"), widget=forms.CheckboxSelectMultiple)

    def __init__(self, data: Any, result: Imported, options: dict[str, Any]) -> None:
        super().__init__(data, initial={"unit": result.unit, "layers": result.chosen_layers} | options)
        self.fields["height_m"].widget.attrs["placeholder"] = f"{USUAL_HEIGHT_M:g}"
        choices = [(name, f"{name} ({count})") for name, count in result.layers.items()]
        self.fields["layers"].choices = choices  # type: ignore[attr-defined]
