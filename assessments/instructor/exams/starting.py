"""Beginning attempts: alone beside the robot, or in the instructor's pairs."""

import secrets
from collections.abc import Collection, Mapping, Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from assessments.common.errors import ActionError
from assessments.content.drills.catalogue import BadDrill
from assessments.instructor.classroom import pairing
from assessments.instructor.custom_drills import drills
from assessments.instructor.exams.gradebook import Gradebook
from assessments.instructor.exams.models import Exam, Paper, Sitting
from blockworks.datafiles import Plain
from blockworks.models import Run
from trainees.models import User

# Too many to try one by one in the course's own form.
SEEDS = 1_000_000_000


def locked(exam_id: int) -> Exam:
    """Starts and the instructor's decisions take turns, so that none acts on what another has changed."""
    return Exam.objects.select_for_update().get(pk=exam_id)


def snapshot(paper: Paper, people: Collection[str] = ()) -> Plain:
    """`people` are the candidates' seats, where the instructor has made the pairs."""
    seed = secrets.randbelow(SEEDS)
    while Sitting.objects.filter(paper__exam=paper.exam_id, run__seed=seed).exists():
        seed = secrets.randbelow(SEEDS)
    try:
        options = {name: value for name in ("variant", "fault", "rules") if (value := getattr(paper, name))}
        return drills.snapshot(paper.key, seed, options, paper.setter, people or tuple(paper.seats))
    except BadDrill as bad:
        raise ActionError(
            _("“%(drill)s” can no longer be set. %(why)s") % {"drill": paper, "why": bad}
        ) from None


def _must_be_open(exam: Exam) -> None:
    if exam.stage == "coming":
        raise ActionError(_("This exam has not opened yet."))
    if exam.stage != "open":
        raise ActionError(_("This exam has closed."))


def _seat(exam: Exam, paper: Paper, drill: Plain, people: Mapping[str, User], gradebook: Gradebook) -> Run:
    run = pairing.seat(exam.group, drill, Run.Mode.EXAM, people, limit=exam.minutes * 60, closes=exam.closes)
    for user in set(people.values()):
        number = gradebook.cell(exam, paper, user.pk).next_number
        Sitting.objects.create(paper=paper, user=user, number=number, run=run)
    return run


def start(paper: Paper, user: User, number: int) -> Run:
    """`number` is the attempt that the button offered. Asking for it twice gives the same run."""
    # Built before the lock is taken, so that a class which starts together waits only for the writes.
    drill = snapshot(paper)
    with transaction.atomic():
        exam = locked(paper.exam_id)
        gradebook = Gradebook([exam], user.pk)
        cell = gradebook.cell(exam, paper, user.pk)
        if begun := cell.current or next((each for each in cell.tries if each.number == number), None):
            return Run.objects.get(pk=begun.run_id)
        _must_be_open(exam)
        if paper.paired:
            raise ActionError(_("Your instructor makes the pairs for this drill."))
        if not cell.left:
            raise ActionError(_("You have used every attempt at this drill."))
        if any(other.current for other in gradebook.card(exam, user.pk).cells):
            raise ActionError(_("Hand in the drill that you have begun before you start another."))
        return _seat(exam, paper, drill, dict.fromkeys(paper.seats, user), gradebook)


def start_pairs(paper: Paper, sections: Sequence[Mapping[str, User]]) -> list[Run]:
    """All or none. The robot takes the seats that a section leaves empty."""
    built = [snapshot(paper, section.keys()) for section in sections]
    with transaction.atomic():
        exam = locked(paper.exam_id)
        _must_be_open(exam)
        gradebook = Gradebook([exam])
        for user in (user for section in sections for user in section.values()):
            if not is_free(gradebook, exam, paper, user):
                raise ActionError(
                    _("%(name)s is sitting a drill, or has no attempt left. No pairs were made.")
                    % {"name": user}
                )
        return [
            _seat(exam, paper, drill, people, gradebook)
            for drill, people in zip(built, sections, strict=True)
        ]


def is_free(gradebook: Gradebook, exam: Exam, paper: Paper, user: User) -> bool:
    busy = any(cell.current for cell in gradebook.card(exam, user.pk).cells)
    return not busy and gradebook.cell(exam, paper, user.pk).left > 0
