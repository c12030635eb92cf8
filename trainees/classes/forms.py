from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from trainees.forms import checked_name
from trainees.models import Class, Role, User
from trainees.rosters import entries, read
from trainees.rosters.errors import MOST_BYTES, RosterError


class ClassForm(forms.ModelForm[Class]):
    class Meta:
        model = Class
        fields = ["name"]
        labels = {"name": _("Name of the class")}

    def __init__(self, by: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.others = Class.objects.filter(instructors=by).exclude(pk=self.instance.pk)

    def clean_name(self) -> str:
        name = checked_name(self.cleaned_data["name"])
        if self.others.filter(name__iexact=name).exists():
            raise forms.ValidationError(_("You already have a class of this name."))
        return name


class ColleagueForm(forms.Form):
    colleague = forms.CharField(label=_("Another instructor’s staff number"), max_length=32)

    def clean_colleague(self) -> User:
        number = User.normalize_username(self.cleaned_data["colleague"])
        found = User.objects.exclude(role=Role.TRAINEE).filter(staff_number=number, is_active=True).first()
        if found is None:
            raise forms.ValidationError(_("No instructor has this staff number."))
        return found


class TraineeForm(forms.Form):
    """One trainee, held to the same rules as a row of a roster."""

    staff_number = forms.CharField(label=_("Staff number"), max_length=32)
    name = forms.CharField(label=_("Name"), max_length=80)
    designation = forms.CharField(label=_("Designation (optional)"), max_length=80, required=False)
    station = forms.CharField(label=_("Station (optional)"), max_length=80, required=False)

    def clean(self) -> None:
        if not self.errors:
            try:
                self.entry = entries.entry(
                    0, {key: entries.tidy(value) for key, value in self.cleaned_data.items()}
                )
            except ValueError as error:
                raise forms.ValidationError(str(error)) from None


class RosterForm(forms.Form):
    file = forms.FileField(
        label=_("A CSV or XLSX file"),
        required=False,
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
    )
    pasted = forms.CharField(
        label=_("Or cells pasted from a spreadsheet"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6, "spellcheck": "false"}),
    )
    encoding = forms.ChoiceField(
        label=_("The file’s encoding"),
        required=False,
        choices=[
            ("", _("Work it out")),
            ("cp1252", _("Western (Windows-1252)")),
            ("mac_roman", _("Western (Mac Roman)")),
            ("cp850", _("Western (DOS 850)")),
            ("cp1250", _("Central European (Windows-1250)")),
            ("cp1251", _("Cyrillic (Windows-1251)")),
            ("cp1256", _("Urdu and Arabic (Windows-1256)")),
        ],
    )

    def clean(self) -> None:
        if self.errors:
            return
        file, pasted = self.cleaned_data["file"], self.cleaned_data["pasted"]
        if bool(file) == bool(pasted.strip()):
            raise forms.ValidationError(_("Choose a file or paste cells: one or the other."))
        try:
            if file:
                self.roster = read.from_file(file.read(MOST_BYTES + 1), self.cleaned_data["encoding"])
            else:
                self.roster = read.from_pasted(pasted)
        except RosterError as error:
            raise forms.ValidationError(error.faults) from None
