"""Model runs with one step dropped, swapped or falsified."""

from copy import copy
from dataclasses import replace
from functools import cache

from assessments.scoring.assess import assess
from assessments.scoring.deeds import Stopwatch
from assessments.scoring.progress import Progress
from assessments.transcripts.play import Playing
from assessments.transcripts.read import Move, Wait, read
from tests.drills import DISTINCT_FORMS, model, snapshot

PAUSE = Move(0, None, Wait(2))


class Model:
    def __init__(self, drill, variant):
        run = model(drill, variant)
        self.snapshot, self.moves = run.playing.snapshot, read(run.text).moves
        self.refused = {refusal["line"] for refusal in run.playing.refused}
        progress, watch = Progress(self.snapshot), Stopwatch()
        for deed in filter(None, map(watch.deed, run.playing.events)):
            progress.see(deed)
        progress.close()
        places = {move.line: place for place, move in enumerate(self.moves)}
        self.deeds = progress.ledger.deeds
        self.places = {
            s: places[run.playing.lines[d.index]] for s, d in self.deeds.items() if s.seat and not s.optional
        }
        self.courtesies = {
            places[run.playing.lines[d.index]]: s.working
            for s, d in self.deeds.items()
            if s.optional and s.verb == "bell" and s.prompt
        }
        self.states = [Playing(self.snapshot)]
        for move in self.moves:
            self.states.append(forked(self.states[-1]))
            self.states[-1].move(move)

    def findings(self, step, changes):
        """Plays the step's working with these moves replaced, until it ends or a lock stops it."""
        first, last = min(changes), max(changes)
        finish = max(place for each, place in self.places.items() if each.working is step.working)
        finish = min((place for place in self.places.values() if place > finish), default=len(self.moves))
        # A loose step may be put off until the section has nothing else to do.
        finish = len(self.moves) if step.data.loose else finish
        playing = forked(self.states[first])
        # An optional acknowledgement answers the model's signal, and might answer nothing here.
        changes = {p: PAUSE for p, each in self.courtesies.items() if each is step.working} | changes
        for place in range(first, finish):
            before, move = forked(playing), changes.get(place, self.moves[place])
            playing.move(move)
            if len(playing.refused) > len(before.refused) and move.line not in self.refused and place > last:
                # If the step is not yet overdue, it is the lock that catches it.
                caught = [(s, "missed", step.id) for s, _, _ in self._found(step, playing)]
                if found := self._found(step, before) or caught:
                    return found
        return self._found(step, playing)

    def _found(self, step, playing):
        seats = assess(self.snapshot, playing.events)["seats"]
        found = [
            (name, f) for name, seat in seats.items() for f in seat["findings"] if f["area"] == "procedure"
        ]
        # Cutting the run short leaves somebody's next step waiting, which is not the mutation's doing.
        return [
            (name, f["kind"], f["step"])
            for name, f in found
            if (name, f["step"]) == (step.seat, step.id) or "run ended" not in f["text"]
        ]

    def falsified(self, step):
        """Wrong versions of a step's move."""
        move = self.moves[self.places[step]]
        act = move.do
        # A beat that also stopped the buzzer is falsified as its own step.
        if act.verb != step.verb:
            return
        # Five beats straight after a wrong code mean "given in error", whatever the table had next.
        if act.verb == "bell" and not any(
            getattr(each.do, "what", "") == "5" for each in self.moves[self.places[step] + 1 :][:1]
        ):
            first, dash, rest = act.what.partition("-")
            yield replace(move, do=replace(act, what=f"{int(first) + 1}{dash}{rest}"))
        book = self.snapshot["layout"]["book"]
        for name, right in self.deeds[step].event.data.get("meant", {}).items():
            if right and book["fields"][name].get("kind") != "time":
                wrong = next(
                    choice for choice in book["fields"][name].get("choices", ["999"]) if choice != right
                )
                yield replace(move, do=replace(act, args={**act.args, name: wrong}))


def forked(playing):
    twin = copy(playing)
    twin.events, twin.lines, twin.refused = list(playing.events), list(playing.lines), list(playing.refused)
    return twin


@cache
def owners():
    """For each step in each setting, the first drill that has it. Borrowed passages are tried once."""
    found = {}
    for form in DISTINCT_FORMS:
        plan = Progress(snapshot(*form)).plan
        for step in plan.steps:
            found.setdefault(setting(step), (form, step.index))
    return found


def setting(step):
    return step.data.text, step.act, step.rule, *(each.data.text for each in step.after)


def own_steps(run, form):
    # In a later working the key is in already.
    steps = [step for step in run.places if step.act != "key in" or not step.working.index]
    return [step for step in steps if owners()[setting(step)] == (form, step.index)]


def keeps_to_the_story(run, playing, place):
    """Whether the trains and staff have done all that they had in the model run, by that move."""

    def story(events):
        return {(e.end, e.what, e.data.get("train")) for e in events if e.kind in ("cue", "movement")}

    return story(run.states[place + 1].events) <= story(playing.events)
