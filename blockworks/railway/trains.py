"""Trains. A loco pilot goes when he has authority or is ordered to, and stops at a signal that is ON."""

from typing import Any

from . import signals
from .line import Line, Train
from .turn import Act, Refused, Turn, Verb
from .words import _

IN_SECTION = ("section", "held", "entering")


def has_token(line: Line, train: Train) -> bool:
    return any(token.section == line.ends[train.end].section for token in line.carried(train))


def may_start(line: Line, train: Train) -> bool:
    return has_token(line, train) and signals.aspect(line, line.ends[train.end], "lss") == "off"


def _move(turn: Turn, train: Train, phase: str, seconds: float | None = None, **data: Any) -> None:
    until = None if seconds is None else round(turn.time + seconds, 2)
    turn.set(train, phase=phase, since=turn.time, until=until)
    turn.emit("movement", phase, "", train.end, train=train.id, **data)


def _enter(turn: Turn, train: Train) -> None:
    line, end = turn.line, turn.line.ends[train.end]
    for token in line.carried(train):
        # The token of the section behind is dropped as the train goes (BWM 4.4).
        if token.section != end.section:
            behind = next(each for each in line.ends_at(end.seat) if each.section == token.section)
            turn.set(token, place="ground", at=behind.id)
    turn.set(train, ordered=False)
    _move(turn, train, "section", line.sections[end.section].running_time, token=has_token(line, train))


def _reach_home(turn: Turn, train: Train) -> None:
    if signals.aspect(turn.line, turn.line.far(turn.line.ends[train.end]), "home") == "off":
        _move(turn, train, "entering", turn.line.habits["entering"])
    elif train.phase != "held":
        _move(turn, train, "held")


def _arrive(turn: Turn, train: Train) -> None:
    turn.set(turn.line.far(turn.line.ends[train.end]), arrival=train.id)
    for token in turn.line.carried(train):
        turn.set(token, spent=True, read=False)
    _move(turn, train, "arrived")
    if train.onward:
        turn.set(train, end=train.onward[0], onward=train.onward[1:])
        _move(turn, turn.line.trains[train.id], "waiting")


# What a moving train does when its time is up.
NEXT = {"leaving": _enter, "section": _reach_home, "entering": _arrive}


def due(line: Line) -> tuple[float, str] | None:
    return min(((t.until, t.id) for t in line.trains.values() if t.until is not None), default=None)


def run_on(turn: Turn, id: str) -> None:
    train = turn.line.trains[id]
    NEXT[train.phase](turn, train)


def watch_signals(turn: Turn) -> None:
    """Let each loco pilot act on what he now holds and sees."""
    for train in turn.line.trains.values():
        if train.phase == "held":
            _reach_home(turn, train)
        elif train.phase in ("waiting", "leaving"):
            go = train.ordered or may_start(turn.line, train)
            if go and train.phase == "waiting":
                _move(turn, train, "leaving", turn.line.habits["leaving"])
            elif not go and train.phase == "leaving":
                _move(turn, train, "waiting")


def order_away(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    train = line.departing(end)
    if train is None:
        raise Refused("nothing", _("No train is waiting to go to %(far)s."), far=line.name(line.far(end)))
    turn.set(train, ordered=True)
    turn.did(act, train=train.id, token=has_token(line, train), signal=signals.aspect(line, end, "lss"))


def look_at_last_vehicle(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    coming = any(t.end == end.far and t.phase in IN_SECTION for t in line.trains.values())
    if coming or not end.arrival:
        turn.did(act, seen="nothing", train="")
    else:
        train = line.trains[end.arrival]
        turn.did(act, seen="complete" if train.complete else "incomplete", train=train.id)


VERBS = {"train": Verb(order_away, "start"), "check": Verb(look_at_last_vehicle, "complete")}
