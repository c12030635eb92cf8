from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.common import failures
from assessments.common.number_field import DigitsField, DigitsInput
from assessments.content.drills.catalogue import Drill
from trainees.forms import checked_name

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
        self._offer("seat", [(letter, _("Desk %(seat)s") % {"seat": letter}) for letter in letters])

    def _offer(self, name: str, choices: list[tuple[str, str]]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices, field.initial = choices, choices[0][0]

    def clean_name(self) -> str:
        return checked_name(self.cleaned_data["name"])


TIMINGS = [("usual", _("Usual")), ("relaxed", _("Relaxed: twice as long for each beat"))]


class TimingForm(forms.Form):
    timing = forms.ChoiceField(choices=TIMINGS)


class StartForm(SeatForm):
    # Left blank, as by the first page, it keeps the last choice.
    timing = forms.ChoiceField(
        label=_("Bell timing"), required=False, widget=forms.RadioSelect, choices=TIMINGS
    )
    drill = forms.ChoiceField(error_messages={"invalid_choice": _("There is no such drill.")})
    sender = forms.ChoiceField(label=_("Who sends the train"), widget=forms.RadioSelect)
    mode = forms.ChoiceField(
        label=_("Mode"),
        required=False,
        initial="learn",
        widget=forms.RadioSelect,
        choices=[
            ("learn", _("Learn: coached at each step")),
            ("practise", _("Practise: hints when you ask")),
        ],
    )
    ends = forms.ChoiceField(
        label=_("Your partner"),
        required=False,
        initial="robot",
        widget=forms.RadioSelect,
        choices=[("robot", _("The robot")), ("one", _("A person, by link")), ("both", _("All ends myself"))],
    )
    robots = forms.MultipleChoiceField(
        label=_("With a person, the robot works"), required=False, widget=forms.CheckboxSelectMultiple
    )
    variant = forms.ChoiceField(
        label=_("Variant"),
        required=False,
        error_messages={"invalid_choice": _("This drill has no such variant.")},
    )
    errs = forms.BooleanField(label=_("The robot makes mistakes for me to catch"), required=False)
    watch = forms.BooleanField(required=False)
    seed = DigitsField(
        label=_("Seed"),
        help_text=_("optional"),
        required=False,
        min_value=0,
        max_value=MAX_SEED,
        widget=DigitsInput({"placeholder": _("Random")}),
        error_messages=dict.fromkeys(("invalid", "min_value", "max_value"), BAD_SEED),
    )

    def __init__(self, drill: Drill, *args: Any, **kwargs: Any) -> None:
        letters = list(drill.seats)
        super().__init__(letters, *args, **kwargs)
        self._ends = letters[0], letters[-1]
        self._offer("drill", [(drill.id, drill.title)])
        self._letters = letters
        sends = _("%(seat)s sends")
        if drill.data.trains is None and drill.data.timetable is None:
            sends, self.fields["sender"].label = _("%(seat)s begins"), _("Who begins")
        self._offer("sender", [(letter, sends % {"seat": letter}) for letter in self._ends])
        variants = [(name, gettext(title)) for name, title in drill.variants.items()]
        self._offer("variant", [("", gettext("Any: the seed chooses")), *variants])
        self._offer("robots", [(letter, _("Desk %(seat)s") % {"seat": letter}) for letter in letters])
        self.fields["robots"].initial = []
        self.fields.update(failures.fields([drill], ["rules"]))
        # Of three stations, the middle one has the work.
        self.fields["seat"].initial = letters[(len(letters) - 1) // 2]

    def clean(self) -> None:
        asked = self.cleaned_data
        if self.errors or asked["watch"]:
            return
        if asked["seat"] in self.robot_seats():
            self.add_error("robots", _("The robot cannot have your own seat."))
        elif asked["ends"] == "one" and len(self.robot_seats()) == len(self._letters) - 1:
            self.add_error("robots", _("Leave a seat for your partner."))
        elif asked["errs"] and not self.robot_seats():
            self.add_error("errs", _("No seat is the robot’s, so it can make no mistakes."))

    def own_seats(self) -> list[str]:
        return self._letters if self.cleaned_data["ends"] == "both" else [self.cleaned_data["seat"]]

    def robot_seats(self) -> list[str]:
        if self.cleaned_data["ends"] in ("robot", "both"):
            return [letter for letter in self._letters if letter not in self.own_seats()]
        return [letter for letter in self._letters if letter in self.cleaned_data["robots"]]

    def chosen_mode(self) -> str:
        """The first page does not ask: it coaches whoever starts with the robot."""
        return str(
            self.cleaned_data["mode"] or ("learn" if self.cleaned_data["ends"] == "robot" else "practise")
        )

    def options(self) -> dict[str, str]:
        asked = self.cleaned_data
        options = {
            "reverse": "yes" if asked["sender"] != self._ends[0] else "",
            "variant": asked["variant"],
            "rules": asked.get("rules", ""),
            # A demonstration is a model to copy.
            "errs": "yes" if asked["errs"] and not asked["watch"] else "",
        }
        return {name: value for name, value in options.items() if value}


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
            ("void", _("Void")),
            ("critical", _("With a critical finding")),
        ],
    )
