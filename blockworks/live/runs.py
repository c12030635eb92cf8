"""Making, reading and ending runs."""

from datetime import datetime

from django.db import transaction

from blockworks.datafiles import Plain, from_json
from blockworks.live import equipment_rows, log, log_writer, skipping
from blockworks.live.announce import announce_on_commit
from blockworks.live.seats import Visitor, new_code, seat_robot
from blockworks.live.signals import run_ended
from blockworks.live.state import END_EARLY
from blockworks.models import Deadline, Run, Seat
from blockworks.railway.acts import Act
from blockworks.railway.events import Event
from blockworks.railway.layout import Heading
from blockworks.railway.line import Line

__all__ = ["act", "create", "end", "events", "line", "run_ended"]


@transaction.atomic
def create(
    snapshot: Plain,
    mode: str = "practise",
    watcher: Visitor | None = None,
    *,
    limit: float | None = None,
    closes: datetime | None = None,
) -> Run:
    """In watch mode the robot takes every seat, and `watcher` may look at them all.

    The run is ended at `closes`, or after `limit` drill seconds, which pass only while a desk is attended.
    """
    if limit is not None and not limit > 0:
        raise ValueError(f"A time limit must be more than 0 seconds, not {limit}.")
    if watcher is not None and mode != Run.Mode.WATCH:
        raise ValueError(f"Only a run in watch mode has a watcher, not one in {mode} mode.")
    heading, code = from_json(snapshot, Heading), new_code()
    while Run.objects.filter(code=code).exists():
        code = new_code()
    run = Run.objects.create(
        drill=snapshot,
        seed=heading.seed,
        mode=Run.Mode(mode).value,
        code=code,
        limit=limit,
        closes=closes,
        watcher_id=watcher.user.pk if watcher and watcher.user else None,
        watcher_guest=watcher.lasting_key() if watcher and not watcher.user else "",
    )
    Seat.objects.bulk_create(Seat(run=run, letter=letter) for letter in heading.seats)
    Deadline.objects.create(run=run, due=closes.timestamp() if closes else None)
    state = log.opening(run)
    equipment_rows.install(run, state.line, state.last.time)
    if mode == Run.Mode.WATCH:
        for letter in heading.seats:
            seat_robot(run, letter)
    return run


def events(run: Run) -> list[Event]:
    return [event for entry in log.entries(run.pk) for event in entry.events]


def line(run: Run) -> Line:
    """The railway as the run's log leaves it."""
    return log.latest(run.pk).line


def act(run: Run, act: Act, key: str = "") -> int:
    """Submit an act from outside a socket, and return its `seq`. Raises `limits.RequestRejected`."""
    receipt = skipping.submit(run.pk, act, key)
    announce_on_commit(receipt.state)
    return receipt.seq


def end(run: Run) -> None:
    """End the run for everyone, unless it is over already."""
    announce_on_commit(
        log_writer.append(run.pk, lambda state: None if state.line.over else log_writer.Step(END_EARLY)).state
    )
    run.refresh_from_db(fields=["ended"])
