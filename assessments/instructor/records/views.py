from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from assessments.common.errors import ActionError
from assessments.instructor.records import (
    charts,
    missed_steps,
    record_pdf,
    register_batches,
    results,
    spreadsheets,
    tasks,
)
from assessments.instructor.records.forms import SelectionForm
from assessments.instructor.records.models import Batch
from assessments.models import Attempt
from blockworks_utils.http import attachment
from trainees.models import Class, User
from trainees.roles import signed_in, taught_class

ON_A_PAGE = 60
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _trainees(group: Class) -> list[User]:
    return list(group.trainees.order_by("staff_number"))


def _file(content: bytes, kind: str, name: str, extension: str) -> HttpResponse:
    return attachment(content, kind, f"{slugify(name)}-{timezone.localdate()}.{extension}")


def _page(request: HttpRequest, template: str, form: SelectionForm, **context: Any) -> HttpResponse:
    context |= {"form": form, "asked": urlencode(form.asked())}
    return render(request, f"records/{template}.html", context, status=400 if form.errors else 200)


def _steps(request: HttpRequest, tables: list[missed_steps.Table]) -> dict[str, Any]:
    shown = next((table for table in tables if table.id == request.GET.get("table")), None)
    return {"tables": tables, "table": shown or next(iter(tables), None), "worst": missed_steps.worst(tables)}


@never_cache
@login_required
@require_safe
def insight(request: HttpRequest, class_id: int) -> HttpResponse:
    group, form = taught_class(request, class_id), SelectionForm(request.GET)
    attempts = form.narrow(results.of_class(group))
    found = results.rows(attempts)
    page = Paginator(_trainees(group), ON_A_PAGE).get_page(request.GET.get("page"))
    columns = charts.columns(found)
    grid = charts.grid(list(page), columns, found)
    steps = _steps(request, missed_steps.tables(attempts))
    return _page(request, "insight", form, group=group, page=page, columns=columns, grid=grid, **steps)


@never_cache
@login_required
@require_safe
def trainee_insight(request: HttpRequest, class_id: int, trainee_id: int) -> HttpResponse:
    group, form = taught_class(request, class_id), SelectionForm(request.GET)
    trainee = get_object_or_404(group.trainees, pk=trainee_id)
    attempts = form.narrow(results.of_class(group).filter(seat__user=trainee))
    found = results.rows(attempts)
    trend = charts.trend(found, 640, 200)
    context = {"trainee": trainee, "results": found[::-1], "trend": trend}
    return _page(
        request, "trainee", form, group=group, **context, **_steps(request, missed_steps.tables(attempts))
    )


@never_cache
@login_required
@require_safe
def records(request: HttpRequest, class_id: int) -> HttpResponse:
    group, form = taught_class(request, class_id), SelectionForm(request.GET)
    attempts = results.of_class(group)
    counts = attempts.values("seat__user").annotate(
        tries=Count("pk", Q(void=False)), passes=Count("pk", Q(passed=True))
    )
    each = {row["seat__user"]: row for row in counts}
    context = {
        "trainees": [(trainee, each.get(trainee.pk)) for trainee in _trainees(group)],
        "count": form.narrow(attempts).count(),
        "most": register_batches.MOST_REGISTERS,
    }
    return _page(request, "records", form, group=group, **context, **_batches(group))


@never_cache
@login_required
@require_safe
def export(request: HttpRequest, class_id: int, extension: str) -> HttpResponse:
    group, form = taught_class(request, class_id), SelectionForm(request.GET)
    if not form.is_valid():
        return records(request, class_id)
    attempts, trainees = form.narrow(results.of_class(group)), _trainees(group)
    found = results.rows(attempts)
    every = spreadsheets.attempts(
        trainees, found, set(results.unreleased(attempts).values_list("pk", flat=True))
    )
    name = f"results {group.name}"
    if extension == "csv":
        return _file(spreadsheets.as_csv(every), "text/csv; charset=utf-8", name, extension)
    both = {_("Attempts"): every, _("Best by procedure"): spreadsheets.summary(trainees, found)}
    return _file(spreadsheets.as_xlsx(both), XLSX, name, extension)


def _record(contents: dict[str, Any], trainee: User) -> HttpResponse:
    name = f"record of assessment {trainee.staff_number}"
    return _file(record_pdf.render(contents), "application/pdf", name, "pdf")


@never_cache
@login_required
@require_safe
def trainee_record(request: HttpRequest, class_id: int, trainee_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    trainee = get_object_or_404(group.trainees, pk=trainee_id)
    attempts = results.of_class(group).filter(seat__user=trainee)
    return _record(record_pdf.contents(trainee, attempts, [group.name]), trainee)


@never_cache
@login_required
@require_safe
def my_record(request: HttpRequest) -> HttpResponse:
    trainee = signed_in(request)
    attempts = results.released(Attempt.objects.filter(seat__user=trainee))
    classes = list(trainee.classes.order_by("pk").values_list("name", flat=True))
    return _record(record_pdf.contents(trainee, attempts, classes), trainee)


def _batches(group: Class) -> dict[str, Any]:
    found = list(group.register_batches.defer("pdf"))
    return {"batches": found, "printing": any(batch.under_way for batch in found)}


@never_cache
@login_required
@require_POST
def print_registers(request: HttpRequest, class_id: int) -> HttpResponse:
    group, form = taught_class(request, class_id), SelectionForm(request.GET)
    try:
        tasks.print_soon(group, form.narrow(results.of_class(group)), "latest" in request.POST)
    except ActionError as error:
        messages.error(request, str(error))
    return redirect(f"{reverse('class-records', args=[group.pk])}?{request.GET.urlencode()}")


@never_cache
@login_required
@require_safe
def progress(request: HttpRequest, class_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    return render(request, "records/batches.html", {"group": group, **_batches(group)})


@never_cache
@login_required
@require_safe
def registers(request: HttpRequest, class_id: int, batch_id: int) -> HttpResponse:
    group = taught_class(request, class_id)
    batch = get_object_or_404(group.register_batches, pk=batch_id, state=Batch.State.READY)
    return _file(bytes(batch.pdf), "application/pdf", f"registers {group.name}", "pdf")
