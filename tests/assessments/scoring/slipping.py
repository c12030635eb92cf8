"""Model runs with a few ordinary slips in them, each of which leaves the railway able to go on."""

from dataclasses import replace
from random import Random

from assessments.scoring.assess import assess
from assessments.transcripts.read import Move, one_act
from tests.assessments.scoring.mutations import PAUSE, forked, keeps_to_the_story

# Leaving one of these out stops no train and no cue, and gives nothing away that safety rests on.
FORGETTABLE = (
    "say station",
    "say repeat",
    "say repeat-token",
    "say token",
    "token check",
    "press lamp",
    "say understood",
)


def _moves(*lines):
    return [Move(0, None, one_act(line)) for line in lines]


def slips_at(run, step):
    """Each way to slip at a step: its name, and the moves that stand in place of the right ones, by place."""
    place, british = run.places[step], run.snapshot["id"].startswith("key-token")
    move = run.moves[place]
    act, answer = move.do, run.places.get(step.reply)
    if act.verb != step.verb or step.data.refused or step.is_vital:
        return
    if step.act in FORGETTABLE:
        yield "forgets", {place: [PAUSE], **({answer: [PAUSE]} if answer else {})}
    if (
        step.purposes
        and answer
        and step.severity == "minor"
        and not run.deeds[step].event.data.get("silenced")
    ):
        yield "does not call", {place: [PAUSE], answer: [PAUSE]}
    if step.verb == "bell" and step.is_anchor and not step.prompt and step.what != "1":
        if british:
            yield "miscounts", {place: [*_moves(f"{step.end} bell 8"), move]}
        elif step.what != "5":
            far = ":".join(reversed(step.end.split(":")))
            yield (
                "miscounts",
                {
                    place: [
                        *_moves(f"{step.end} bell 8", f"{far} key in", f"{far} bell 5", f"{step.end} bell 5"),
                        move,
                    ]
                },
            )
    if step.act == "say repeat":
        yield "mishears", {place: [replace(move, do=replace(act, args={"pn": "00"}))]}
    if step.act == "token give" and not step.working.data.waits:
        yield (
            "fumbles a lever",
            {place: [*_moves(f"{step.end} signal home off", f"{step.end} signal home on"), move]},
        )
    if step.act == "handle tgt":
        yield "tries a lock", {place - 3: [*_moves(f"{step.end} signal lss off"), run.moves[place - 3]]}


def chosen(run, seed, count):
    """One seat's slips at different steps, or None if it has too few chances."""
    chance = Random(f"{run.snapshot['id']} {seed}")
    seat = chance.choice(run.snapshot["seats"])
    options = [(step, *each) for step in run.places if step.seat == seat for each in slips_at(run, step)]
    chance.shuffle(options)
    picked, changes = [], {}
    for step, name, moves in options:
        if (
            len(picked) < count
            and not moves.keys() & changes.keys()
            and all(step is not each for each, _name in picked)
        ):
            picked.append((step, name))
            changes |= moves
    return (
        (seat, [f"{name} at {step.id}" for step, name in picked], changes) if len(picked) == count else None
    )


def findings(run, changes):
    """By seat, those on procedure and safety. None if the delay has put the script out of step with a train."""
    first = min(changes)
    playing = forked(run.states[first])
    for place in range(first, len(run.moves)):
        for move in changes.get(place, [run.moves[place]]):
            playing.move(move)
        if not keeps_to_the_story(run, playing, place):
            return None
    seats = assess(run.snapshot, playing.events)["seats"]
    return {
        name: [f"{f['kind']} {f['step']}: {f['text']}" for f in seat["findings"] if f["area"] != "register"]
        for name, seat in seats.items()
    }
