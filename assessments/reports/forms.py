from typing import TYPE_CHECKING

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

MOST_COMMENT_CHARACTERS = 10_000


def _comment(label: "StrOrPromise", *, required: bool) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, required=required, max_length=MOST_COMMENT_CHARACTERS, widget=widget)


class OrderForm(forms.Form):
    language = forms.ChoiceField(choices=settings.LANGUAGES)


class SubmitForm(forms.Form):
    prefix = "submit"
    comment = _comment(_("Note to the reviewer"), required=False)


class ReturnForm(forms.Form):
    prefix = "return"
    comment = _comment(_("What must change"), required=True)


class ApproveForm(forms.Form):
    sha256 = forms.CharField(widget=forms.HiddenInput)
    accept_assumptions = forms.BooleanField(label=_("I accept the assumptions listed on this page."))
    accept_rule_values = forms.BooleanField(label=_("I accept the unconfirmed rule values listed on this page."))
    comment = _comment(_("Comment"), required=False)


class CertificateForm(forms.Form):
    file = forms.FileField(
        label=_("Certificate with its private key"),
        help_text=_("A PKCS#12 file (.p12 or .pfx). It is stored encrypted."),
        widget=forms.FileInput({"accept": ".p12,.pfx"}),
    )
    passphrase = forms.CharField(
        label=_("Passphrase"), required=False, strip=False, widget=forms.PasswordInput({"autocomplete": "off"})
    )
