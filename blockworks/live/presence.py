"""Who is at a desk.

Each socket has a row, which its process renews. The log follows the rows: a seat's link goes
down with its last socket and up with its next, and the clock stands while no seat has one.
"""

import logging
import time
from collections.abc import Collection
from uuid import UUID, uuid4

from django.db.models import Max, Q, QuerySet
from django.utils.translation import gettext_noop as _

from blockworks.live import limits, log_writer, outages
from blockworks.live.state import State
from blockworks.models import Presence, Run
from blockworks.railway.acts import Act

logger = logging.getLogger(__name__)

PROCESS = uuid4().hex
RENEW = 3.0
LAPSE = 15.0
# A row that has missed a renewal is taken for dead as soon as its desk comes back by another socket.
STALE = RENEW + 2
# In place of a seat's letter: a watcher keeps the clock going, and is at no desk.
WATCHER = "*"

# This process's open sockets, so that rows the database missed can be put right.
_sockets: dict[str, tuple[UUID, str]] = {}


def arrive(run_id: UUID, letter: str, socket: str) -> list[State]:
    at_seat = Presence.objects.filter(run_id=run_id, letter=letter)
    rows, states = dict(at_seat.values_list("socket", "seen")), []
    dead = {
        other: seen for other, seen in rows.items() if other not in _sockets and seen < time.time() - STALE
    }
    if dead:
        states = _remove(run_id, Presence.objects.filter(socket__in=dead), max(dead.values()))
    if len(rows) - len(dead) >= limits.SOCKETS_A_SEAT:
        raise limits.rejection(
            _("This desk is already open in %(most)s windows."), most=limits.SOCKETS_A_SEAT
        )
    Presence.objects.create(run_id=run_id, letter=letter, socket=socket, process=PROCESS, seen=time.time())
    _sockets[socket] = (run_id, letter)
    # A browser may be back before the server knows that its old socket died with the plunger down.
    return states + _record(run_id) + lift(run_id, letter)


def leave(socket: str, pressed: Collection[float] = ()) -> list[State]:
    """`pressed` holds the stamps of this socket's last presses, which end with it."""
    if (place := _sockets.pop(socket, None)) is None:
        return []
    return _remove(place[0], Presence.objects.filter(socket=socket)) + lift(*place, pressed)


def lift(run_id: UUID, letter: str, pressed: Collection[float] | None = None) -> list[State]:
    """Let go of plungers at a seat whose link stays up through another socket."""

    def decide(state: State) -> log_writer.Step | None:
        for end in () if state.is_full or letter in state.last.robots else state.line.ends_at(letter):
            if end.plunger != "up" and (pressed is None or end.stamp in pressed):
                # With the press's own stamp, so that a lost `up` does not prolong the beat.
                return log_writer.Step(Act(letter, "plunger", "up", end.id, stamp=end.stamp))
            if end.button and pressed is None:
                return log_writer.Step(Act(letter, "button", f"{end.button} up", end.id))
        return None

    states = []
    while state := log_writer.append(run_id, decide).state:
        states.append(state)
    return states


def renew() -> list[State]:
    """Vouch for this process's sockets, and bring back any that were taken for dead."""
    sockets, now = dict(_sockets), time.time()
    rows = Presence.objects.filter(socket__in=sockets).exclude(letter="")
    if rows.update(seen=now) == len(sockets):
        return []
    states = []
    for socket in sockets.keys() - set(rows.values_list("socket", flat=True)):
        run_id, letter = sockets[socket]
        if socket in _sockets and Run.objects.filter(pk=run_id).exists():
            row = {"run_id": run_id, "letter": letter, "process": PROCESS, "seen": now}
            Presence.objects.update_or_create(socket=socket, defaults=row)
            states += _record(run_id)
    return states


def put_clocks_back() -> list[State | None]:
    """After an outage, store the time that each run here has really reached, so that its desks show it."""

    def decide(state: State) -> log_writer.Step | None:
        behind = state.speed and not state.is_full and outages.lost(state.last.wall, time.time())
        return log_writer.Step() if behind else None

    here = {run_id for run_id, _letter in dict(_sockets).values()}
    return [
        log_writer.append(run_id, decide).state
        for run_id in Run.objects.filter(pk__in=here).values_list("pk", flat=True)
    ]


def sweep(alone: bool = False) -> list[State]:
    """Drop the sockets of processes that have died. If this one is `alone`, all others have."""
    dead = Q(seen__lt=time.time() - LAPSE)
    rows = Presence.objects.filter(dead | ~Q(process=PROCESS) if alone else dead)
    states = []
    for run_id, seen in rows.values_list("run_id").annotate(last=Max("seen")):
        try:
            states += _remove(run_id, rows.filter(run_id=run_id), seen)
        except Exception:
            logger.exception("Could not clear the desks of run %s", run_id)
    return states


def _remove(run_id: UUID, rows: QuerySet[Presence], seen: float | None = None) -> list[State]:
    # The rows go last: if this process dies first, they lapse and another finishes the job.
    rows.update(letter="")
    states = _record(run_id, seen)
    rows.delete()
    return states


def _record(run_id: UUID, seen: float | None = None) -> list[State]:
    """Bring the log into line with the rows, a seat at a time."""
    states: list[State] = []

    def decide(state: State) -> log_writer.Step | None:
        if state.line.over:
            return None
        here = set(Presence.objects.filter(run_id=run_id).exclude(letter="").values_list("letter", flat=True))
        robots = set(state.last.robots)
        here -= robots
        # A seat that nobody has come to yet is away too, so that its trainee is not marked late.
        changed = [
            seat for seat in state.seats if seat not in robots and (seat in here) == (seat in state.away)
        ]
        if states and not changed:
            return None
        # Even with no change there is one entry: a process that read the old rows must lose to it.
        link = Act(changed[0], "link", "up" if changed[0] in here else "down") if changed else None
        # The time for which a dead server left every desk empty is not counted.
        # Nor is a desk late for the time that it took to miss its server.
        gone = seen if link and link.what == "down" else None
        until = seen if not here else gone if state.mode == Run.Mode.EXAM and state.ends_at else None
        return log_writer.Step(link, present="".join(sorted(here)), until=until, dated=gone)

    while state := log_writer.append(run_id, decide).state:
        states.append(state)
    return states
