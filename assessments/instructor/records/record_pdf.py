"""A trainee's record of assessment, as a PDF. Only a railway can declare anybody competent, so this never does."""

import json
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import typst
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from assessments.common.stored_text import said
from assessments.content.formats.results import StoredFinding
from assessments.instructor.records import results
from assessments.instructor.records.results import Result
from assessments.models import Attempt
from blockworks.datafiles import from_json
from blockworks.register.pdf import fonts
from trainees.models import User

LAYOUT = Path(__file__).with_name("record_pdf.typ")


def _figures(*figures: int | None) -> list[str]:
    return ["–" if figure is None else str(figure) for figure in figures]


def _summary(found: Sequence[Result], unreleased: Collection[int]) -> list[list[str]]:
    rows = [[_("Procedure"), _("Attempts"), _("Passes"), _("Best"), _("Outcome of the best")]]
    for procedure, tries in results.by_procedure(found).items():
        best, passes = results.best(tries), sum(each.passed for each in tries)
        outcome = f"{_outcome(best, unreleased)}\n{best.mode}, {best.ended:%d-%m-%Y}"
        figures = _figures(len(results.not_void(tries)), passes, best.score)
        rows.append([f"{procedure.title}\n{procedure.rule}", *figures, outcome])
    return rows


def _outcome(result: Result, unreleased: Collection[int]) -> str:
    return _("%(outcome)s (not released)") % vars(result) if result.id in unreleased else result.outcome


def _attempts(found: Sequence[Result], unreleased: Collection[int]) -> list[list[str]]:
    heads = [_("Date"), _("Drill"), _("Mode"), _("Procedure"), _("Register"), _("Score"), _("Outcome")]
    return [heads] + [
        [
            f"{r.ended:%d-%m-%Y}\n{r.ended:%H:%M}",
            f"{r.title}\n{r.instrument}\n{r.exam}",
            f"{r.mode}\n{r.code} · {r.seat}",
            *_figures(r.procedure_mark, r.register_mark, r.score),
            _outcome(r, unreleased) + "\n" + _("Pass mark %(pass_mark)s") % vars(r),
        ]
        for r in found
    ]


def _standing(finding: StoredFinding) -> str:
    if finding.waived:
        return _("Waived")
    if finding.severity == "critical":
        return _("Critical")
    return _("Vital step") if finding.vital else ""


def _notes(attempts: QuerySet[Attempt]) -> list[list[str]]:
    """The findings that decided a result by themselves, and those that an instructor set aside."""
    rows = [[_("Run"), _("Finding"), _("Standing")]]
    stored = attempts.order_by("seat__run__ended", "pk").values_list("seat__run__code", "result__findings")
    for code, findings in stored:
        for finding in from_json(findings or (), tuple[StoredFinding, ...]):
            if standing := _standing(finding):
                text = " ".join((said(finding.happened) or finding.text).split())
                rows.append([code, f"{text}\n{finding.rule}", standing])
    return rows


def contents(trainee: User, attempts: QuerySet[Attempt], classes: Sequence[str]) -> dict[str, Any]:
    found = results.rows(attempts)
    unreleased = set(results.unreleased(attempts).values_list("pk", flat=True))
    particulars = [
        (_("Name"), trainee.name),
        (_("Staff number"), trainee.staff_number),
        (_("Designation"), getattr(trainee, "designation", "")),
        (_("Station"), getattr(trainee, "station", "")),
        (_("Class"), ", ".join(classes)),
        (_("Printed"), f"{timezone.localtime():%d-%m-%Y %H:%M}"),
    ]
    return {
        "language": get_language(),
        "who": f"{trainee.name} ({trainee.staff_number})",
        "particulars": [pair for pair in particulars if pair[1]],
        "summary": _summary(found, unreleased),
        "attempts": _attempts(found, unreleased),
        "notes": _notes(attempts),
        "words": {
            "title": _("Record of assessment"),
            "subject": _("Single line block working, on the Blockworks simulator"),
            "summary": _("By procedure"),
            "attempts": _("Every attempt"),
            "notes": _("Critical, vital and waived findings"),
            "none": _("No marked attempt is on record."),
            "key": _(
                "Marks are out of 100. A critical finding, a missed vital step or a mostly false register "
                "fails an attempt whatever its score. A void attempt was cut short by somebody else, and is not counted. "
                "In Learn mode the trainee is coached at each step."
            ),
            "signature": _("Instructor’s name and signature"),
            "date": _("Date"),
            "notice": _(
                "Blockworks training aid. This record gives no authority to work a block instrument."
            ),
            # Translators: keep {page} and {pages}.
            "page": _("Page {page} of {pages}"),
        },
    }


def render(record: dict[str, Any]) -> bytes:
    return typst.compile(LAYOUT, font_paths=fonts(), sys_inputs={"record": json.dumps(record)})
