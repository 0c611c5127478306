"""Form fields that several subjects share."""

from typing import Any

from django import forms


class NumberField(forms.FloatField):
    """Takes a decimal comma or a decimal point, in either language."""

    def __init__(self, **options: Any) -> None:
        super().__init__(localize=True, widget=forms.TextInput({"inputmode": "decimal"}), **options)

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".").replace("−", "-") if isinstance(value, str) else value)
