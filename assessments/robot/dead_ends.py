"""The last resort, for slips that leave a drill's story with no way on: which slip did it, and where to go back to."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from assessments.content.formats.snapshot import Snapshot
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.diagnosis import did
from assessments.scoring.plan import amended
from assessments.scoring.progress import Progress
from blockworks.railway import acts, engine, setup
from blockworks.railway.events import Event, evolve
from blockworks.railway.view import view
from blockworks.railway.words import Text, _, clock, text

from .moments import Moment, Moments
from .robot import Robot

# Robots that do one thing so many times, and get no further, are going round in a circle.
MOST_REPEATS = 20
MOST_TURNS = 3000
# Each slip that is tried costs a run by robots. An earlier one than these goes back to the start.
MOST_SLIPS_TRIED = 8
# The trainee's doing one thing so many times, with no step gained, is cause to find out whether it can ever work.
REPEATS_TO_DOUBT = 4
# A robot rightly repeats itself to a trainee who is slow.
ROBOTS_REPEATS_TO_DOUBT = 12
# So is either of these when it is no step forward, since it cannot be undone.
FOR_GOOD = (("movement", "section"), ("token", "insert"))
NO_WAY_ON = _("This drill cannot be finished from here, because of a slip at %(time)s. %(did)s")
NO_WAY_ON_AT_ALL = _("This drill cannot be finished from here.")


@dataclass(frozen=True, slots=True)
class DeadEnd:
    explanation: Text
    back_to: Moment


def can_be_finished(snapshot: Snapshot, events: Sequence[Event]) -> bool:
    """Whether robots at every seat, taking over after these events, would get to the end."""
    line = evolve(setup.start(snapshot.layout), events)
    time = max(
        (event.data.get("until", event.time) if event.kind == "skip" else event.time for event in events),
        default=snapshot.layout.start,
    )
    robots, repeats = [Robot(snapshot, seat) for seat in snapshot.seats], Counter[tuple[str, str, str, int]]()
    for _turn in range(MOST_TURNS):
        options: list[tuple[float, bool, int, acts.Act, Robot]] = []
        for robot in robots:
            robot.hear(events)
            if intent := robot.intent(view(line, robot.mind.seat)):
                options.append(
                    (max(intent.at, time), intent.act.verb != "release", len(options), intent.act, robot)
                )
        first, due = min(options, default=None), engine.due(line)
        if first and first[0] < (math.inf if due is None else due):
            time, act, robot = first[0], first[3], first[4]
            key = act.end, act.verb, act.what, robot.mind.ledger.marks_progress
            repeats[key] += act.verb != "write"
            if repeats[key] > MOST_REPEATS:
                return False
            line, events = engine.apply(line, acts.checked(act, line), time)
        elif due is not None:
            time = max(time, due)
            line, events = engine.apply(line, acts.TICK, time)
        else:
            return all(robot.is_finished(view(line, robot.mind.seat)) for robot in robots)
    return False


def _slips(snapshot: Snapshot, events: Sequence[Event], seat: str) -> list[Deed]:
    """The seat's deeds that fitted no step, or were wrong or too soon, the latest first."""
    for event in events:
        snapshot = amended(snapshot, event) if event.kind == "inject" else snapshot
    progress, watch, found = Progress(snapshot), Stopwatch(), list[Deed]()
    for deed in filter(None, map(watch.deed, events)):
        progress.see(deed)
        step, ledger = deed.step, progress.ledger
        if deed.seat != seat or deed.refused or deed.verb in ("write", "strike", "release", "key"):
            continue
        is_call = deed.act == f"bell {progress.plan.conduct.codes.call}" and not deed.held
        is_astray = step is None or step.working.detour or step in ledger.wrong or step in ledger.early
        # The same slip over again is no new cause.
        if is_astray and not is_call and all(each.act != deed.act for each in found[-3:]):
            found.append(deed)
    return found[::-1]


def dead_end(snapshot: Snapshot, events: Sequence[Event], seat: str) -> DeadEnd:
    """The latest slip of this seat's from just before which the drill can still be finished."""
    moments = Moments(snapshot.layout.start)
    moments.hear(events)
    for deed in _slips(snapshot, events, seat)[:MOST_SLIPS_TRIED]:
        moment = moments.before(deed.index)
        if can_be_finished(snapshot, events[: moment.event]):
            return DeadEnd(text(NO_WAY_ON, time=clock(deed.time), did=did(deed)), moment)
    return DeadEnd(Text(NO_WAY_ON_AT_ALL), moments.at_rest[0])


class DeadEnds:
    """Watches one seat, whose only partners are robots. It is told every event of the run."""

    def __init__(self, robot: Robot) -> None:
        self.robot, self.events = robot, list[Event]()
        self._repeats: Counter[tuple[str, str, str]] = Counter()
        self._progress = 0
        self._is_in_doubt = False
        self._found: DeadEnd | None = None

    def hear(self, event: Event) -> None:
        """After its robot has heard it."""
        self.events.append(event)
        mind = self.robot.mind
        # A step that is done, withdrawn and done again is no gain.
        if (progress := mind.ledger.marks_progress.bit_count()) > self._progress:
            self._repeats.clear()
            self._progress, self._is_in_doubt, self._found = progress, False, None
        elif (
            (event.kind, event.what) in FOR_GOOD and event.end in mind.posts and not event.data.get("resumed")
        ):
            self._is_in_doubt = True
        elif event.seat and event.kind not in ("beat", "lift", "write", "link", "skip"):
            key = event.end, event.kind, event.what
            self._repeats[key] += 1
            most = REPEATS_TO_DOUBT if event.seat == mind.seat else ROBOTS_REPEATS_TO_DOUBT
            self._is_in_doubt |= not self._repeats[key] % most

    def found(self, is_at_rest: bool) -> DeadEnd | None:
        """`is_at_rest` says that the drill is unfinished, and that nobody has anything to do or to wait for."""
        snapshot, is_in_doubt, self._is_in_doubt = self.robot.snapshot, self._is_in_doubt, False
        if self._found is None and (
            is_at_rest or (is_in_doubt and not can_be_finished(snapshot, self.events))
        ):
            self._found = dead_end(snapshot, self.events, self.robot.mind.seat)
        return self._found
