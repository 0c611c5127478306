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
