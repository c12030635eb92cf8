"""A seat's critical acts as they happen: what each could have led to, and the moment to go back to."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypedDict

from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.findings import Finding
from assessments.scoring.plan import amended
from assessments.scoring.safety.conditions import RUNS_INTO_IT
from assessments.scoring.safety.judge import Judge
from assessments.scoring.safety.record import Passage
from blockworks.datafiles import Plain
from blockworks.railway import notices, stops
from blockworks.railway.events import Event
from blockworks.railway.words import Text, Translate, _

from .moments import Moment, Moments

Scene = Literal["head-on", "rear-end", "obstruction", "vehicles"]

COULD_HAVE: dict[Scene, str] = {
    "head-on": _("Two trains could have met head on in the section."),
    "rear-end": _("A second train could have run into the one that was still in the section."),
    "obstruction": _("A train could have run into the obstruction."),
    "vehicles": _("The next train could have run into vehicles left in the section."),
}


class ShownMoment(TypedDict):
    event: int
    time: float


class ShownConsequence(TypedDict):
    scene: Scene
    # The train that does the damage is leaving this station.
    outbound: bool
    text: str


class ShownCritical(TypedDict):
    kind: str
    end: str
    time: float
    happened: str
    due: str
    why: str
    rule: str
    consequence: ShownConsequence
    back_to: ShownMoment


@dataclass(frozen=True)
class Critical:
    finding: Finding
    end: str
    scene: Scene
    outbound: bool
    back_to: Moment

    def shown(self, translate: Translate = str) -> ShownCritical:
        finding = self.finding
        happened, due, why = (
            (part or Text("")).render(translate) for part in (finding.happened, finding.due, finding.why)
        )
        return {
            "kind": finding.kind,
            "end": self.end,
            "time": finding.time,
            "happened": happened,
            "due": due,
            "why": why,
            "rule": finding.rule,
            "consequence": {
                "scene": self.scene,
                "outbound": self.outbound,
                "text": translate(COULD_HAVE[self.scene]),
            },
            "back_to": {"event": self.back_to.event, "time": self.back_to.time},
        }


def _consequence(finding: Finding, running: list[Passage]) -> tuple[Scene, bool]:
    """The scene, and whether its train is outbound. `running` are the trains that were in the section."""
    sending = finding.kind in ("start-without-authority", "wrong-token")
    if finding.kind == "obstruction-not-removed" or (finding.why and finding.why.template == RUNS_INTO_IT):
        return "obstruction", sending
    if finding.kind == "closed-before-complete":
        return ("rear-end", not running[0].comes_here) if running else ("vehicles", False)
    if finding.kind in ("start-without-authority", "line-clear-into-occupied") and any(
        each.comes_here != sending for each in running
    ):
        return "rear-end", sending
    return "head-on", sending


class Criticals:
    """Told every event of a run, so that its moments are counted as the log counts them."""

    def __init__(self, snapshot: Snapshot | Plain, seat: str) -> None:
        self.snapshot, self.seat = read_snapshot(snapshot), seat
        self.judge, self.watch = Judge(self.snapshot, seat), Stopwatch()
        self.moments = Moments(self.snapshot.layout.start)
        self._judged: list[Deed] = []
        self._known: set[object] = set()
        # The first since the trainee last chose to carry on.
        self.pending: Critical | None = None

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            self.moments.hear([event])
            deed = self.watch.deed(event)
            if event.kind == "inject":
                self._amend(event)
            elif stops.seat_of(event, stops.CARRY_ON) == self.seat:
                self.pending = None
            elif deed and notices.perceived_at(self.judge.line, self.seat, event):
                self._judge(deed)

    def _amend(self, event: Event) -> None:
        """The judge must know the cues of an injected fault."""
        self.snapshot = amended(self.snapshot, event)
        self.judge = Judge(self.snapshot, self.seat)
        for deed in self._judged:
            self.judge.see(deed)
        self._known |= self.judge.findings.keys()

    def _judge(self, deed: Deed) -> None:
        inside = self.judge.record(deed.end).inside.values() if deed.end in self.judge.known else ()
        running = [each for each in inside if each.is_running]
        self.judge.see(deed)
        self._judged += [deed] * self.snapshot.injectable
        for key, finding in self.judge.findings.items():
            if key not in self._known and self.pending is None:
                scene, outbound = _consequence(finding, running)
                self.pending = Critical(finding, deed.end, scene, outbound, self.moments.before(deed.index))
            self._known.add(key)

    def shown(self, translate: Translate = str) -> ShownCritical | None:
        return self.pending.shown(translate) if self.pending else None
