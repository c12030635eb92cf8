from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from assessments.content.drills import catalogue
from assessments.models import Attempt
from blockworks.models import Run


class SelectionForm(forms.Form):
    """Which of a class's attempts to chart, export or print."""

    runs = forms.ChoiceField(
        label=_("Runs"),
        required=False,
        choices=[
            ("", _("All")),
            ("unaided", _("Without the coach")),
            ("set", _("Set for this class")),
            ("exams", _("Exams")),
        ],
    )
    instrument = forms.ChoiceField(label=_("Instrument"), required=False)
    since = forms.DateField(label=_("From"), required=False, widget=forms.DateInput({"type": "date"}))
    until = forms.DateField(label=_("To"), required=False, widget=forms.DateInput({"type": "date"}))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field = self.fields["instrument"]
        assert isinstance(field, forms.ChoiceField)
        titles = [(id, gettext(each.title)) for id, each in catalogue.summaries().items()]
        field.choices = [("", gettext("All")), *titles]

    def clean(self) -> None:
        since, until = self.cleaned_data.get("since"), self.cleaned_data.get("until")
        if since and until and until < since:
            self.add_error("until", _("The last day is before the first."))

    def asked(self) -> dict[str, str]:
        return {name: str(value) for name, value in self.cleaned_data.items() if value}

    def narrow(self, attempts: QuerySet[Attempt]) -> QuerySet[Attempt]:
        if not self.is_valid():
            return attempts.none()
        asked = self.cleaned_data
        if asked["runs"] == "unaided":
            attempts = attempts.exclude(seat__run__mode=Run.Mode.LEARN)
        elif asked["runs"] == "set":
            attempts = attempts.filter(seat__run__in_class__isnull=False)
        elif asked["runs"] == "exams":
            attempts = attempts.filter(seat__run__mode=Run.Mode.EXAM)
        if asked["instrument"]:
            # A case's id does not name its instrument.
            ids = [each.id for each in catalogue.drills() if each.instrument.id == asked["instrument"]]
            named = Q(seat__run__drill__id__startswith=asked["instrument"] + "/")
            attempts = attempts.filter(named | Q(seat__run__drill__id__in=ids))
        if asked["since"]:
            attempts = attempts.filter(seat__run__ended__date__gte=asked["since"])
        if asked["until"]:
            attempts = attempts.filter(seat__run__ended__date__lte=asked["until"])
        return attempts
