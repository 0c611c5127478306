from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _


class UploadForm(forms.Form):
    file = forms.FileField(label=_("Building file"), widget=forms.FileInput({"accept": ".json,application/json"}))

    def help(self) -> str:
        return _(
            "JSON in the format vext-building/1, at most %(limit)s MB. Its scenarios are imported, "
            "and replace any with the same id."
        ) % {"limit": settings.MAX_UPLOAD_MB}


def _tick(label: Any, explanation: Any) -> forms.BooleanField:
    return forms.BooleanField(label=label, help_text=explanation, required=False)


class LateralForm(forms.Form):
    """One field for each key of the building file's `lateral`, under the same name."""

    elastic = _tick(
        _("Elastic frame"),
        _("All piers share the wind with the same sway at every floor. Flanges and coupling imply it."),
    )
    flanges = _tick(
        _("Flanges"),
        _(
            "A crossing wall holds down the end of a shear wall with its weight. The two must be bonded; "
            "their junction is checked."
        ),
    )
    coupling = _tick(
        _("Coupling"),
        _("Spandrels and slabs tie the piers of a wall together. They carry no more than they can, and are checked."),
    )
    redistribution = _tick(
        _("Redistribution"),
        _("Up to 15 percent of an overloaded wall’s shear moves to the other walls. It needs rigid floors."),
    )
    second_order = _tick(
        _("Second-order analysis"),
        _(
            "The weight leans with the sway, which adds to the wall forces. It is needed where the sway criterion "
            "is not met."
        ),
    )
    floors = forms.ChoiceField(
        label=_("Floors in plan"),
        choices=[("rigid", _("Rigid, as concrete slabs")), ("flexible", _("Flexible, as boarded timber floors"))],
        help_text=_("A rigid floor shares the wind by the walls’ stiffness. A flexible one spans between the walls."),
    )
