"""A model run with a detour opened part of the way through, and robots to work it from there.

The moments at which each detour is lawful are read from the engine's state, and not from the scorer's record.
`python -m tests.assessments.scoring.detouring` tries every moment of every drill.
"""

import os
import sys
from dataclasses import dataclass

from assessments.robot.demonstrate import Demonstration
from assessments.scoring.assess import assess
from assessments.transcripts.play import Playing
from assessments.transcripts.read import Wait, one_act, read
from blockworks.railway import acts
from tests.assessments.scoring.mutations import forked
from tests.drills import DISTINCT_FORMS, model

BRITISH_OFFERS = ("4", "3-1", "1-3-1", "3-1-1", "2-2-1", "5", "4-1", "3-2", "1-4", "2-3")
ASKING = ("ask", "ask-paper", "ask-shunt")


@dataclass
class Moment:
    """The model run just before one of its acts, on the section of that act."""

    form: tuple[str, str]
    place: int
    playing: Playing
    act: acts.Act

    def __post_init__(self):
        self.line = self.playing.line
        self.end = self.line.ends[self.act.end]
        self.section = self.line.sections[self.end.section]
        self.ends = [self.line.ends[id] for id in self.section.ends]
        self.events = [e for e in self.playing.events if e.end in self.section.ends and e.kind != "write"]
        self.british = self.section.instrument == "key-token"

    @property
    def is_quiet(self):
        """No beat is held, none is owed, and nothing has gone wrong that the drill's own tables deal with."""
        owed = None
        for event in (e for e in self.events if e.kind == "bell" and not e.data.get("silenced")):
            owed = None if owed and owed.what == event.what and owed.end != event.end else event
        answered = owed is None or owed.time < self.playing.time - 30
        idle = all(end.plunger == "up" and not end.button and not end.buzzer for end in self.ends)
        return answered and idle and self.is_sound

    @property
    def is_sound(self):
        coming = any(effect[0] == "fail" for cue in self.line.cues.values() for effect in cue.script.do)
        troubled = any(e.kind == "bell" and e.what.startswith(("6", "2-5-5")) for e in self.events)
        fouled = any(end.fouled for end in self.ends) or "obstructed" in self.line.cues
        # A token drawn at an outlying siding cannot be brought back, so the stations can do nothing about that train.
        fouled |= any(t.phase == "siding" and self.line.carried(t) for t in self.line.trains.values()) or any(
            end.auxiliary for end in self.ends
        )
        return (self.section.suspended or not coming) and not troubled and not fouled

    @property
    def is_occupied(self):
        moved = [e for e in self.events if e.kind == "movement" and e.what == "section"]
        closed = all(end.handle == "closed" for end in self.ends)
        return bool(self.section.last_in) and not closed and not (moved and self._closed_since(moved[-1]))

    def _closed_since(self, event):
        return any(e.what == "closed" and e.time > event.time for e in self.events)

    @property
    def sender(self):
        """The end that has line clear, in words or on the instrument, for a train that is still there."""
        for end in self.ends:
            far, train = self.line.far(end), self.line.departing(end) or self.line.expected(end)
            used = self.is_occupied or any(
                t.phase == "section" and t.end in self.section.ends for t in self.line.trains.values()
            )
            in_words = train and far.given and far.given[0] == train.id
            if train and not used and (in_words or (far.handle == "tcf" and not self.section.suspended)):
                return end
        return None

    @property
    def is_being_cancelled(self):
        said = [e.what for e in self.events if e.kind in ("say", "press", "switch") or e.what == "insert"]
        return any(what.startswith(("cancel", "ask-test", "insert")) for what in said[-6:]) or self.form[
            0
        ].endswith(("cancel", "wrong-description"))

    def keys(self):
        return [f"{end.id} key in" for end in self.ends if end.key == "out"]


def _held(moment, end):
    """The acts with which the sender stops his train."""
    train, signal = moment.line.departing(end), "section" if moment.british else "lss"
    lines = [f"{end.id} signal {signal} on"] * (end.lss == "off")
    lines += [f"{end.id} paper cancel"] * bool(train and train.papers)
    return lines + [f"{end.id} token take"] * bool(
        train
        and moment.line.carried(train)
        and train.end == end.id
        and any(t.section == end.section for t in moment.line.carried(train))
    )


def _is_about_to_go(moment):
    return any(
        t.phase == "leaving" and (t.ordered or t.until - moment.playing.time < 8)
        for t in moment.line.trains.values()
    )


def cancel(moment):
    end = moment.sender
    if not (end and moment.is_quiet) or moment.is_being_cancelled or _is_about_to_go(moment) or end.auxiliary:
        return
    if end.locks.get("shunt", "in") != "in":
        # A shunt on the shunt key has no line clear to cancel.
        return
    lines = [*moment.keys(), *_held(moment, end)]
    if moment.british:
        yield end.seat, [*lines, f"{end.id} token insert"]
    elif moment.section.instrument == "push-button" and end.handle == "tgt":
        keys = [
            f"{end.id} lock-key slip {move}"
            for move, places in (("free", "use"), ("in", "use hand"))
            if end.locks.get("slip", "-") in places.split()
        ]
        yield end.seat, [*lines, *keys, f"{end.id} press cancel", f"{end.id} release"]
    else:
        yield end.seat, [*lines, f"{end.id} bell 1", f"{end.far} bell 1", f"{end.id} say cancel"]


