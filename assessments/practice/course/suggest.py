"""The lesson to take next, from the visitor's own findings, and why."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from assessments.common.stored_text import said
from assessments.content import coverage
from assessments.content.drills.catalogue import Drill
from assessments.content.formats.results import FindingSummaries, FindingSummary
from assessments.content.formats.tables import Table
from assessments.models import Attempt
from assessments.practice.course import record, syllabus
from assessments.practice.course.syllabus import Lesson
from blockworks.datafiles import Format, from_json

RECENT = 8
# One major finding, or five minor ones with one remedy, is worth going back for.
WEIGHTS = {"critical": 1000, "major": 10, "minor": 2}
WORTH_A_LESSON = 10


@dataclass(frozen=True)
class Suggestion:
    lesson: Lesson
    why: str
    variant: str = ""

    @property
    def url(self) -> str:
        return self.lesson.url + (f"?{urlencode({'variant': self.variant})}" if self.variant else "")


class _DetourTables(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    tables: dict[str, Table] = {}


class _Tables(_DetourTables, frozen=True, kw_only=True):
    """A snapshot of any format, read only for its tables. A detour's is there under the detour's name."""

    conduct: _DetourTables

    @property
    def listed(self) -> list[Table]:
        return [*self.tables.values(), *self.conduct.tables.values()]


def suggest(
    request: HttpRequest, instrument: str, standings: Mapping[str, record.Standing]
) -> Suggestion | None:
    drills = {drill.id: drill for drill in syllabus.drills(instrument)}
    own = record.attempts(request).filter(seat__run__drill__id__in=list(drills)).select_related("seat__run")
    recent = [(attempt, drills[attempt.seat.run.heading.id]) for attempt in own[:RECENT]]
    if remedy := _from_findings(recent, list(drills.values())):
        return remedy
    if recent and not recent[0][0].passed and not standings[recent[0][1].id].done:
        attempt, drill = recent[0]
        return Suggestion(syllabus.of_drill(drill), _why_again(attempt))
    return _onward(syllabus.lessons(instrument), standings)


def _why_again(attempt: Attempt) -> str:
    if attempt.void:
        return _("Your last try was cut short, through no fault of yours.")
    return _("Your last try was not a pass.") if attempt.finished else _("You left it unfinished last time.")


def _onward(lessons: list[Lesson], standings: Mapping[str, record.Standing]) -> Suggestion | None:
    done = {id for id, standing in standings.items() if standing.done}
    # Whoever has passed a drill is not sent back to the first bell while drills remain.
    under_way = any(lesson.drill and lesson.id in done for lesson in lessons)
    left = [lesson for lesson in lessons if lesson.id not in done]
    if left:
        first = next((lesson for lesson in left if lesson.drill or not under_way), left[0])
        begun = len(left) < len(lessons)
        return Suggestion(first, _("It comes next in the course.") if begun else _("The course begins here."))
    for lesson in lessons:
        if lesson.drill and not standings[lesson.id].unaided:
            return Suggestion(lesson, _("You have passed it only with the coach. Try it in Practise mode."))
    return None


def _open_findings(
    recent: list[tuple[Attempt, Drill]], course: list[Drill]
) -> Iterator[tuple[Lesson, Drill, FindingSummary]]:
    """A finding stands until its drill is worked again, or its remedy is passed, in a later run."""
    for attempt, drill in recent:
        ended = attempt.seat.run.ended
        later = [(a, d) for a, d in recent if ended and (a.seat.run.ended or ended) > ended]
        if any(d.id == drill.id and a.marks.counts for a, d in later):
            continue
        passed = {d.id for a, d in later if a.passed}
        findings = from_json(attempt.result, FindingSummaries).findings
        tables = from_json(attempt.seat.run.drill, _Tables).listed if findings else []
        for finding in findings:
            remedy = _remedy(finding, tables, drill, course)
            if remedy.id not in passed and (remedy.drill or not passed):
                yield remedy, drill, finding


def _remedy(finding: FindingSummary, tables: list[Table], drill: Drill, course: list[Drill]) -> Lesson:
    """The bell trainer for a wrong code; else the earliest drill with that table or paragraph."""
    steps = [step for table in tables if table.id == finding.table for step in table.steps]
    act = next((step.do for step in steps if step.step == finding.step), "")
    if finding.kind == "wrong" and finding.area == "procedure" and act.startswith("bell "):
        return syllabus.bells(drill.instrument.book)
    if finding.table:
        fitting = [each for each in course if finding.table in each.tables]
    elif coverage.exercises(drill, finding.rule):
        fitting = [drill]
    else:
        fitting = [each for each in course if coverage.exercises(each, finding.rule)]
    return syllabus.of_drill(fitting[0] if fitting else drill)


def _from_findings(recent: list[tuple[Attempt, Drill]], course: list[Drill]) -> Suggestion | None:
    groups: dict[str, list[tuple[Lesson, Drill, FindingSummary]]] = {}
    for found in _open_findings(recent, course):
        groups.setdefault(found[0].id, []).append(found)

    def weight(*found: tuple[Lesson, Drill, FindingSummary]) -> int:
        return sum(WEIGHTS[finding.severity] for _lesson, _drill, finding in found)

    heaviest = max(groups.values(), key=lambda group: weight(*group), default=[])
    if weight(*heaviest) < WORTH_A_LESSON:
        return None
    lesson, drill, finding = max(heaviest, key=weight)
    why = ngettext(
        "It works on a finding from “%(drill)s” (%(rule)s): %(happened)s",
        "It works on %(count)s of your findings. The gravest, from “%(drill)s” (%(rule)s): %(happened)s",
        len(heaviest),
    ) % {
        "count": len(heaviest),
        "drill": _(drill.title),
        "rule": finding.rule,
        "happened": said(finding.happened),
    }
    return Suggestion(
        lesson, why, syllabus.variant_with(lesson.drill, finding.table or "") if lesson.drill else ""
    )
