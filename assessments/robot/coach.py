"""What to tell a trainee: the robot's next act at that seat, in words, with the control to point at."""

from collections.abc import Iterable
from typing import Any

from assessments.content.formats.snapshot import Snapshot
from assessments.scoring.diagnosis import why
from blockworks.datafiles import Plain
from blockworks.railway import fields, trains
from blockworks.railway.acts import Act
from blockworks.railway.events import Event
from blockworks.railway.line import Line
from blockworks.railway.view import view
from blockworks.railway.view_types import View
from blockworks.railway.words import Text, Translate, _, reworded, text

from .bell_slips import BellSlips
from .criticals import Criticals
from .dead_ends import DeadEnds
from .intent import Intent
from .register_lessons import RegisterLessons
from .robot import Robot

# What a lock is there for, by its name. The refusal itself says what held.
LOCKS = {
    "key": _("The key keeps anyone else from working the instrument while you are away."),
    "no-current": _("Each handle is freed from the other end, so that neither station can act alone."),
    "too-soon": _("Each handle is freed from the other end, so that neither station can act alone."),
    "far-handle": _("The two instruments must agree on which way the train is going."),
    "token-out": _(
        "Only one token can be out at a time. That is what keeps a second train out of the section."
    ),
    "lss": _("The signal cannot invite a train into a section for which there is no line clear."),
    "lock-key": _(
        "A key that is out may be holding a signal OFF, so the section cannot be closed without it."
    ),
    "on-line": _("The section stays blocked until the track circuit has proved that the whole train is in."),
    "time-release": _("The wait gives a train that had already started time to reach the track circuit."),
    "grooves": _("Each section's tokens have their own grooves, so that one cannot stand for another."),
}


def _values(line: Line, act: Act, time: float) -> dict[str, str]:
    """What to type or choose."""
    end = line.ends[act.end]
    if act.verb in ("say", "tell", "form"):
        item = line.book.forms[act.what] if act.verb == "form" else line.book.phrases[act.what]
        # After a needless suspension a blank may have no true value, and then any choice will do.
        return {
            name: value or next(reversed(line.book.fields[name].choices), "")
            for name, value in fields.meant(line, end, item, time).items()
        }
    if (act.verb, act.what) == ("token", "give") and (train := line.departing(end)):
        return dict(train.handing)
    return {name: value for name, value in act.args.items() if name != "hold"}