def refusal(moment):
    last = moment.events[-1] if moment.events else None
    asked = last and (
        (last.kind == "say" and last.what in ASKING)
        or (
            moment.british
            and last.kind == "bell"
            and last.what in BRITISH_OFFERS
            and moment.act.end != last.end
            and moment.act.what == last.what
        )
    )
    if asked and moment.is_sound and moment.act.what != "refuse":
        end = moment.line.far(moment.line.ends[last.end])
        yield end.seat, [f"{end.id} say refuse"]
        if not moment.british and not moment.section.suspended:
            yield end.seat, [*moment.keys(), f"{end.id} bell 6"]
            yield end.seat, [*moment.keys(), f"{end.id} say refuse", f"{end.id} bell 6"]


def obstruction(moment):
    if (
        moment.is_quiet
        and not moment.section.suspended
        and not _is_about_to_go(moment)
        and not moment.is_being_cancelled
    ):
        for end in moment.ends:
            yield end.seat, [*moment.keys(), f"{end.id} bell 6"]


def error(moment):
    act = moment.act
    if (
        act.verb == "bell"
        and act.what != "1"
        and not moment.british
        and moment.is_sound
        and not moment.section.suspended
    ):
        yield act.seat, [f"{act.end} bell 8"]


def description(moment):
    act = moment.act
    offers = moment.british and act.verb == "bell" and act.what in BRITISH_OFFERS and not act.args
    if (
        offers
        and moment.is_quiet
        and not moment.section.failed_at
        and all(end.handle == "closed" for end in moment.ends)
        and "restricted" not in moment.form[0]
        and not moment.end.fouled
    ):
        code, far = next(each for each in BRITISH_OFFERS if each != act.what), moment.end.far
        drawn = [
            f"{act.end} bell {code}",
            f"{far} bell {code} hold",
            f"{act.end} token withdraw",
            f"{far} release",
        ]
        yield act.seat, [*drawn, f"{act.end} bell 1", f"{far} bell 1", f"{act.end} bell 5-3"]


def suspension(moment):
    offered = "failed" in moment.line.book.phrases
    if offered and moment.is_quiet and not moment.section.suspended and not _is_about_to_go(moment):
        for end in moment.ends:
            yield end.seat, [f"{end.id} say failed cause=other"]


DETOURS = (cancel, refusal, obstruction, error, description, suspension)


def sends_a_train(form):
    return any(e.kind == "movement" and e.what == "leaving" for e in model(*form).playing.events)


def openings(form):
    """Each detour at each of its moments: its name, the moment, the seat that opens it and the acts that do."""
    run = model(*form)
    playing = Playing(run.playing.snapshot)
    for place, move in enumerate(read(run.text).moves):
        if not isinstance(move.do, Wait) and move.do.verb not in ("write", "key", "release"):
            moment = Moment(form, place, forked(playing), acts.checked(move.do, playing.line))
            for detour in DETOURS:
                for seat, lines in detour(moment):
                    yield detour.__name__, moment, seat, lines
        playing.move(move)


def worked(moment, lines):
    run = Demonstration(moment.playing.snapshot)
    run.playing = forked(moment.playing)
    for line in lines:
        run._do(line, one_act(line))
    return run.run()


def faults(moment, opener, lines):
    """What is wrong with the marks: anything at all for the other seats, and more than one finding for the opener."""
    try:
        run = worked(moment, lines)
    except Exception as error:
        return [repr(error)]
    found = []
    for name, seat in assess(run.playing.snapshot, run.playing.events)["seats"].items():
        texts = [
            f"{name}: {each['kind']} {each['table']} {each['step']}: {each['text']}"
            for each in seat["findings"]
        ]
        # A drill's story may need its instrument, and then ends with a suspension.
        excused = "say failed" in lines[-1] and (seat["void"] or name == opener) and not seat["finished"]
        found += texts if len(texts) > (name == opener) * (1 + excused) else []
        found += [f"{name} did not pass: {seat['failed_by']}"] * (not seat["passed"] and not excused)
    return found


def main(names, every=1):
    tried = failed = 0
    for form in filter(
        sends_a_train, (each for each in DISTINCT_FORMS if " ".join(each).startswith(tuple(names or [""])))
    ):
        for name, moment, seat, lines in list(openings(form))[::every]:
            tried += 1
            if found := faults(moment, seat, lines):
                failed += 1
                print(
                    *form,
                    name,
                    moment.place,
                    lines,
                    *(each[:200] for each in found[:3]),
                    sep=" | ",
                    flush=True,
                )
    print(f"{tried} detours tried; {failed} wrongly marked.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:], int(os.environ.get("EVERY", "1"))))
