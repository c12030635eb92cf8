from typing import Any

from django import forms


class DigitsInput(forms.TextInput):
    """A browser's own number box throws Devanagari digits away as they are typed."""

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__({"inputmode": "numeric", "autocomplete": "off", **(attrs or {})})


class DigitsField(forms.IntegerField):
    widget = DigitsInput
