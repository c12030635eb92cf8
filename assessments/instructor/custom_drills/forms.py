"""The form for a custom drill. Its fields are whatever the catalogue says that the base drill offers."""

import re
import unicodedata
from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_noop
from django.utils.translation import gettext_lazy as _

from assessments.common import failures, rulebook
from assessments.content.drills import catalogue
from assessments.content.drills.custom_options import Setting
from blockworks.railway.words import plain_digits
from blockworks_utils.text import has_control_characters, one_line

STATION = re.compile(r"([a-z])-(name|code)")
TRAIN = re.compile(r"train(\d+)(-\w+)?")


class OneLineField(forms.CharField):
    def to_python(self, value: Any) -> str:
        text = one_line(unicodedata.normalize("NFC", super().to_python(value) or ""))
        if has_control_characters(text):
            raise forms.ValidationError(_("This cannot hold control characters."))
        return text


class TextOptionField(OneLineField):
    def __init__(self, setting: Setting) -> None:
        super().__init__(label=gettext(setting.label), required=False)
        self.setting = setting

    def clean(self, value: Any) -> str:
        text: str = super().clean(value)
        for spelling in (text, plain_digits(text).upper()):
            if not spelling or self.setting.allows(spelling):
                return spelling
        raise forms.ValidationError(gettext("Give %(wanted)s.") % {"wanted": gettext(self.setting.wanted)})


class ChoiceOptionField(forms.ChoiceField):
    def __init__(self, label: str, choices: dict[str, str], blank: str = "") -> None:
        known = gettext("Choose one of: %(choices)s.") % {"choices": ", ".join(choices)}
        super().__init__(
            label=label,
            required=False,
            choices=[("", blank or gettext("Any")), *choices.items()],
            error_messages={"invalid_choice": known.replace("%", "%%")},
        )
        self.spellings = {choice.casefold(): choice for choice in choices}

    def to_python(self, value: Any) -> str:
        text = str(value or "").strip()
        return self.spellings.get(text.casefold(), text)


def _option_fields(drill: catalogue.Drill) -> dict[str, forms.Field]:
    fields: dict[str, forms.Field] = {}
    if drill.variants:
        titles = {name: gettext(title) for name, title in drill.variants.items()}
        fields["variant"] = ChoiceOptionField(gettext("Variant"), titles)
    yes_no = {"yes": gettext("Yes"), "no": gettext("No")}
    usual = gettext("As usual (no)")
    fields["reverse"] = ChoiceOptionField(gettext("The two ends change parts"), yes_no, usual)
    fields["errs"] = ChoiceOptionField(gettext("The robot makes mistakes to be caught"), yes_no, usual)
    for name, setting in drill.settings.items():
        choices = {choice: gettext(choice) for choice in setting.choices}
        if name in failures.OPTIONS:
            choices = failures.titles(name, [drill])
        fields[name] = (
            ChoiceOptionField(gettext(setting.label), choices) if choices else TextOptionField(setting)
        )
    return fields


class DrillForm(forms.Form):
    title = OneLineField(
        label=_("Title"), max_length=80, error_messages={"required": _("Give the drill a title.")}
    )

    def __init__(self, drill: catalogue.Drill, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.drill, self.offered = drill, _option_fields(drill)
        self.fields.update(self.offered)

    def options(self) -> dict[str, str]:
        return {name: self.cleaned_data[name] for name in self.offered if self.cleaned_data[name]}

    def clean(self) -> None:
        if not self.errors:
            try:
                catalogue.build(self.drill.id, 0, self.options())
            except catalogue.BadDrill as error:
                self.add_error(None, str(error))

    def _rows(self, pattern: re.Pattern[str]) -> list[tuple[str, list[forms.BoundField]]]:
        rows: dict[str, list[forms.BoundField]] = {}
        for name in self.offered:
            if found := pattern.fullmatch(name):
                rows.setdefault(found[1].upper(), []).append(self[name])
        return list(rows.items())

    def stations(self) -> list[tuple[str, list[forms.BoundField]]]:
        legend = rulebook.worded(gettext_noop("Station %(letter)s"), self.drill.id)
        return [(legend % {"letter": letter}, fields) for letter, fields in self._rows(STATION)]

    def stations_heading(self) -> str:
        return rulebook.worded(gettext_noop("Stations"), self.drill.id)

    def trains(self) -> list[tuple[str, list[forms.BoundField]]]:
        return self._rows(TRAIN)

    def others(self) -> list[forms.BoundField]:
        return [self[name] for name in self.offered if not (STATION.fullmatch(name) or TRAIN.fullmatch(name))]


class TryForm(forms.Form):
    seat = forms.ChoiceField()
    mode = forms.ChoiceField(choices=[("learn", "learn"), ("practise", "practise")])

    def __init__(self, drill: catalogue.Drill, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["seat"] = forms.ChoiceField(choices=[(seat, seat) for seat in drill.seats])


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("Drill file"),
        widget=forms.FileInput({"accept": ".json,application/json"}),
        error_messages={"required": _("Choose a drill file."), "empty": _("The file is empty.")},
    )
