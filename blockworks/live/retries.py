"""A new run that begins with a copy of the first part of another's log."""

import time
from collections.abc import Collection

from django.db import transaction

from blockworks.live import equipment_rows, log, log_writer, runs, seats
from blockworks.live.state import Entry
from blockworks.models import LogEntry, Run
from blockworks.railway import stops

COPIED_AT_ONCE = 500


@transaction.atomic
def create(earlier: Run, seq: int, people: Collection[str]) -> Run:
    """As `earlier` stood after entry `seq`, with the robot at every seat but those of `people`.

    The events are copied and not worked out again, so a run of an earlier release is taken up as it was.
    """
    run = runs.create(earlier.drill, earlier.mode)
    run.retry_of_id, run.retry_from = earlier.retry_of_id or earlier.pk, seq
    run.save(update_fields=["retry_of", "retry_from"])
    # An instructor's messages were for the run in which they were sent.
    rows = earlier.log.filter(seq__lte=seq).values("seq", "key", "act", "events", "time", "wall", "speed")
    LogEntry.objects.bulk_create([LogEntry(run=run, **row) for row in rows], COPIED_AT_ONCE)

    state = log.opening(run)
    for entry in log.entries(run.pk):
        before, state = state, state.after(entry)
        for write in equipment_rows.writes(run.pk, before.line, state.line, entry.events):
            write()
    robots = [letter for letter in state.seats if letter not in people]
    gone = "".join(letter for letter in robots if state.line.stations[letter].signed_off)
    # No pause or speed of the instructor's carries over. The clock stands until somebody comes to a desk.
    log.insert(run.pk, Entry(seq + 1, (), state.last.time, time.time(), 1, "", gone), None, f"#{seq + 1}")
    for letter in state.seats:
        # What was critical before this moment is past, and does not stop the new run.
        log_writer.submit(run.pk, stops.act(stops.CARRY_ON, letter))
    for letter in robots:
        seats.seat_robot(run, letter)
    return run