class Coach:
    def __init__(self, snapshot: Snapshot | Plain, seat: str) -> None:
        self.seat, self.robot = seat, Robot(snapshot, seat)
        self.refusal: Event | None = None
        self.lessons, self.dead_ends = RegisterLessons(), DeadEnds(self.robot)
        self.slips, self.criticals = BellSlips(self.robot, seat), Criticals(self.robot.snapshot, seat)

    def hear(self, events: Iterable[Event]) -> None:
        events = list(events)
        self.criticals.hear(events)
        for event in events:
            before = self.robot.mind.ledger.done
            self.slips.before(event)
            self.robot.hear([event])
            self.slips.after(event)
            self.dead_ends.hear(event)
            # A refusal explains only the step at which it came, and one that proves a lock needs no explaining.
            if self.robot.mind.ledger.done != before:
                self.refusal = None
            elif event.seat == self.seat and event.kind not in ("lift", "link"):
                self.refusal = event if event.kind == "refused" else None

    def may_skip(self, line: Line, time: float) -> bool:
        seen = view(line, self.seat)
        return seen["can_skip"] and not self.robot.owes(seen, time)

    def _waiting(self, line: Line, seen: View, intent: Intent | None, time: float) -> tuple[str, Text]:
        if self.robot.is_finished(seen):
            return "sign-off", text(_("That is everything. Sign off to see your debrief."))
        if intent and intent.act.verb == "release":
            sign = Text(intent.step.data.text) if intent.step else Text("")
            return "", text(_("Keep holding. %(sign)s"), sign=sign)
        mind = self.robot.mind
        to_do = mind.plan.required & ~mind.ledger.done & ~mind.ledger.passed & ~mind.plan.shelved
        step = next((each for each in mind.plan.among(to_do) if not mind.ledger.open_before(each)), None)
        moving = any(
            train["until"] and train["phase"] in ("leaving", *trains.IN_SECTION) for train in seen["trains"]
        )
        may_skip = seen["can_skip"] and not self.robot.owes(seen, time)
        theirs = step is not None and step.seat not in ("", self.seat)
        if step and theirs and (not may_skip or step.prompt in mind.ledger.deeds):
            return "", text(_("Wait for %(station)s."), station=line.stations[step.seat].name)
        if may_skip:
            return "skip", text(
                _("Wait for the train, or skip the waiting.") if moving else _("Wait, or skip the waiting.")
            )
        return "", text(_("Wait for the other end."))

    def advice(self, line: Line, time: float, translate: Translate = str) -> dict[str, Any]:
        """`act` is null while there is only waiting to do. `until` is when the advice will change by itself."""

        def in_terms(template: str) -> str:
            return translate(reworded(template, line.book.terms))

        return self._advice(line, time, in_terms) | {
            "critical": self.criticals.shown(in_terms),
            "slip": self.slips.shown(line.stations[self.seat].relaxed, in_terms),
        }

    def way_back(self, line: Line, is_at_rest: bool, translate: Translate = str) -> dict[str, Any]:
        """What takes the place of the advice when robots are the only partners, and the drill has no way on."""
        if (found := self.dead_ends.found(is_at_rest)) is None:
            return {}
        words = found.explanation.render(lambda template: translate(reworded(template, line.book.terms)))
        nothing = dict.fromkeys(("step", "rule", "act", "until", "slip"))
        why = translate(_("Go back to just before it, and take it from there. The retry is not marked."))
        return nothing | {
            "control": "go back",
            "text": words,
            "why": why,
            "refusal": "",
            "back_to": found.back_to.event,
        }

    def _bears_on(self, intent: Intent | None, refusal: Event) -> bool:
        """A refusal explains nothing about an entry in the register, or about words that give the instrument up."""
        post = self.robot.mind.posts[refusal.end]
        return not (intent and (intent.act.verb in ("write", "strike") or post.has_lost_key))

    def _advice(self, line: Line, time: float, translate: Translate) -> dict[str, Any]:
        seen = view(line, self.seat)
        intent = self.robot.intent(seen)
        later = intent and intent.at > max(time, self.robot.mind.free_at + 0.01)
        advice: dict[str, Any] = {
            "step": None,
            "rule": None,
            "why": "",
            "act": None,
            "until": None,
            "refusal": "",
        }
        if (
            self.refusal
            and self._bears_on(intent, self.refusal)
            and (purpose := LOCKS.get(self.refusal.data["lock"]))
        ):
            reason = Text.from_json(self.refusal.data["reason"])
            advice["refusal"] = f"{reason.render(translate)} {translate(purpose)}"
        if intent is None or later:
            control, words = self._waiting(line, seen, intent, time)
            return advice | {
                "control": control,
                "text": words.render(translate),
                "until": intent and intent.at,
            }
        act, step = intent.act, intent.step
        repeated = step in self.robot.mind.ledger.deeds and intent.reason
        words = Text(step.data.text) if step and not repeated else intent.reason or Text("")
        if step:
            advice |= {"step": step.id, "rule": step.rule, "why": why(step).render(translate)}
        control = (
            "plunger"
            if act.verb in ("bell", "release") or act.what == "bell"
            else f"{act.verb} {act.what}".strip()
        )
        done_by = {
            "end": act.end,
            "verb": act.verb,
            "what": act.what,
            "hold": "hold" in act.args,
            "args": _values(line, act, time),
        }
        advice |= self.lessons.advice(intent, self.robot.clerks, translate)
        return advice | {"control": control, "text": words.render(translate), "act": done_by}
