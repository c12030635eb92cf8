import unicodedata
from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from assessments.drills.catalogue import Drill

MAX_SEED = 999_999_999
BAD_SEED = format_lazy(_("A seed is a whole number from 0 to {most}."), most=MAX_SEED)


class SeatForm(forms.Form):
    seat = forms.ChoiceField(
        label=_("Your seat"),
        widget=forms.RadioSelect,
        error_messages={
            "required": _("Choose a seat."),
            "invalid_choice": _("This drill has no such seat."),
        },
    )
    name = forms.CharField(
        label=_("Your name"),
        help_text=_("optional"),
        required=False,
        max_length=80,
        widget=forms.TextInput({"autocomplete": "name"}),
    )

    def __init__(self, letters: list[str], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._offer("seat", [(letter, _("Station %(seat)s") % {"seat": letter}) for letter in letters])

    def _offer(self, name: str, choices: list[tuple[str, str]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices, field.initial = choices, choices[0][0]

    def clean_name(self) -> str:
        name = " ".join(self.cleaned_data["name"].split())
        # Joiners stay: Indian scripts need them.
        if any(unicodedata.category(char) in ("Cc", "Cs") for char in name):
            raise forms.ValidationError(_("A name cannot hold control characters."))
        return name


class StartForm(SeatForm):
    drill = forms.ChoiceField(error_messages={"invalid_choice": _("There is no such drill.")})
    sender = forms.ChoiceField(label=_("Who sends the train"), widget=forms.RadioSelect)
    ends = forms.ChoiceField(choices=[("one", "one"), ("both", "both")], required=False)
    seed = forms.IntegerField(
        label=_("Seed"),
        help_text=_("optional"),
        required=False,
        min_value=0,
        max_value=MAX_SEED,
        widget=forms.TextInput({"inputmode": "numeric", "placeholder": _("Random"), "autocomplete": "off"}),
        error_messages=dict.fromkeys(("invalid", "min_value", "max_value"), BAD_SEED),
    )

    def __init__(self, drill: Drill, *args: Any, **kwargs: Any) -> None:
        letters = list(drill.seats)
        super().__init__(letters, *args, **kwargs)
        self._ends = letters[0], letters[-1]
        self._offer("drill", [(drill.id, drill.title)])
        self._offer("sender", [(letter, _("%(seat)s sends") % {"seat": letter}) for letter in self._ends])

    def options(self) -> dict[str, str]:
        return {} if self.cleaned_data["sender"] == self._ends[0] else {"reverse": "yes"}


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Have a code from your partner?"),
        max_length=200,  # room for a pasted link
        error_messages={"required": _("Type the code that your partner’s desk shows.")},
        widget=forms.TextInput(
            {"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}
        ),
    )

    def clean_code(self) -> str:
        return str(self.cleaned_data["code"]).rstrip("/").rpartition("/")[2]


class ResultsForm(forms.Form):
    who = forms.CharField(
        label=_("Name, staff number or run code"), required=False, max_length=80, widget=forms.SearchInput
    )
    show = forms.ChoiceField(
        label=_("Show"),
        required=False,
        choices=[
            ("", _("All runs")),
            ("under-way", _("Under way")),
            ("passed", _("Passed")),
            ("failed", _("Not passed")),
            ("critical", _("With a critical finding")),
        ],
    )
