"""Notices when a trainee taps a code that is not the one that was due, and says why it was not."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypedDict

from assessments.scoring.steps import Step
from blockworks.railway import bells, narration, setup
from blockworks.railway.acts import Act
from blockworks.railway.events import Event, evolve
from blockworks.railway.view import view
from blockworks.railway.view_types import Timing
from blockworks.railway.words import Translate, _, text

from . import rhythms
from .intent import Intent, act_of
from .rhythms import Code, DrawnBeat, Fault, Press
from .robot import Robot

# After this many slips, relaxed timing is offered.
SLIPS_BEFORE_OFFER = 2
# Seconds by which the due beat is drawn longer than one that was let go too soon.
HELD_ON = 1.5
# Relaxed timing would not have prevented these. It makes the last two likelier, as it wants longer holds and pauses.
NOT_TIMING = ("button", "out-of-turn", "none-due", "not-held", "no-pause")

LET_GO = {
    "handle": _("You let go before the handle had turned. Keep holding until the needle jerks."),
    "token": _("You let go before the token had been withdrawn. Keep holding until the needle jerks."),
}


class ShownRhythm(TypedDict):
    label: str
    beats: list[DrawnBeat]


class ShownSlip(TypedDict):
    # It counts the seat's slips, so a desk can tell a new one.
    number: int
    end: str
    kinds: list[str]
    text: str
    sent: ShownRhythm
    due: ShownRhythm
    offer_relaxed: bool


@dataclass(frozen=True)
class Tapped:
    """One code of this seat's, and the one that it should have been."""

    end: str
    sent: Code
    due: Code
    presses: tuple[Press, ...]
    timing: Timing
    faults: tuple[Fault, ...] = ()

    @property
    def had_one_due(self) -> bool:
        return all(fault.kind != "none-due" for fault in self.faults)


def _code_of(act: Act) -> Code:
    return Code(act.what, "hold" in act.args, act.args.get("with", ""))


