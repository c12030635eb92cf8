"""Querying, answering, waiving and adding findings, and reading an earlier result."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from assessments.attempts import current_marks, debrief
from assessments.common import access
from assessments.common.errors import ActionError
from assessments.instructor.exams.withholding import is_withheld
from assessments.instructor.review import amending, permissions
from assessments.instructor.review.forms import AddForm, FindingForm
from assessments.models import Attempt
from trainees.models import Class


def _attempt(request: HttpRequest, run_id: UUID, seat: str) -> Attempt:
    run, letters = access.visible_run(request, run_id)
    if seat not in letters or is_withheld(run, request.user):
        raise Http404
    return get_object_or_404(Attempt.objects.select_related("seat__run"), seat__run=run, seat__letter=seat)


def _back(request: HttpRequest, attempt: Attempt) -> str:
    """To the class's queries, if that is where the form was."""
    asked = request.GET.get("class", "")[:9]
    if asked.isdecimal() and Class.objects.taught_by(request.user).filter(pk=int(asked)).exists():
        return reverse("class-review", args=[int(asked)])
    return reverse("debrief", args=[attempt.seat.run_id, attempt.seat.letter])


def _again(request: HttpRequest, attempt: Attempt, form: forms.Form) -> HttpResponse:
    return render(request, "review/again.html", {"form": form, "back": _back(request, attempt)}, status=400)


def _act(attempt: Attempt, user: Any, action: str, key: str, reason: str) -> str:
    if action == "query":
        amending.ask(attempt.pk, key, reason)
        return _("Your query has gone to your instructor. The answer will appear under the finding.")
    if action == "answer":
        amending.answer(attempt.pk, key, user, reason)
        return _("The query is answered, and the marks are unchanged.")
    amending.set_waived(attempt.pk, key, action == "waive", user, reason)
    return _("The finding is waived.") if action == "waive" else _("The finding counts again.")


@require_POST
def act(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    attempt = _attempt(request, run_id, seat)
    may = permissions.may_query if request.POST.get("action") == "query" else permissions.may_amend
    if not may(request.user, attempt):
        raise Http404
    form = FindingForm(request.POST)
    if form.is_valid():
        try:
            messages.success(request, _act(attempt, request.user, **form.cleaned_data))
            return redirect(_back(request, attempt))
        except ActionError as refusal:
            form.add_error(None, str(refusal))
    return _again(request, attempt, form)


@require_POST
def add(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    attempt = _attempt(request, run_id, seat)
    if not permissions.may_amend(request.user, attempt):
        raise Http404
    form = AddForm(attempt.seat.run, request.POST)
    if form.is_valid():
        try:
            amending.add(attempt.pk, form.finding(), request.user, form.cleaned_data["reason"])
            messages.success(request, _("The finding is added."))
            return redirect(_back(request, attempt))
        except ActionError as refusal:
            form.add_error(None, str(refusal))
    return _again(request, attempt, form)


@require_safe
@never_cache
def earlier(request: HttpRequest, run_id: UUID, seat: str, number: int) -> HttpResponse:
    """The result as it stood before the attempt's `number`th amendment."""
    attempt = _attempt(request, run_id, seat)
    if not 1 <= number <= attempt.amendments.count():
        raise Http404
    amendment = attempt.amendments.select_related("by")[number - 1]
    # The first release logged fewer of the marks, so they are worked out from the result.
    logged = Attempt(**amendment.before)
    was = Attempt(seat=attempt.seat, **amendment.before | current_marks.marks(logged.result))
    context = {"seat": attempt.seat, "amendment": amendment, "was": was, "findings": debrief.findings(was)}
    return render(request, "review/earlier.html", context | {"number": number})
