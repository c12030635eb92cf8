from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from blockworks.live.seats import Visitor, may_see
from blockworks.models import Run
from blockworks.register import book, pdf
from blockworks_utils.http import attachment

# A short register is ruled down to about the foot of its page.
LINES_ON_A_PAGE = 14


def _run(request: HttpRequest, run_id: UUID, seat: str) -> Run:
    run = get_object_or_404(Run, pk=run_id)
    # Not 403, which would tell an outsider that the run exists.
    if not may_see(run, seat, Visitor.of(request)):
        raise Http404
    return run


@require_safe
@never_cache
def page(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run = _run(request, run_id, seat)
    printed = book.of(run, seat)
    sheets = [(register, range(_blank_lines(register))) for register in printed.registers]
    return render(
        request, "register/page.html", {"run": run, "seat": seat, "book": printed, "sheets": sheets}
    )


def _blank_lines(register: book.Register) -> int:
    """Errs on the side of too few: blank lines must not spill on to a page of their own."""
    used = 0.0
    for line in register.lines:
        depths = (sum(0.6 + len(w.text) / (20 * cell.span) for w in cell.writings) for cell in line.cells)
        used += max([1, *depths])
    return int(LINES_ON_A_PAGE - used)


@require_safe
@never_cache
def as_pdf(request: HttpRequest, run_id: UUID, seat: str) -> HttpResponse:
    run = _run(request, run_id, seat)
    return attachment(pdf.render(book.of(run, seat)), "application/pdf", f"register-{run.code}-{seat}.pdf")
