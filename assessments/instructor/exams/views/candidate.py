"""A candidate's pages: starting an attempt, and having handed it in."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assessments.common.errors import ActionError
from assessments.instructor.exams import starting
from assessments.instructor.exams.forms import NumberForm
from assessments.instructor.exams.models import Paper
from blockworks.live import seats
from blockworks.models import Run
from trainees.roles import signed_in


@require_POST
@login_required
def sit(request: HttpRequest, paper_id: int) -> HttpResponse:
    user, form = signed_in(request), NumberForm(request.POST)
    paper = get_object_or_404(Paper.objects.filter(exam__group__trainees=user), pk=paper_id)
    try:
        if not form.is_valid():
            raise ActionError(_("That request named no attempt. Press Start on this page."))
        run = starting.start(paper, user, form.cleaned_data["number"])
    except ActionError as refused:
        messages.error(request, str(refused))
        return redirect("my-work")
    held = seats.held(run, seats.Visitor(user=user))
    return redirect("both", run.pk) if len(held) > 1 else redirect("desk", run.pk, held[0])


def handed_in(request: HttpRequest, run: Run) -> HttpResponse:
    """In place of anything that is withheld. It is the same page whatever the marks."""
    return render(request, "exams/handed_in.html", {"title": run.heading.title, "ended": run.ended})
