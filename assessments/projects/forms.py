from django import forms
from django.conf import settings
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _

from assessments.projects.errors import Invalid
from assessments.projects.models import Property, Role, Standing, User

STANDING_HELP = _(
    "Staff create properties and can be consultants and reviewers. A client can only be an owner. "
    "An administrator is staff who also manages members and the certificate."
)


def show_error(form: forms.BaseForm, error: Invalid) -> None:
    """At the field that it names, or else above the form."""
    if error.place in form.fields:
        form.add_error(error.place, error.cause)
    else:
        form.add_error(None, str(error))


def posted(request: HttpRequest) -> QueryDict | None:
    """A form's data: None on GET. Unlike `request.POST or None`, an empty POST is still validated."""
    return request.POST if request.method == "POST" else None


class PropertyForm(forms.Form):
    name = forms.CharField(
        label=_("Name"),
        max_length=200,
        help_text=_("The property designation, or another name that the owner knows it by."),
    )
    address = forms.CharField(label=_("Address"), max_length=300, required=False)


class RolesForm(forms.Form):
    """A row of ticks for each member. It carries what was shown, so a stale page undoes nobody else's change."""

    def __init__(self, data: QueryDict | None, prop: Property) -> None:
        super().__init__(data)
        held = set(prop.roles.values_list("user_id", "role"))
        self.members = {f"member-{each.pk}": each for each in prop.organisation.members.filter(is_active=True)}
        for name, member in self.members.items():
            self.fields[name] = forms.MultipleChoiceField(
                choices=[(role.value, role.label) for role in Role if role == Role.OWNER or not member.is_client],
                initial=[role.value for role in Role if (member.pk, role) in held],
                required=False,
                show_hidden_initial=True,
                widget=forms.CheckboxSelectMultiple,
            )

    def rows(self) -> list[tuple[User, forms.BoundField]]:
        return [(member, self[name]) for name, member in self.members.items()]

    def changes(self) -> dict[int, list[str]]:
        return {self.members[name].pk: self.cleaned_data[name] for name in self.changed_data}


class NewMemberForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=200, help_text=_("As it is to be printed on reports."))
    email = forms.EmailField(label=_("E-mail address"), max_length=254)
    standing = forms.ChoiceField(label=_("Kind of account"), choices=Standing, help_text=STANDING_HELP)
    language = forms.ChoiceField(
        label=_("Language"),
        choices=[("", _("Not known: write in both")), *settings.LANGUAGES],
        required=False,
        help_text=_("Of the invitation, and of the member’s pages until they choose another."),
    )


class MemberForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=200, help_text=_("As it is to be printed on reports."))
    standing = forms.ChoiceField(label=_("Kind of account"), choices=Standing, help_text=STANDING_HELP)
    is_active = forms.BooleanField(label=_("May sign in"), required=False)


class LanguageForm(forms.Form):
    language = forms.ChoiceField(choices=settings.LANGUAGES)


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What the token is for"), max_length=100)