class BellSlips:
    """Shown each event `before` and `after` the robot at the trainee's seat hears it."""

    def __init__(self, robot: Robot, seat: str) -> None:
        self.robot, self.seat = robot, seat
        # The line is brought up to date only for a tapped code, so that whole codes cost nothing.
        self._line = setup.start(robot.snapshot.layout)
        self._unfolded: list[Event] = []
        self._presses: dict[str, list[Press]] = {}
        self._intent: Intent | None = None
        self._scorers_slips = 0
        # Each end's prolonged code, rightly rung and still held, with its step.
        self._held: dict[str, tuple[Tapped, Step]] = {}
        self.latest: Tapped | None = None
        self.count = self.timing_slips = 0

    def _is_tapped(self, event: Event) -> bool:
        return event.seat == self.seat and event.kind == "bell" and bool(self._presses.get(event.end))

    def _is_let_go(self, event: Event) -> bool:
        return event.seat == self.seat and event.kind == "release" and event.end in self._held

    def before(self, event: Event) -> None:
        if self._is_tapped(event) or self._is_let_go(event):
            self._fold()
            self._intent = self.robot.intent(view(self._line, self.seat))
            self._scorers_slips = len(self.robot.mind.ledger.slips)
        if self._is_let_go(event):
            self._judge_letting_go(event, *self._held.pop(event.end))
        self._unfolded += [event] * bool(event.changes)

    def after(self, event: Event) -> None:
        if event.seat != self.seat:
            return
        if self._is_tapped(event):
            self._judge_code(event, self._presses.pop(event.end))
        elif event.kind == "press":
            self._presses.pop(event.end, None)
        elif event.kind == "beat":
            self._presses.setdefault(event.end, []).append(Press(event.data["stamp"]))
        elif event.kind == "lift" and (presses := self._presses.get(event.end)):
            presses[-1] = replace(presses[-1], up=event.data["stamp"])
        elif event.kind == "lift" and event.end in self._held:
            tapped, step = self._held[event.end]
            lifted = (*tapped.presses[:-1], replace(tapped.presses[-1], up=event.data["stamp"]))
            self._held[event.end] = replace(tapped, presses=lifted), step

    def _fold(self) -> None:
        self._line = evolve(self._line, self._unfolded)
        self._unfolded.clear()

    def _advised(self, end: str) -> Code | None:
        act = self._intent.act if self._intent else None
        return _code_of(act) if act and (act.verb, act.end) == ("bell", end) else None

    def _due(self, end: str, taken_for: Step | None) -> Code | None:
        """The coach's next code, or else the one that the scorer takes this for a try at."""
        if advised := self._advised(end):
            return advised
        ledger = self.robot.mind.ledger
        miscounted = [each.step for each in ledger.slips[self._scorers_slips :] if each.kind == "corrected"]
        step = taken_for or next(filter(None, miscounted), None)
        return _code_of(act_of(step)) if step and step.verb == "bell" else None

    def _is_lawful(self, sent: Code, due: Code, taken_for: Step | None) -> bool:
        """Whether a code that the coach would not have chosen serves all the same."""
        if taken_for is None:
            return False
        if taken_for.data.or_after and taken_for.rings(sent.beats):
            return True
        # One beat over or under may happen to be the code that opens a detour.
        miscounted = taken_for.working.detour and abs(sent.count - due.count) == 1
        is_right = self.robot.mind.ledger.is_right(taken_for) and (taken_for.hold or not sent.held)
        return is_right and not miscounted

    def _judge_code(self, event: Event, presses: Sequence[Press]) -> None:
        sent = Code(event.what, bool(event.data["held"]), event.data.get("with", ""))
        wire = self.robot.mind.progress.wire(event.end)
        taken_for = wire.holding.get(event.end)
        withdraws = wire.last and wire.last.is_error and wire.last.deed.end == event.end
        stops_buzzer = sent.beats == "1" and event.data.get("silenced")
        if withdraws or stops_buzzer:
            return
        is_queried = wire.last and wire.last.faulty and wire.last.deed.end == event.end
        # A second try may come before the other end has queried the first, when nothing else is due.
        last = self.latest
        tried = last.due if last and last.end == event.end and is_queried and last.had_one_due else sent
        due = self._due(event.end, taken_for) or tried
        timing = bells.timing_at(self._line, self.seat)
        faults = [] if self._is_lawful(sent, due, taken_for) else rhythms.faults(sent, due, presses, timing)
        if not faults and is_queried and sent.beats != due.beats:
            faults = [Fault("out-of-turn", text(_("That code was well rung, but it was not due yet.")))]
        elif not faults and is_queried and self._advised(event.end) is None:
            faults = [Fault("none-due", text(_("No bell signal was due just then.")))]
        tapped = Tapped(event.end, sent, due if faults else sent, tuple(presses), timing, tuple(faults))
        if faults:
            self._note(tapped)
            return
        # The slip stays in sight through the five beats and the fresh call that lead up to the second try.
        if self.latest and (sent.beats == self.latest.due.beats or (taken_for and not taken_for.purposes)):
            self.latest = None
        if sent.held and taken_for:
            self._held[event.end] = tapped, taken_for

    def _judge_letting_go(self, event: Event, tapped: Tapped, step: Step) -> None:
        mind, intent = self.robot.mind, self._intent
        was_due = (
            intent and intent.act.verb == "release" and intent.at <= max(event.time, mind.free_at + 0.01)
        )
        if was_due or "dropped" in event.data.get("args", {}):
            return
        for freed in step.working.steps.values():
            theirs = freed.verb in LET_GO and freed.seat not in ("", self.seat)
            if theirs and step in freed.needs and freed not in mind.ledger.deeds:
                self._note(replace(tapped, faults=(Fault("let-go", text(LET_GO[freed.verb])),)))
                return

    def _note(self, tapped: Tapped) -> None:
        self.latest = tapped
        self.count += 1
        self.timing_slips += any(fault.kind not in NOT_TIMING for fault in tapped.faults)

    def shown(self, is_relaxed: bool, translate: Translate) -> ShownSlip | None:
        """The latest slip, until it has been put right."""
        if (slip := self.latest) is None:
            return None
        kinds = [fault.kind for fault in slip.faults]
        sent, held_for = rhythms.as_sent(slip.sent, slip.due, slip.presses, slip.timing), 0.0
        if "let-go" in kinds:
            sent[-1]["wrong"], held_for = True, sent[-1]["length"] + HELD_ON
        labels = [narration.beats(code.beats, code.held).render(translate) for code in (slip.sent, slip.due)]
        due: ShownRhythm = {"label": labels[1], "beats": rhythms.as_due(slip.due, slip.timing, held_for)}
        return {
            "number": self.count,
            "end": slip.end,
            "kinds": kinds,
            "text": " ".join(fault.reason.render(translate) for fault in slip.faults),
            "sent": {"label": labels[0], "beats": sent},
            "due": due if slip.had_one_due else {"label": translate(_("no signal")), "beats": []},
            "offer_relaxed": self.timing_slips >= SLIPS_BEFORE_OFFER and not is_relaxed,
        }
