"""Following many runs' logs at once, each from where this process last left it."""

import logging
from collections import OrderedDict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from copy import copy
from threading import Lock
from uuid import UUID

from django.db.models import Q

from assessments.content.upgrades import NewerFormat, read_snapshot
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.findings import Finding
from assessments.scoring.plan import amended
from assessments.scoring.progress import Progress
from assessments.scoring.steps import Step
from blockworks.live import log
from blockworks.live.state import Entry
from blockworks.models import LogEntry, Run
from blockworks.railway import engine

logger = logging.getLogger(__name__)

KEPT = 1500
# The most that one look takes on. After a restart, the rest is left to the next looks.
RUNS_A_LOOK = 300
ENTRIES_A_LOOK = 10_000


class Follower:
    def __init__(self, run: Run) -> None:
        drill = read_snapshot(run.drill)
        self.state = log.opening(run)
        self.title = drill.title
        self.watch, self.progress = Stopwatch(), Progress(drill)
        # Kept only while a fault can still be injected, when the steps so far are matched anew.
        self.snapshot = drill if drill.injectable else None
        self.deeds: list[Deed] = []
        self.came: set[str] = set()
        # Each critical finding with its Unix time.
        self.criticals: list[tuple[float, Finding]] = []
        # Refusals by a lock since each seat's last act that worked.
        self.refusals = dict.fromkeys(self.state.seats, 0)
        self.moved_at = self.state.last.time
        self.lost = False

    def hear(self, entry: Entry) -> None:
        before, self.state = self.state, self.state.after(entry)
        self.came.update(entry.present)
        if entry.is_beat or self.lost:
            return
        done = self.progress.ledger.done
        try:
            self._judge(entry)
        except Exception:
            # One run must not take the wall down.
            logger.exception("The wall cannot follow the steps of run %s", self.state.run_id)
            self.lost = True
        excused = any(event.kind in ("link", "skip", "write", "movement", "cue") for event in entry.events)
        if excused or done != self.progress.ledger.done or before.last.robots != entry.robots:
            self.moved_at = entry.time

    def _judge(self, entry: Entry) -> None:
        for event in entry.events:
            if event.kind == "inject" and self.snapshot:
                self.progress = Progress(amended(self.snapshot, event))
                for earlier in self.deeds:
                    self.progress.see(earlier)
                self.snapshot, self.deeds = None, []
            deed = self.watch.deed(event)
            if deed and self.snapshot:
                # A copy, as matching writes on it.
                self.deeds.append(copy(deed))
            if deed:
                self.progress.see(deed)
                if deed.seat:
                    # A test of the locks is meant to be refused.
                    failed = deed.refused and not (deed.step and deed.step.data.refused)
                    self.refusals[deed.seat] = self.refusals[deed.seat] + 1 if failed else 0
        fresh = list(self.progress.judge.findings.values())[len(self.criticals) :]
        self.criticals += [(entry.wall, finding) for finding in fresh]

    def step(self) -> Step | None:
        """The step now due. One that the pair has left behind is not."""
        plan, ledger = self.progress.plan, self.progress.ledger
        to_do = plan.among(plan.required & ~ledger.done & ~ledger.passed & ~plan.shelved)
        reached = ledger.done & plan.required
        if (anchor := next((step for step in to_do if not step.later & reached), None)) is None:
            return None
        # Keys and calls do not show how far a working has got, but they do show whose turn it is.
        for step in plan.among(anchor.earlier & ~plan.anchors & ~ledger.done & ~ledger.passed):
            if not (step.optional or step.later & reached or self._needless(step)):
                return step
        return anchor

    def _needless(self, step: Step) -> bool:
        """A call is not put down to its step until what it opened is done, so look at the wire."""
        calls = self.progress.wire(step.end).calls
        if step.purposes:
            return calls.made(step.end)
        if step.is_attention:
            return any(call.answer for call in calls.spare)
        return self.progress.key_is_right(step)

    def share(self) -> int:
        plan, ledger = self.progress.plan, self.progress.ledger
        behind = plan.required & (ledger.done | ledger.passed)
        return 100 * behind.bit_count() // max(1, plan.required.bit_count())

    def idle(self, now: float) -> float:
        """Seconds without progress. Waiting for a train, a partner's link or the instructor is none."""
        state = self.state
        if not state.speed or state.away or engine.due(state.line) is not None:
            return 0
        return (state.time_at(now) - self.moved_at) / state.speed


_followers: OrderedDict[UUID, Follower] = OrderedDict()
_lock = Lock()


def forget() -> None:
    with _lock:
        _followers.clear()


@contextmanager
def caught_up(newest: Mapping[UUID, int]) -> Iterator[dict[UUID, Follower]]:
    """The followers that have reached these `seq`s, for this thread alone, in at most two queries."""
    with _lock:
        for run in Run.objects.filter(pk__in=[id for id in newest if id not in _followers][:RUNS_A_LOOK]):
            # One run must not take the wall down. Its own page says what is wrong.
            with suppress(NewerFormat):
                _followers[run.pk] = Follower(run)
        known = {id: _followers[id] for id in newest if id in _followers}
        wanted: list[Q] = []
        budget = ENTRIES_A_LOOK
        for id, follower in known.items():
            _followers.move_to_end(id)
            seq = follower.state.seq
            if (count := min(newest[id] - seq, budget)) > 0 and len(wanted) < RUNS_A_LOOK:
                wanted.append(Q(run_id=id, seq__gt=seq, seq__lte=seq + count))
                budget -= count
        if wanted:
            entries = LogEntry.objects.filter(Q(*wanted, _connector=Q.OR)).order_by("seq")
            for stored in entries.values("run_id", *Entry.FIELDS):
                known[stored.pop("run_id")].hear(Entry.from_json(stored))
        while len(_followers) > max(KEPT, len(known)):
            _followers.popitem(last=False)
        yield {id: follower for id, follower in known.items() if follower.state.seq >= newest[id]}
