"""The lessons of one instrument, in the order of course.yaml."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from django.urls import reverse
from django.utils.translation import gettext as _

from assessments.content import tables
from assessments.content.drills import catalogue
from assessments.content.drills.catalogue import Drill
from assessments.content.formats.teaching import Course, CourseFile
from assessments.practice.lessons import suspending
from blockworks import instruments, rulebooks
from blockworks.datafiles import as_json, combined, from_json, load


@dataclass(frozen=True)
class Lesson:
    id: str  # A drill's id, or the name under which its completion is recorded.
    title: str
    summary: str
    url: str
    drill: Drill | None = None


@dataclass(frozen=True)
class Stage:
    title: str
    about: str
    lessons: list[Lesson]


def plan() -> dict[str, object]:
    """The `Course` as plain data."""
    own = {id: each.manifest.course for id, each in rulebooks.by_id().items() if each.manifest.course}
    return as_json(combined(Course, load(Path(__file__).with_name("course.yaml"), CourseFile), books=own))


def course() -> Course:
    # By way of `plan`, since programs change the course by replacing that.
    return from_json(plan(), Course)


def instrument_of(drill_id: str) -> str:
    """Nothing, for a drill that is no longer offered."""
    try:
        return catalogue.drill(drill_id).instrument.id
    except catalogue.BadDrill:
        return ""


def of_drill(drill: Drill) -> Lesson:
    return Lesson(drill.id, _(drill.title), _(drill.summary), reverse("drill", args=[drill.id]), drill)


def bells(book: str) -> Lesson:
    summary = _("Tap each code until it is read rightly, and name the codes that you hear.")
    return Lesson(f"bells:{book}", _("Bell trainer"), summary, reverse("bell-trainer", args=[book]))


def _tour(instrument: str) -> Lesson:
    summary = _("Find each part, and learn what it does and what locks it.")
    return Lesson(
        f"tour:{instrument}", _("Tour of the instrument"), summary, reverse("tour", args=[instrument])
    )


def _round(instrument: str) -> Lesson:
    summary = _("A quick round of ten happenings: which are failures, and who may resume?")
    url = reverse("suspend-round", args=[instrument])
    return Lesson(f"suspend:{instrument}", _("Suspend or carry on?"), summary, url)


def _with_followers(lessons: Iterable[str], after: Mapping[str, str]) -> list[str]:
    """Each lesson, and then those that a manifest has put after it."""
    found = []
    for name in (each for each in lessons if each not in after):
        rest = {follower: each for follower, each in after.items() if each != name}
        found += [name, *_with_followers([each for each in after if each not in rest], rest)]
    return found


def stages(instrument: str) -> list[Stage]:
    drills = {
        drill.id.partition("/")[2]: of_drill(drill)
        for drill in catalogue.drills()
        if drill.instrument.id == instrument
    }
    book, taught = catalogue.summaries()[instrument].book, course()
    left = {"bells": bells(book), "tour": _tour(instrument), **drills}
    if suspending.is_offered(catalogue.summaries()[instrument]):
        left["suspend"] = _round(instrument)
    found, after = [], instruments.by_id()[instrument].manifest.taught_after
    for stage in (*taught.books.get(book, taught.stages), taught.rest):
        names = _with_followers(stage.lessons, after) or list(left)
        if taken := [left.pop(name) for name in names if name in left]:
            found.append(Stage(_(stage.title), _(stage.about), taken))
    return found


def lessons(instrument: str) -> list[Lesson]:
    return [lesson for stage in stages(instrument) for lesson in stage.lessons]


def drills(instrument: str) -> list[Drill]:
    return [lesson.drill for lesson in lessons(instrument) if lesson.drill]


def all_drills() -> list[Drill]:
    return [drill for instrument in catalogue.summaries() for drill in drills(instrument)]


def variant_with(drill: Drill, table: str) -> str:
    """The first variant that works this table, or nothing if the drill has no such choice."""
    for name, variant in (drill.data.variants or {}).items():
        workings = variant.workings or drill.data.workings or ()
        if any(tables.qualified(each.table, drill.instrument.family) == table for each in workings):
            return name
    return ""
