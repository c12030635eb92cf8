"""The course, the procedures to read, and what the drills cover."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.content import coverage, tables
from assessments.content.drills import catalogue
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.practice.course import record, syllabus
from assessments.practice.course.suggest import suggest
from assessments.reference import authorities, detours, step_tables


@require_safe
@never_cache
def page(request: HttpRequest, instrument: str = "") -> HttpResponse:
    instruments = catalogue.summaries()
    if not instrument:
        latest = record.attempts(request).values_list("seat__run__drill__id", flat=True).first() or ""
        last_worked = syllabus.instrument_of(latest)
        instrument = last_worked if last_worked in instruments else next(iter(instruments))
    if instrument not in instruments:
        raise Http404
    standings = record.standings(request)
    stages = [
        (stage, [(lesson, standings.get(lesson.id, record.Standing())) for lesson in stage.lessons])
        for stage in syllabus.stages(instrument)
    ]
    done = [standing.done for _stage, lessons in stages for _lesson, standing in lessons]
    context = {
        "instrument": instruments[instrument],
        "instruments": instruments.values(),
        "stages": stages,
        "done": sum(done),
        "total": len(done),
        "suggestion": suggest(request, instrument, standings),
    }
    return render(request, "practice/course.html", context)


@require_safe
def procedure_list(request: HttpRequest) -> HttpResponse:
    taught = [name for drill in syllabus.all_drills() for name in drill.tables]
    families: dict[str, list[object]] = {}
    for name in dict.fromkeys([*taught, *tables.names()]):
        families.setdefault(name.partition("/")[0], []).append(tables.table(name))
    instruments = catalogue.summaries().values()
    groups = [
        ([each for each in instruments if name in (each.family, each.book)], listed)
        for name, listed in families.items()
    ]
    return render(request, "reference/procedures.html", {"groups": groups, "books": authorities.books()})


@require_safe
@closed_while_sitting
def authority_list(request: HttpRequest, book: str) -> HttpResponse:
    if book not in authorities.books():
        raise Http404
    context = {
        "book": book,
        "instruments": authorities.books()[book],
        "authorities": authorities.entries(book),
        "detours": detours.entries(book),
    }
    return render(request, "reference/authorities.html", context)


@require_safe
@closed_while_sitting
def procedure(request: HttpRequest, name: str) -> HttpResponse:
    if name not in tables.names():
        raise Http404
    table = tables.table(name)
    context = {
        "table": table,
        "book": step_tables.book_of(table),
        "steps": step_tables.steps(table),
        "has_vital": any(step.vital for step in table.steps),
        "entries": step_tables.entries(table),
        "drills": [
            (drill, syllabus.variant_with(drill, name))
            for drill in syllabus.all_drills()
            if name in drill.tables
        ],
    }
    return render(request, "reference/procedure.html", context)


@require_safe
def coverage_page(request: HttpRequest) -> HttpResponse:
    # A drill that several instruments share is named once.
    drills: dict[tuple[str, str], catalogue.Drill] = {}
    for drill in syllabus.all_drills():
        drills.setdefault((drill.instrument.family, drill.id.partition("/")[2]), drill)
    chapters = [*coverage.chapters(drills.values()), *coverage.failure_lists(drills.values())]
    return render(request, "reference/coverage.html", {"chapters": chapters})
