"""A class's queries, rubrics and rescorings."""

import datetime

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Count, F, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.http import HttpResponseClientRefresh

from assessments.common.errors import ActionError
from assessments.content.formats.results import Rubric
from assessments.instructor.review import permissions, rescoring, rubrics, tasks
from assessments.instructor.review.forms import RescoreForm, RubricForm
from assessments.instructor.review.models import Amendment, Query, Rescoring
from assessments.scoring.assess import default_rubric
from blockworks.datafiles import as_json, from_json
from trainees.roles import taught_class

State = Rescoring.State
STALLED = datetime.timedelta(seconds=30)
# What a list says of an attempt, without loading its result or its drill.
WHOSE = {
    "run_id": F("attempt__seat__run_id"),
    "letter": F("attempt__seat__letter"),
    "began": F("attempt__began"),
    "name": F("attempt__seat__user__name"),
    "staff_number": F("attempt__seat__user__staff_number"),
    "title": F("attempt__seat__run__drill__title"),
}
with_form = require_http_methods(["GET", "HEAD", "POST"])


@login_required
@require_safe
def queries(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    attempts = permissions.attempts_of(group)
    waiting = Query.objects.filter(attempt__in=attempts, answered=None).annotate(**WHOSE)
    changes = Amendment.objects.filter(attempt__in=attempts).exclude(action=Amendment.Action.RESCORE)
    context = {
        "group": group,
        "page": Paginator(waiting, 25).get_page(request.GET.get("page")),
        "changes": changes.annotate(**WHOSE).select_related("by").order_by("-pk")[:15],
    }
    return render(request, "review/queries.html", context)


@login_required
@with_form
def rubric(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    versions = list(group.rubrics.select_related("by"))
    form = RubricForm(
        from_json(versions[0].figures if versions else default_rubric(), Rubric), request.POST or None
    )
    if form.is_valid():
        made = rubrics.publish(group, form.figures(), request.user, form.cleaned_data["reason"])
        said = _("Version %(version)s marks this class's runs from now on. Earlier marks are unchanged.")
        messages.success(request, said % {"version": made})
        return redirect("class-rubric", group.pk)
    context = {"group": group, "form": form, "versions": [*versions, {"figures": default_rubric()}]}
    return render(request, "review/rubric.html", context, status=400 if form.errors else 200)


@login_required
@with_form
def rescore(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    form = RescoreForm(group, request.POST or None)
    if form.is_valid() and group.rescorings.filter(state=State.WORKING).exists():
        form.add_error(None, _("This class is being marked already. Wait for that, or discard it."))
    if form.is_valid():
        given = form.cleaned_data
        job = rescoring.create(
            form.attempt_ids,
            group=group,
            by=request.user,
            rubric=as_json(form.rubrics[given["rubric"]]),
            overrules_exams=given["overrules_exams"],
            reason=given["reason"],
        )
        tasks.rescore_soon(job.pk)
        return redirect("class-rescoring", group.pk, job.pk)
    context = {"group": group, "form": form, "jobs": group.rescorings.select_related("by")[:30]}
    return render(request, "review/rescore.html", context, status=400 if form.errors else 200)


def _decide(request: HttpRequest, job: Rescoring) -> None:
    action = request.POST.get("action")
    same = Rescoring.objects.filter(pk=job.pk)
    if action == "discard":
        same.filter(state__in=(State.WORKING, State.READY)).update(state=State.DISCARDED)
    elif action == "resume":
        now = timezone.now()
        if same.filter(state=State.WORKING, touched__lt=now - STALLED).update(touched=now):
            tasks.rescore_soon(job.pk)
    elif action != "apply":
        raise ActionError(_("Choose whether to apply or discard these marks."))
    elif rescoring.apply(job.pk, request.user):
        messages.success(request, _("The new marks are in force. Each debrief keeps its earlier result."))
    else:
        tasks.rescore_soon(job.pk)
        raise ActionError(_("Some marks changed after this preview. Nothing was applied: look again."))


@login_required
@with_form
def preview(request: HttpRequest, class_id: int, rescoring_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    job = get_object_or_404(group.rescorings.select_related("by"), pk=rescoring_id)
    if request.method == "POST":
        try:
            _decide(request, job)
        except ActionError as refusal:
            messages.error(request, str(refusal))
        return redirect("class-rescoring", group.pk, job.pk)
    changed = Q(change__has_key="after")
    counts = job.proposals.aggregate(
        total=Count("pk"),
        marked=Count("pk", filter=Q(done=True)),
        unmarked=Count("pk", filter=Q(failed=True)),
        changed=Count("pk", filter=changed),
        passing=Count("pk", filter=Q(change__before__passed=False, change__after__passed=True)),
        failing=Count("pk", filter=Q(change__before__passed=True, change__after__passed=False)),
        voided=Count("pk", filter=Q(change__before__void=False, change__after__void=True)),
    )
    context = {"group": group, "job": job, "counts": counts}
    context["stalled"] = job.touched < timezone.now() - STALLED
    if request.headers.get("HX-Request"):
        if job.state != State.WORKING:
            return HttpResponseClientRefresh()
        return render(request, "review/progress.html", context)
    listed = job.proposals.filter(changed | Q(failed=True)).defer("result").annotate(**WHOSE)
    context["page"] = Paginator(listed.order_by("staff_number", "pk"), 100).get_page(request.GET.get("page"))
    return render(request, "review/rescoring.html", context)
