import datetime
from typing import Any

from django import forms
from django.db.models import Count, Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from msgspec.structs import asdict, replace

from assessments.common.number_field import DigitsField
from assessments.content.formats.results import Allowances, Rubric, StoredFinding, Weights
from assessments.instructor.review import permissions, rescoring
from assessments.scoring.assess import default_rubric
from assessments.scoring.version import VERSION
from blockworks.datafiles import as_json, from_json
from blockworks.models import Run
from blockworks.railway.words import clock, text
from trainees.models import Class

LONGEST = 1000
DAY = 86400


def words(label: Any, missing: Any) -> forms.CharField:
    box = forms.Textarea(attrs={"rows": 2})
    return forms.CharField(label=label, max_length=LONGEST, widget=box, error_messages={"required": missing})


def reason() -> forms.CharField:
    return words(_("Reason"), _("Give a reason. It is kept with the marks."))


class FindingForm(forms.Form):
    action = forms.ChoiceField(
        choices=[(name, name) for name in ("query", "answer", "waive", "restore")], widget=forms.HiddenInput
    )
    key = forms.CharField(max_length=40, widget=forms.HiddenInput)
    reason = words(_("Reason"), _("Give a reason. It is kept with the marks."))


class AddForm(forms.Form):
    kind = forms.ChoiceField(
        label=_("Kind"),
        choices=[
            ("procedure minor", _("Procedure, minor")),
            ("procedure major", _("Procedure, major")),
            ("register minor", _("Register: one entry is wrong")),
            ("safety critical", _("Safety, critical: fails the attempt")),
        ],
    )
    happened = words(_("What happened"), _("Say what happened."))
    rule = forms.CharField(label=_("Rule (optional)"), max_length=40, required=False)
    at = forms.TimeField(label=_("Time by the station clock, as 10:02:30 (optional)"), required=False)
    reason = reason()

    def __init__(self, run: Run, data: Any = None) -> None:
        super().__init__(data, auto_id="add-%s")
        self.run = run

    def clean_at(self) -> float | None:
        at: datetime.time | None = self.cleaned_data["at"]
        if at is None:
            return None
        start = int(self.run.opening.layout.start)
        end = self.run.log.order_by("-seq").values_list("time", flat=True).first() or start
        # A run may cross midnight.
        time = start + (at.hour * 3600 + at.minute * 60 + at.second - start) % DAY
        if time > end:
            span = {"start": clock(start), "end": clock(end)}
            raise forms.ValidationError(gettext("The run lasted from %(start)s to %(end)s.") % span)
        return time

    def finding(self) -> dict[str, object]:
        given = self.cleaned_data
        area, severity = given["kind"].split()
        added = StoredFinding(
            area=area,
            kind="added",
            severity=severity,
            rule=given["rule"],
            table=None,
            step=None,
            time=given["at"],
            event=None,
            text=given["happened"],
            # As a parameter, so that it is never read as a template.
            happened=text("%(words)s", words=given["happened"]),
            due=None,
            why=None,
        )
        return as_json(added)


def figure(label: Any, least: int, most: int) -> DigitsField:
    return DigitsField(label=label, min_value=least, max_value=most)


class RubricForm(forms.Form):
    minor = figure(_("Marks off for a minor finding"), 0, 100)
    major = figure(_("Marks off for a major finding"), 0, 100)
    pass_mark = figure(_("Pass mark"), 1, 100)
    procedure = figure(_("Weight of procedure"), 0, 100)
    register = figure(_("Weight of the register"), 0, 100)
    to_answer = figure(_("Seconds to answer a bell"), 1, 3600)
    to_hold = figure(_("Seconds to hold a prolonged beat"), 1, 3600)
    to_enter = figure(_("Seconds to write an entry"), 1, 3600)
    to_act = figure(_("Seconds to act before a run is ended"), 1, 3600)
    reason = reason()

    def __init__(self, current: Rubric, data: Any = None) -> None:
        super().__init__(data, initial=asdict(current) | asdict(current.weights) | asdict(current.seconds))
        self.current = current

    def clean(self) -> None:
        given = self.cleaned_data
        if self.errors:
            return
        if given["procedure"] + given["register"] != 100:
            self.add_error("register", gettext("The two weights must add up to 100."))
        if given["major"] < given["minor"]:
            self.add_error("major", gettext("A major finding cannot cost less than a minor one."))
        if self.changed_data == ["reason"]:
            self.add_error(None, gettext("These are the figures already in force."))

    def figures(self) -> Rubric:
        given = self.cleaned_data
        return replace(
            self.current,
            minor=given["minor"],
            major=given["major"],
            pass_mark=given["pass_mark"],
            weights=Weights(procedure=given["procedure"], register=given["register"]),
            seconds=Allowances(**{name: given[name] for name in asdict(self.current.seconds)}),
        )


def day(label: Any) -> forms.DateField:
    return forms.DateField(label=label, required=False, widget=forms.DateInput(attrs={"type": "date"}))


class RescoreForm(forms.Form):
    drill = forms.ChoiceField(label=_("Drill"), required=False)
    since = day(_("From (optional)"))
    until = day(_("To (optional)"))
    rubric = forms.ChoiceField(label=_("Rubric"))
    practice = forms.BooleanField(label=_("Include the trainees' own practice"), required=False)
    outdated = forms.BooleanField(label=_("Only attempts that an older scorer marked"), required=False)
    overrules_exams = forms.BooleanField(label=_("Use this rubric's pass mark for exams too"), required=False)
    reason = reason()

    def __init__(self, group: Class, data: Any = None) -> None:
        super().__init__(data)
        self.group = group
        self.attempt_ids: list[int] = []
        versions = [*(each.figures for each in group.rubrics.all()), default_rubric()]
        self.rubrics = {str(each.version): each for each in from_json(versions, tuple[Rubric, ...])}
        worked = permissions.attempts_of(group).values_list("seat__run__drill__id", "seat__run__drill__title")
        drills = sorted((key, f"{gettext(title)} ({key})") for key, title in dict(worked.distinct()).items())
        fields: Any = self.fields
        self.older = (
            permissions.attempts_of(group)
            .filter(scorer__lt=VERSION)
            .aggregate(all=Count("pk"), practice=Count("pk", filter=Q(seat__run__in_class=None)))
        )
        if not self.older["all"] and not self.is_bound:
            del fields["outdated"]
        fields["drill"].choices = [("", gettext("Every drill")), *drills]
        fields["rubric"].choices = [
            (name, gettext("Version %(version)s") % {"version": name}) for name in self.rubrics
        ]

    def clean(self) -> None:
        given = self.cleaned_data
        if self.errors:
            return
        if given["since"] and given["until"] and given["since"] > given["until"]:
            raise forms.ValidationError(gettext("The last day is before the first."))
        lookups = {"drill": "drill__id", "since": "created__date__gte", "until": "created__date__lte"}
        wanted = {f"seat__run__{lookup}": given[name] for name, lookup in lookups.items() if given[name]}
        chosen = permissions.attempts_of(self.group, given["practice"]).filter(**wanted)
        if given["outdated"]:
            chosen = chosen.filter(scorer__lt=VERSION)
        self.attempt_ids = list(chosen.values_list("pk", flat=True)[: rescoring.MOST_ATTEMPTS + 1])
        if not self.attempt_ids:
            raise forms.ValidationError(gettext("No marked attempt matches this choice."))
        if len(self.attempt_ids) > rescoring.MOST_ATTEMPTS:
            message = gettext("At most %(count)s attempts are marked at once. Choose a drill or fewer days.")
            raise forms.ValidationError(message % {"count": rescoring.MOST_ATTEMPTS})
