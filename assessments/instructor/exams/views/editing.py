"""The instructor's pages for setting an exam."""

from datetime import timedelta

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Count, ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from assessments.instructor.exams import decisions, starting
from assessments.instructor.exams.forms import MOST_PAPERS, ExamForm, PaperForm
from assessments.instructor.exams.models import Decision
from assessments.instructor.exams.views.lookup import taught_exam
from trainees.roles import signed_in, taught_class

form_page = require_http_methods(["GET", "HEAD", "POST"])


@form_page
@never_cache
@login_required
def exams(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    now = timezone.now()
    posted = request.POST if request.method == "POST" else None
    form = ExamForm(posted, initial={"opens": now, "closes": now + timedelta(hours=3)})
    if form.is_valid():
        form.instance.group = group
        return redirect("exam-drills", group.pk, form.save().pk)
    listed = group.exams.annotate(
        drills=Count("papers", distinct=True), sat=Count("papers__sittings__user", distinct=True)
    ).order_by("-opens", "-pk")
    context = {"group": group, "exams": listed, "form": form, "size": group.trainees.count()}
    return render(request, "exams/list.html", context, status=400 if form.errors else 200)


@form_page
@never_cache
@login_required
def edit(request: HttpRequest, class_id: int, exam_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    form = ExamForm(request.POST if request.method == "POST" else None, instance=exam)
    if form.is_valid():
        with transaction.atomic():
            exam.save(update_fields=ExamForm.Meta.fields)
            Decision.objects.create(exam=exam, kind=Decision.Kind.CHANGED, by=signed_in(request))
        if decisions.runs_of(exam).filter(ended=None).exclude(closes=exam.closes).exists():
            messages.warning(
                request, _("Drills already under way keep the closing time that they began with.")
            )
        return redirect("exam", class_id, exam_id)
    context = {"group": exam.group, "exam": exam, "form": form}
    return render(request, "exams/edit.html", context, status=400 if form.errors else 200)


@form_page
@never_cache
@login_required
def papers(request: HttpRequest, class_id: int, exam_id: int) -> HttpResponse:
    exam = taught_exam(request, class_id, exam_id)
    posted = request.POST if request.method == "POST" else None
    form = PaperForm(signed_in(request), posted, request.GET.get("drill", ""))
    if form.is_valid():
        with transaction.atomic():
            if starting.locked(exam.pk).released:
                form.add_error(None, _("Withdraw the results before you add a drill."))
            elif exam.papers.count() >= MOST_PAPERS:
                form.add_error(None, _("An exam has at most %(most)s drills.") % {"most": MOST_PAPERS})
            else:
                form.save(exam)
                return redirect("exam-drills", class_id, exam_id)
    listed = exam.papers.annotate(sat=Count("sittings")).order_by("pk")
    context = {"group": exam.group, "exam": exam, "form": form, "papers": listed}
    return render(request, "exams/drills.html", context, status=400 if form.errors else 200)


@require_POST
@login_required
def remove_paper(request: HttpRequest, class_id: int, exam_id: int, paper_id: int) -> HttpResponse:
    paper = get_object_or_404(taught_exam(request, class_id, exam_id).papers, pk=paper_id)
    try:
        paper.delete()
    except ProtectedError:
        messages.error(request, _("Somebody has sat that drill, so it stays in the exam."))
    return redirect("exam-drills", class_id, exam_id)


@require_POST
@login_required
def delete(request: HttpRequest, class_id: int, exam_id: int) -> HttpResponse:
    try:
        taught_exam(request, class_id, exam_id).delete()
    except ProtectedError:
        messages.error(request, _("Somebody has sat that exam, so it cannot be deleted."))
    return redirect("class-exams", class_id)
