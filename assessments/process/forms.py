from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from assessments.process.services import LONGEST_COMMENT
from assessments.process.texts import LONGEST_TEXT, MOST_TASKS

LARGEST_ID = 2**63 - 1


class CommentForm(forms.Form):
    scenario = forms.CharField(widget=forms.HiddenInput, strip=False)
    element = forms.CharField(widget=forms.HiddenInput, strip=False)
    part = forms.CharField(widget=forms.HiddenInput, strip=False, required=False)
    check = forms.CharField(widget=forms.HiddenInput)
    text = forms.CharField(label=_("Your comment"), max_length=LONGEST_COMMENT, widget=forms.Textarea({"rows": 3}))


class SeenForm(forms.Form):
    run = forms.IntegerField(min_value=1, max_value=LARGEST_ID)
    comment = forms.IntegerField(min_value=0, max_value=LARGEST_ID)


def _text(label: Any, explanation: Any) -> forms.CharField:
    """It carries what was shown, so a stale page undoes nobody's change to another text."""
    return forms.CharField(
        label=label,
        help_text=explanation,
        required=False,
        max_length=LONGEST_TEXT,
        show_hidden_initial=True,
        widget=forms.Textarea({"rows": 5}),
    )


class TextsForm(forms.Form):
    objectives = _text(
        _("Objectives"), _("What the owner wants to build, for what use, and for how long it must last.")
    )
    documents = _text(_("Documents studied"), _("What the archives held and lacked, and how far they can be trusted."))
    inspection = _text(_("Extent of the inspection"), _("When and by whom, what was opened up, and what was not seen."))
    conclusion = _text(
        _("Conclusion and recommendations"), _("Repairs, strengthening, further tests or limits on use.")
    )


class TaskForm(forms.Form):
    action = forms.CharField(label=_("What to do"), max_length=500, required=False, show_hidden_initial=True)
    where = forms.CharField(label=_("Where"), max_length=200, required=False, show_hidden_initial=True)
    when = forms.CharField(label=_("When or how often"), max_length=100, required=False, show_hidden_initial=True)

    def clean(self) -> None:
        if any(self.cleaned_data.values()) and not self.cleaned_data.get("action"):
            self.add_error("action", _("Say what to do, or empty the row."))


TaskForms = forms.formset_factory(TaskForm, extra=3, max_num=MOST_TASKS, validate_max=True)


class LogoForm(forms.Form):
    file = forms.FileField(
        label=_("The firm’s logo"),
        help_text=_("PNG, JPEG or WebP. It is printed on the cover of reports that are made from now on."),
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
    )
