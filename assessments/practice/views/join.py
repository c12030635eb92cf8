"""Joining a run by its link or short code. Looking takes no seat."""

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from assessments.common import access, throttle
from assessments.common.seat_labels import seat_labels
from assessments.common.seating import guest_name, sit
from assessments.instructor.exams.decorators import closed_while_sitting
from assessments.practice.forms import CodeForm, SeatForm
from blockworks.live import seats
from blockworks.models import Run


@require_safe
def by_code(request: HttpRequest) -> HttpResponse:
    if not access.admitted(request.user):
        return redirect_to_login(request.get_full_path())
    if "code" not in request.GET:
        return render(request, "practice/join_by_code.html", {"code_form": CodeForm()})
    found = _find(request, CodeForm(request.GET))
    return redirect("join", found.code) if isinstance(found, Run) else found


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@closed_while_sitting
def join(request: HttpRequest, code: str) -> HttpResponse:
    if not access.admitted(request.user):
        return redirect_to_login(request.get_full_path())
    code_form = CodeForm({"code": code})
    run = _find(request, code_form)
    if not isinstance(run, Run):
        return run

    mine = seats.held(run, seats.Visitor.of(request))
    if run.ended or all(seat.is_taken for seat in run.seats.all()):
        if mine:
            return redirect("run", run.pk)
        closed = _("That run is over.") if run.ended else _("Every seat in that run is taken.")
        return _refuse(request, code_form, f"{closed} {_('Ask your partner for a new code.')}", 409)

    letters, name = list(run.heading.seats), guest_name(request)
    if request.method != "POST":
        return _offer(request, run, mine, SeatForm(letters, initial={"name": name}), 200)
    form = SeatForm(letters, request.POST)
    if not form.is_valid():
        return _offer(request, run, mine, form, 400)
    try:
        return sit(request, run, [form.cleaned_data["seat"]], name if mine else form.cleaned_data["name"])
    except seats.SeatTaken as taken:
        form.add_error(None, str(taken))
        return _offer(request, run, mine, form, 409)


def _find(request: HttpRequest, form: CodeForm) -> Run | HttpResponse:
    """The run, or the page that says why not. Past the limit a right code is refused too."""
    if not form.is_valid():
        return render(request, "practice/join_by_code.html", {"code_form": form}, status=400)
    if throttle.WRONG_CODES.exhausted(request):
        reason = _("%(limit)s wrong codes came from your network in one minute. Wait a minute and try again.")
        page = _refuse(request, form, reason % {"limit": throttle.WRONG_CODES.per_minute})
        return throttle.WRONG_CODES.refuse(page)
    # Only the instructor seats candidates, so an exam's code leads nowhere.
    if (run := seats.by_code(form.cleaned_data["code"])) and not run.sittings.exists():
        return run
    throttle.WRONG_CODES.count(request)
    reason = _(
        "No run has that code. A code is %(length)s letters and digits, and never has 0, O, 1, I or L."
    )
    return _refuse(request, form, reason % {"length": seats.CODE_LENGTH})


def _refuse(request: HttpRequest, form: CodeForm, reason: str, status: int = 404) -> HttpResponse:
    form.add_error("code", reason)
    return render(request, "practice/join_by_code.html", {"code_form": form}, status=status)


def _offer(request: HttpRequest, run: Run, mine: list[str], form: SeatForm, status: int) -> HttpResponse:
    context = {"run": run, "seat_labels": seat_labels(run), "mine": mine, "form": form}
    return render(request, "practice/join.html", context, status=status)
