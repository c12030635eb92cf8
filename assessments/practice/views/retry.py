"""After a mistake: trying again from just before it, carrying on, and relaxing the bell timing."""

from uuid import UUID

from django import forms
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assessments.attempts.debrief import moment
from assessments.common import access, throttle
from assessments.common.seat_labels import seat_labels
from assessments.common.seating import sit
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.practice import retrying
from blockworks.live import feedback, log, log_writer, retries, seats
from blockworks.live.announce import announce_on_commit
from blockworks.live.state import State
from blockworks.models import Run
from blockworks.railway import acts


class MomentForm(forms.Form):
    event = forms.IntegerField(required=False, min_value=0)
    time = forms.FloatField(required=False, min_value=0)


def _own_run(request: HttpRequest, run_id: UUID, seat: str) -> tuple[Run, list[str]]:
    """The run and every seat that the visitor works in it. None of this exists for an exam."""
    run, visitor = get_object_or_404(Run, pk=run_id), seats.Visitor.of(request)
    mine = [letter for letter in run.heading.seats if seats.may_work(run, letter, visitor)]
    if seat not in mine or not retrying.may_be_retried(run):
        raise Http404
    return run, mine


def _refuse(request: HttpRequest, run: Run, reason: str, status: int) -> HttpResponse:
    return render(request, "practice/retry_refused.html", {"run": run, "reason": reason}, status=status)


def _hand_in(run: Run, seat: str, mine: list[str]) -> None:
    """End a run that nobody else is working, as its own End would. A partner may still want theirs."""

    def decide(state: State) -> log_writer.Step | None:
        others = [each for each in state.people if not state.line.stations[each].signed_off]
        if state.line.over or run.seats.filter(letter__in=set(others) - set(mine)).exclude(
            user=None, guest=""
        ):
            return None
        # `for_robot`, so that an instructor's pause does not refuse it.
        return log_writer.Step(acts.checked(acts.Act(seat, "end"), state.line), for_robot=True)

    log.latest(run.pk)
    announce_on_commit(log_writer.append(run.pk, decide).state)


def _unopened(earlier: Run, seq: int, visitor: seats.Visitor) -> Run | None:
    """The retry that a first press of the same button made."""
    same = seats.runs_of(visitor).filter(
        retry_of=earlier.retry_of_id or earlier.pk, retry_from=seq, ended=None
    )
    return same.exclude(log__present__gt="").first()


@require_POST
@closed_while_sitting
def start(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    earlier, mine = _own_run(request, run_id, seat)
    if not access.admitted(request.user):
        return redirect_to_login(reverse("home"))
    if not (form := MomentForm(request.POST)).is_valid():
        return _refuse(request, earlier, _("That is no moment of this run."), 400)
    event, time = form.cleaned_data["event"], form.cleaned_data["time"]
    if not earlier.ended:
        # Otherwise a copy could be used to look ahead in a run that is still to be marked.
        event = retrying.before_critical(earlier, seat) if earlier.mode == Run.Mode.LEARN else None
        event = retrying.before_dead_end(earlier, seat) if event is None else event
        if event is None:
            return _refuse(
                request, earlier, _("This run is still under way, with nothing to go back to."), 409
            )
    seq = retrying.last_entry(earlier, mine, event, time)
    with transaction.atomic():
        Run.objects.select_for_update().get(pk=earlier.pk)
        if (run := _unopened(earlier, seq, seats.Visitor.of(request))) is None:
            if throttle.NEW_RUNS.exhausted(request):
                return throttle.NEW_RUNS.refuse(_refuse(request, earlier, throttle.new_runs_message(), 429))
            throttle.NEW_RUNS.count(request)
            run = retries.create(earlier, seq, mine)
        response = sit(request, run, mine, earlier.seats.get(letter=seat).name)
    _hand_in(earlier, seat, mine)
    return response


def ending(request: HttpRequest, run: Run, seat: str) -> HttpResponse:
    """What a retry has in place of a debrief. The caller has checked that the visitor may see the seat."""
    began, visitor = retrying.beginning(run), seats.Visitor.of(request)
    findings = retrying.findings(run, seat, began)
    earlier = run.retry_of
    context = {
        "run": run,
        "seat_label": next(each for each in seat_labels(run) if each.letter == seat),
        "began": began,
        "began_at": moment(began.time),
        "findings": findings,
        "critical": any(finding["severity"] == "critical" for finding in findings),
        "may_retry": seats.may_work(run, seat, visitor),
        "earlier": earlier if earlier and seats.may_see(earlier, seat, visitor) else None,
    }
    return render(request, "practice/retry_over.html", context)


@require_POST
def carry_on(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run, _mine = _own_run(request, run_id, seat)
    announce_on_commit(feedback.carry_on(run.pk, seat))
    return HttpResponse(status=204)


@require_POST
def relax(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    """The visitor's choice of timing, as on the start form, and in force in this run from now."""
    run, mine = _own_run(request, run_id, seat)
    seats.Visitor.of(request).choose_timing(True)
    for letter in mine:
        announce_on_commit(seats.retime(run.pk, letter, True))
    return HttpResponse(status=204)
