"""The instructor's pages for an exam that is set: the mark sheet, pairs and release."""

from collections import Counter

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from assessments.common.errors import ActionError
from assessments.content.drills.catalogue import BadDrill
from assessments.instructor.custom_drills import drills
from assessments.instructor.exams import decisions, starting
from assessments.instructor.exams.forms import NumberForm, PairsForm
from assessments.instructor.exams.gradebook import Gradebook
from assessments.instructor.exams.models import Sitting
from assessments.instructor.exams.views.lookup import taught_exam
from trainees.models import User
from trainees.roles import signed_in

DECISIONS = {"close": decisions.close, "release": decisions.release, "withdraw": decisions.withdraw}


@require_safe
@never_cache
@login_required
def sheet(request: HttpRequest, class_id: int, exam_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    gradebook = Gradebook([exam])
    sat = Sitting.objects.filter(paper__exam=exam).values("user")
    people = User.objects.filter(Q(pk__in=exam.group.trainees.all()) | Q(pk__in=sat)).order_by("staff_number")
    rows = [(user, gradebook.card(exam, user.pk)) for user in people]
    decided = list(exam.decisions.select_related("by", "user", "paper"))
    # The page asks again with this, and is left alone, focus and all, until it differs.
    tries = [each for _user, card in rows for cell in card.cells for each in cell.tries]
    tally = (
        len(rows),
        len(decided),
        len(tries),
        sum(each.under_way + (each.score or 0) * 1000 for each in tries),
        sum(each.marks is not None for each in tries),
    )
    shown = "-".join(map(str, (exam.stage, *tally)))
    if request.headers.get("HX-Request") and request.GET.get("shown") == shown:
        return HttpResponse(status=204)
    context = {
        "group": exam.group,
        "exam": exam,
        "papers": gradebook.papers[exam.pk],
        "rows": rows,
        "count": Counter(card.outcome for _user, card in rows),
        "decisions": decided,
        "shown": shown,
    }
    return render(request, "exams/sheet.html", context)


@require_POST
@login_required
def decide(request: HttpRequest, class_id: int, exam_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    if (decision := DECISIONS.get(request.POST.get("do", ""))) is None:
        messages.error(request, _("Choose to close the exam, or to release or withdraw its results."))
    else:
        try:
            decision(exam, signed_in(request))
        except ActionError as refused:
            messages.error(request, str(refused))
    return redirect("exam", class_id, exam_id)


@require_POST
@login_required
def grant(request: HttpRequest, class_id: int, exam_id: int, paper_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    paper, form = get_object_or_404(exam.papers, pk=paper_id), NumberForm(request.POST)
    if not form.is_valid():
        raise Http404
    user = get_object_or_404(exam.group.trainees, pk=form.cleaned_data["number"])
    try:
        decisions.grant(paper, user, signed_in(request))
        messages.success(request, _("%(name)s has one more attempt.") % {"name": user})
        if exam.stage in ("closed", "released"):
            messages.warning(
                request, _("It can be used only while the exam is open and its results are not released.")
            )
    except ActionError as refused:
        messages.error(request, str(refused))
    return redirect("exam", class_id, exam_id)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def pairs(request: HttpRequest, class_id: int, exam_id: int, paper_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    paper, gradebook = get_object_or_404(exam.papers, pk=paper_id, seats=""), Gradebook([exam])
    try:
        letters = drills.base(paper.key, paper.setter).seats
    except BadDrill as bad:
        messages.error(request, str(bad))
        return redirect("exam", class_id, exam_id)
    trainees = exam.group.trainees.filter(is_active=True).order_by("staff_number")
    free = [user for user in trainees if starting.is_free(gradebook, exam, paper, user)]
    form = PairsForm(free, letters, request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            starting.start_pairs(paper, form.cleaned_data["sections"])
            messages.success(request, _("The pairs are made. Each candidate finds their desk under My work."))
            return redirect("exam", class_id, exam_id)
        except ActionError as refused:
            form.add_error(None, str(refused))
    context = {"group": exam.group, "exam": exam, "paper": paper, "form": form}
    return render(request, "exams/pairs.html", context, status=400 if form.errors else 200)
