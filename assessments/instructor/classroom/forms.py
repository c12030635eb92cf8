import random
from collections import defaultdict
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.common import failures
from assessments.common.number_field import DigitsField, DigitsInput
from assessments.content.drills import catalogue
from assessments.instructor.classroom import assigning, pairing
from assessments.instructor.custom_drills import drills
from blockworks.live import limits
from trainees.models import Class, User

SPEEDS = (1, 2, 4, 8)


class AssignForm(forms.Form):
    drills = forms.MultipleChoiceField(
        label=_("Drills"),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one drill.")},
    )
    mode = forms.ChoiceField(
        label=_("Mode"),
        widget=forms.RadioSelect,
        initial="learn",
        choices=[("learn", _("Learn, with the coach")), ("practise", _("Practise, with hints on request"))],
    )
    pairs = forms.ChoiceField(
        label=_("Pairs"),
        widget=forms.RadioSelect,
        initial="random",
        choices=[("random", _("At random")), ("hand", _("By hand")), ("robot", _("Each with the robot"))],
    )
    absent = forms.TypedMultipleChoiceField(coerce=int, required=False)
    first = forms.TypedMultipleChoiceField(coerce=int, required=False)

    def __init__(self, group: Class, user: Any, data: Any = None) -> None:
        super().__init__(data)
        self.people = list(group.trainees.filter(is_active=True).order_by("staff_number"))
        everyone = [(person.pk, person.name) for person in self.people]
        for name, choices in ("drills", drills.choices(user)), ("absent", everyone), ("first", everyone):
            self.fields[name].choices = choices  # type: ignore[attr-defined]
        self.fields.update(failures.fields(catalogue.drills()))
        self.options: dict[str, dict[str, str]] = {}
        for place, person in enumerate(self.people):
            label = gettext("Pair number of %(name)s") % {"name": person}
            self.fields[f"pair{person.pk}"] = DigitsField(
                required=False,
                min_value=1,
                max_value=9999,
                initial=place // 2 + 1,
                widget=DigitsInput({"aria-label": label}),
            )

    def rows(self) -> list[tuple[User, forms.BoundField, bool, bool]]:
        absent, first = (set(self[name].value() or ()) for name in ("absent", "first"))
        return [
            (person, self[f"pair{person.pk}"], str(person.pk) in absent, str(person.pk) in first)
            for person in self.people
        ]

    def clean_drills(self) -> list[str]:
        keys = list(dict.fromkeys(self.cleaned_data["drills"]))
        if len(keys) > assigning.MOST_DRILLS:
            raise forms.ValidationError(
                _("Choose at most %(most)s drills.") % {"most": assigning.MOST_DRILLS}
            )
        return keys

    def clean(self) -> None:
        absent = set(self.cleaned_data.get("absent", ()))
        self.present = [person.pk for person in self.people if person.pk not in absent]
        if not self.present:
            raise forms.ValidationError(_("There is nobody to assign the drills to."))
        if self.cleaned_data.get("pairs") == "random":
            random.SystemRandom().shuffle(self.present)
        self._choose_failures()

    def _choose_failures(self) -> None:
        """Each drill takes the fault and rules if it can, and at least one must."""
        if not (wanted := failures.chosen(self.cleaned_data)) or "drills" in self.errors:
            return
        for key in self.cleaned_data["drills"]:
            try:
                drill = drills.base(key)
            except catalogue.BadDrill as bad:
                raise forms.ValidationError(str(bad)) from None
            setting = drill.settings.get("fault")
            if setting and "fault" in wanted and not setting.allows(wanted["fault"]):
                reason = gettext("That fault cannot arise in “%(drill)s”.")
                self.add_error("fault", reason % {"drill": drills.title(drill)})
                return
            self.options[key] = failures.chosen(wanted, drill)
        for name in wanted:
            if not any(name in options for options in self.options.values()):
                self.add_error(name, gettext("None of the chosen drills takes this choice."))

    def teams(self, size: int) -> list[assigning.Team]:
        asked = self.cleaned_data
        if asked["pairs"] == "random":
            return pairing.teams(self.present, size)
        numbered: dict[int, list[int]] = defaultdict(list)
        for person in sorted(self.present, key=lambda person: person not in asked["first"]):
            number = asked[f"pair{person}"] if asked["pairs"] == "hand" else None
            # Without a number, a team of one's own.
            numbered[number or -person].append(person)
        return [pairing.filled(team, size) for team in numbered.values()]


class OrderForm(forms.Form):
    """What an instructor asks of one run or of the whole class."""

    do = forms.ChoiceField(
        choices=[(do, do) for do in ("pause", "resume", "speed", "message", "robot", "end", "inject")]
    )
    speed = forms.TypedChoiceField(choices=[(speed, speed) for speed in SPEEDS], coerce=int, required=False)
    text = forms.CharField(max_length=limits.NOTE_CHARACTERS, required=False)
    seat = forms.RegexField(r"\A[A-Z]\Z", required=False)
    fault = forms.CharField(max_length=60, required=False)
    exams = forms.BooleanField(required=False)

    def clean(self) -> None:
        asked = self.cleaned_data
        if asked.get("do") == "message" and asked.get("text") == "":
            raise forms.ValidationError(_("Type the message first."))
        if asked.get("do") == "inject" and asked.get("fault") == "":
            raise forms.ValidationError(_("Choose a fault."))
        if asked.get("do") == "speed" and asked.get("speed") == "":
            raise forms.ValidationError(_("Choose a speed."))
