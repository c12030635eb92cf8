"""How the person at a seat did with each kind of register entry before this run."""

from uuid import UUID

from assessments.instructor.exams.withholding import withheld_q
from assessments.models import Attempt
from assessments.scoring.entry_kinds import Streak, joined
from blockworks.live.seats import Visitor
from blockworks.models import Seat

# So many of the latest attempts are read. A kind that none of them had is explained afresh.
REMEMBERED = 20


def earlier_streaks(run_id: UUID, letter: str, book: str) -> dict[str, Streak]:
    """Only attempts under that rule book count, and an exam's only once its results are released."""
    seat = Seat.objects.select_related("user").get(run=run_id, letter=letter)
    own = Visitor(user=seat.user, guest=seat.guest).seats().filter(robot=False)
    attempts = Attempt.objects.filter(seat__in=own, seat__run__drill__conduct__book=book)
    latest = attempts.exclude(seat=seat).exclude(withheld_q()).order_by("-seat__run__ended", "-pk")
    # A result from before streaks were kept has none.
    return joined(filter(None, reversed(list(latest.values_list("result__streaks", flat=True)[:REMEMBERED]))))
