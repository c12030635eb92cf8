from random import SystemRandom
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.common import failures
from assessments.common.number_field import DigitsField
from assessments.content.drills import catalogue
from assessments.instructor.custom_drills import drills
from assessments.instructor.exams.models import Exam, Paper
from trainees.models import User

RANGES = {"minutes": (1, 480), "attempts": (1, 10), "pass_mark": (1, 100)}
MOST_PAPERS = 12


class ExamForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Exam
        fields = ("title", "opens", "closes", "minutes", "attempts", "pass_mark")
        widgets = dict.fromkeys(
            ("opens", "closes"), forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, (least, most) in RANGES.items():
            field = self.fields[name]
            self.fields[name] = DigitsField(
                label=field.label, initial=field.initial, min_value=least, max_value=most
            )
        # Every candidate sits on the same terms.
        self.begun = bool(self.instance.pk) and self.instance.papers.exclude(sittings=None).exists()
        for name in ("minutes", "pass_mark"):
            self.fields[name].disabled = self.begun

    def clean(self) -> None:
        opens, closes = self.cleaned_data.get("opens"), self.cleaned_data.get("closes")
        if opens and closes and closes <= opens:
            self.add_error("closes", _("The exam must close after it opens."))


class PaperForm(forms.Form):
    drill = forms.ChoiceField(label=_("Drill"))
    variant = forms.ChoiceField(label=_("Variant"), required=False)
    company = forms.ChoiceField(
        label=_("Candidates sit"),
        widget=forms.RadioSelect,
        initial="robot",
        choices=[("robot", _("With the robot")), ("pairs", _("In pairs"))],
    )
    seats = forms.MultipleChoiceField(
        label=_("Seats that the candidate works"), required=False, widget=forms.CheckboxSelectMultiple
    )

    def __init__(self, user: User, data: Any = None, key: str = "") -> None:
        super().__init__(data)
        self.user, self.titles = user, dict(drills.choices(user))
        key = data.get("drill", "") if data is not None else key
        key = key if key in self.titles else catalogue.drills()[0].id
        self.chosen = drill = drills.base(key, user)
        self.fields.update(failures.fields([drill]))
        self.initial = {"drill": key, "seats": drill.seats[:1]}
        variants = [(name, gettext(title)) for name, title in drill.variants.items()]
        offered = {
            "drill": list(self.titles.items()),
            "variant": [("", _("As each candidate’s seed decides") if variants else _("None")), *variants],
            "seats": [(letter, letter) for letter in drill.seats],
        }
        for name, choices in offered.items():
            self.fields[name].choices = choices  # type: ignore[attr-defined]

    def clean(self) -> None:
        if self.cleaned_data.get("company") == "robot" and self.cleaned_data.get("seats") == []:
            self.add_error("seats", _("Choose at least one seat for the candidate."))

    def save(self, exam: Exam) -> Paper:
        asked = self.cleaned_data
        return Paper.objects.create(
            exam=exam,
            key=asked["drill"],
            title=self.titles[asked["drill"]],
            variant=asked["variant"],
            seats="".join(sorted(set(asked["seats"]))) if asked["company"] == "robot" else "",
            setter=self.user,
            **failures.chosen(asked, self.chosen),
        )


class PairsForm(forms.Form):
    """Candidates with the same section number sit together. The rest are paired at random."""

    def __init__(self, candidates: list[User], letters: tuple[str, ...], data: Any = None) -> None:
        super().__init__(data)
        self.candidates, self.letters = candidates, letters
        places = [("any", _("Any seat")), *((letter, letter) for letter in letters), ("", _("Absent"))]
        for user in candidates:
            self.fields[f"seat-{user.pk}"] = forms.ChoiceField(choices=places, required=False, initial="any")
            self.fields[f"section-{user.pk}"] = DigitsField(min_value=1, max_value=999, required=False)

    def rows(self) -> list[tuple[User, Any, Any]]:
        return [(user, self[f"seat-{user.pk}"], self[f"section-{user.pk}"]) for user in self.candidates]

    def clean(self) -> dict[str, Any]:
        asked = self.cleaned_data
        present = [user for user in self.candidates if asked.get(f"seat-{user.pk}")]
        if not present:
            raise ValidationError(_("There is nobody to pair: all are absent, sitting, or out of attempts."))
        SystemRandom().shuffle(present)
        present.sort(key=lambda user: asked[f"seat-{user.pk}"] == "any")
        numbered: dict[int, dict[str, User]] = {}
        drawn: list[dict[str, User]] = []
        for user in present:
            seat, number = asked[f"seat-{user.pk}"], asked.get(f"section-{user.pk}")
            wanted = self.letters if seat == "any" else (seat,)
            drawn += [] if number or any(set(wanted) - set(each) for each in drawn) else [{}]
            among = [numbered.setdefault(number, {})] if number else drawn
            free = next(((each, letter) for each in among for letter in wanted if letter not in each), None)
            if free is None:
                reason = _("Section %(number)s has no such seat left for %(name)s.")
                raise ValidationError(reason % {"number": number, "name": user})
            free[0][free[1]] = user
        return {"sections": [*numbered.values(), *drawn]}


class NumberForm(forms.Form):
    """The attempt that a button offered, or the candidate that it named."""

    number = DigitsField(min_value=1, max_value=2**31 - 1)
