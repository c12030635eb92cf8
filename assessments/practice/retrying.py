"""Where a retry begins, and what came of it."""

from dataclasses import dataclass
from itertools import accumulate

from assessments.attempts import debrief, rubrics
from assessments.content.upgrades import read_snapshot
from assessments.robot.criticals import Criticals
from assessments.robot.moments import Moments
from assessments.scoring.assess import marked
from blockworks.live import log, robots, runs
from blockworks.models import Run


@dataclass(frozen=True)
class Beginning:
    """How many events a retry took over from the earlier run, and the drill time at which it began."""

    event: int
    time: float


def may_be_retried(run: Run) -> bool:
    return run.mode in (Run.Mode.LEARN, Run.Mode.PRACTISE) and not run.sittings.exists()


def before_critical(run: Run, seat: str) -> int | None:
    """The event to go back to, if the seat has a critical act that it has not carried on from."""
    criticals = Criticals(run.drill, seat)
    criticals.hear(runs.events(run))
    return criticals.pending.back_to.event if criticals.pending else None


def before_dead_end(run: Run, seat: str) -> int | None:
    """The event to go back to, if the coach has found that the drill has no way on."""
    back_to: int | None = robots.provider().advice(log.latest(run.pk), seat, str).get("back_to")
    return back_to


def last_entry(run: Run, people: list[str], event: int | None, time: float | None) -> int:
    """The `seq` of the last entry to keep, so as to be just before that event, or else that time.

    With neither, as for something that was never done, it is just before the trainee left.
    """
    entries = list(log.entries(run.pk))
    events = [each for entry in entries for each in entry.events]
    leaving = (
        place
        for place, each in enumerate(events)
        if each.kind == "end" or (each.kind == "sign-off" and each.seat in people)
    )
    left = next(leaving, len(events))
    if event is None and time is not None:
        event = next((place for place, each in enumerate(events) if each.time >= time), left)
    moments = Moments(run.opening.layout.start)
    moments.hear(events)
    limit = moments.before(left if event is None else min(event, left)).event
    at_rest = {moment.event for moment in moments.at_rest}
    counts = accumulate(len(entry.events) for entry in entries)
    return max(
        (
            entry.seq
            for entry, count in zip(entries, counts, strict=True)
            if entry.events and count <= limit and count in at_rest
        ),
        default=0,
    )


def beginning(retry: Run) -> Beginning:
    copied = list(log.entries(retry.pk, upto=retry.retry_from))
    time = copied[-1].time if copied else retry.opening.layout.start
    return Beginning(sum(len(entry.events) for entry in copied), time)


def findings(retry: Run, seat: str, began: Beginning) -> list[debrief.ShownFinding]:
    """What the scorer finds from the retry's beginning on. Nothing is stored."""
    result = marked(read_snapshot(retry.drill), runs.events(retry), rubrics.in_force(retry))
    since = [
        each
        for each in result.seats[seat].findings
        if (each.time is None or each.time >= began.time if each.event is None else each.event >= began.event)
    ]
    return debrief.shown(since, retry)
