"""Failures as the pages name them, and the fields with which one is chosen."""

from collections.abc import Iterable, Mapping

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from assessments.common import rulebook
from assessments.content.drills import circumstances
from assessments.content.drills.catalogue import Drill
from assessments.content.formats.faults import Circumstance, RevealedFault
from blockworks import rulebooks
from blockworks.datafiles import as_json
from blockworks.railway.layout import Heading

OPTIONS = ("fault", "rules")
RESUMERS = {
    "self": gettext_noop("The station masters themselves"),
    "technician": gettext_noop("The signal staff"),
    "officer": gettext_noop("Only the signal officer whom the rule names"),
}


def label(circumstance: Circumstance | RevealedFault) -> str:
    return f"{circumstance.rule} · {_(circumstance.title)}"


def _title(option: str, value: str, drill: Drill) -> str:
    if option == "rules":
        return _(rulebooks.by_id()[drill.instrument.book].manifest.editions.get(value, value))
    if value == circumstances.NONE:
        return _("None, unless you inject one")
    return label(drill.circumstances[value]) if value in drill.circumstances else value


def titles(option: str, drills: Iterable[Drill]) -> dict[str, str]:
    """What these drills allow for `fault` or `rules`, in words."""
    found: dict[str, str] = {}
    for drill in (each for each in drills if option in each.settings):
        values = drill.settings[option].choices
        found |= {value: _title(option, value, drill) for value in values if value not in found}
    return found


def fields(drills: Iterable[Drill], options: Iterable[str] = OPTIONS) -> dict[str, forms.Field]:
    """A field for each option that any of the drills has."""
    drills = list(drills)
    words = {
        "fault": (_("Fault, hidden from trainees"), _("Any or none: the seed chooses")),
        "rules": (_("Rules for failures"), _("The drill’s usual rules")),
    }
    return {
        name: forms.ChoiceField(
            label=words[name][0],
            required=False,
            choices=[("", words[name][1]), *choices.items()],
            error_messages={"invalid_choice": _("This drill does not offer that.")},
        )
        for name in options
        if (choices := titles(name, drills))
    }


def chosen(asked: Mapping[str, str], drill: Drill | None = None) -> dict[str, str]:
    """The options in a form's cleaned data; with a drill, only those that it takes."""
    options = {name: asked[name] for name in OPTIONS if asked.get(name)}
    known = circumstances.by_id() | circumstances.known_to(drill.instrument.family) if drill else {}
    if fault := known.get(options.get("fault", "")):
        # A circumstance is marked by the book that lists it.
        options["rules"] = fault.book
    return {
        name: value
        for name, value in options.items()
        if not drill or (name in drill.settings and drill.settings[name].allows(value))
    }


def revealed(drill: Heading, fault: RevealedFault | None) -> dict[str, object]:
    """What the debrief tells of the failure."""
    if fault:
        resumer = RESUMERS.get(fault.resume, RESUMERS["technician"])
        return {**as_json(fault), "resumer": rulebook.worded(resumer, drill.id)}
    return {"sound": True} if drill.injectable else {}
