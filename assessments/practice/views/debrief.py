"""What a run leaves behind: each seat's debrief, and the transcript."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from assessments.attempts import debrief, worked_tables
from assessments.attempts.marking import mark
from assessments.attempts.reasons import reasons
from assessments.attempts.upgrades import read_result
from assessments.common import access, failures
from assessments.common.seat_labels import seat_labels
from assessments.content.drills import catalogue
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.instructor.exams.views.candidate import handed_in
from assessments.instructor.exams.withholding import is_withheld
from assessments.models import Attempt
from assessments.practice import retrying
from assessments.practice.course import record, syllabus
from assessments.practice.course.suggest import suggest
from assessments.practice.views import retry
from assessments.transcripts.write import transcript
from blockworks.live import runs, seats
from blockworks_utils.http import attachment


@require_safe
@never_cache
@closed_while_sitting
def page(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run, visible = access.visible_run(request, run_id)
    if seat not in visible:
        raise Http404
    if not run.ended or run.seats.get(letter=seat).robot:
        return redirect("run", run.pk)
    if is_withheld(run, request.user):
        return handed_in(request, run)
    if run.is_retry:
        return retry.ending(request, run, seat)
    mark(run)
    stations = seat_labels(run)
    seat_label = next(seat_label for seat_label in stations if seat_label.letter == seat)
    attempt = Attempt.objects.get(seat=seat_label.seat)
    result, findings = read_result(attempt.result), debrief.findings(attempt)
    tables = worked_tables.tables(result.tables, stations, findings)
    own = seats.may_work(run, seat, seats.Visitor.of(request))
    instrument = syllabus.instrument_of(run.heading.id)
    offered = own and instrument in catalogue.summaries()
    context = {
        "run": run,
        "seat_label": seat_label,
        "others": [
            other
            for other in stations
            if other.letter in visible and other is not seat_label and not other.seat.robot
        ],
        "attempt": attempt,
        "rules": list(dict.fromkeys(table.rule for table in tables if not table.is_detour)),
        "reasons": reasons(attempt),
        "failure": failures.revealed(run.heading, result.fault),
        "findings": worked_tables.with_rows(findings, tables),
        "tables": tables,
        "own": own,
        "may_retry": own and retrying.may_be_retried(run),
        "examined": run.sittings.exists(),
        "suggestion": suggest(request, instrument, record.standings(request)) if offered else None,
    }
    return render(request, "practice/debrief.html", context)


@require_safe
@never_cache
@closed_while_sitting
def download_transcript(request: HttpRequest, run_id: UUID) -> HttpResponse:
    run, _visible = access.visible_run(request, run_id)
    # It holds the far end's acts, which a seat may not know while the run lasts.
    if not run.ended or is_withheld(run, request.user):
        return redirect("run", run.pk)
    text = transcript(run.drill, runs.events(run))
    return attachment(text, "text/plain; charset=utf-8", f"blockworks-{run.code}.txt")
