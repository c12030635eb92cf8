"""Trains. A loco pilot goes when he has authority or is ordered to, and stops at a signal that is ON."""

from typing import Any

from . import instruments, signals
from .line import Line, Train
from .turn import Act, Refused, Turn, Verb
from .words import _, minute

IN_SECTION = ("section", "stopped", "held", "entering")


def has_token(line: Line, train: Train) -> bool:
    return any(
        token.section == line.ends[train.end].section and not token.void for token in line.carried(train)
    )


def has_authority(line: Line, train: Train) -> bool:
    """A written authority covers the last stop signal. A shunt needs the token or shunt key, and its order."""
    end = line.ends[train.end]
    tokenless = "token" not in instruments.at(line, end).controls.verbs
    written = any(line.book.forms[paper].authority for paper in train.papers)
    if written or train.kind == "special":
        return written and set(train.wants) <= set(train.papers)
    if train.kind == "shunt":
        holds = end.locks.get("shunt") == "given" if tokenless else has_token(line, train)
        return holds and set(train.wants) <= set(train.papers)
    return (tokenless or has_token(line, train)) and signals.aspect(line, end, "lss") == "off"


def move(turn: Turn, train: Train, phase: str, seconds: float | None = None, **data: Any) -> None:
    until = None if seconds is None else round(turn.time + seconds, 2)
    turn.set(train, phase=phase, since=turn.time, until=until)
    goal = turn.line.goal(turn.line.trains[train.id]).id
    turn.emit("movement", phase, "", train.end, train=train.id, goal=goal, train_kind=train.kind, **data)
    end = turn.line.ends[train.end]
    if not turn.line.sections[end.section].suspended:
        instruments.at(turn.line, end).train_moved(turn, turn.line.trains[train.id])
    turn.flush()


def position(train: Train, time: float) -> float:
    start, finish = train.stretch
    if train.phase != "section" or train.until is None:
        return start if train.phase in ("stopped", "siding") else finish
    return round(start + (finish - start) * (time - train.since) / (train.until - train.since), 3)


def stop(turn: Turn, train: Train, phase: str = "stopped") -> None:
    here = position(train, turn.time)
    turn.set(train, stretch=(here, here))
    move(turn, train, phase)


def restart(turn: Turn, train: Train, back: bool) -> None:
    here, finish = position(train, turn.time), 0.0 if back else 1.0
    turn.set(train, back=back, stretch=(here, finish))
    running_time = turn.line.sections[turn.line.ends[train.end].section].running_time
    move(turn, train, "section", max(1, abs(finish - here) * running_time), resumed=train.phase in IN_SECTION)


def enter(turn: Turn, train: Train) -> None:
    line, end = turn.line, turn.line.ends[train.end]
    if train.fumbles and not train.ordered and has_token(line, train):
        # He stops at once for the token that he has missed, and it is then handed up to him (BWM 4.18).
        turn.set(line.tokens[line.sections[end.section].token_out], place="ground", at=end.id)
        turn.set(train, fumbles=False, kind="stopping", handing={})
        turn.emit("movement", "missed", "", end.id, train=train.id, goal=end.far)
        move(turn, turn.line.trains[train.id], "waiting")
        return
    for token in line.carried(train):
        # The token of the section behind is dropped as the train goes (BWM 4.4).
        if token.section != end.section:
            behind = next(each for each in line.ends_at(end.seat) if each.section == token.section)
            turn.set(token, place="ground", at=behind.id)
    turn.set(line.sections[end.section], last_in=train.id, entered_at=turn.time)
    turn.set(train, ordered=False, back=False, stretch=(0.0, 1.0))
    move(turn, train, "section", line.sections[end.section].running_time, token=has_token(line, train))


def _reach_home(turn: Turn, train: Train) -> None:
    if train.kind == "shunt" or signals.aspect(turn.line, turn.line.goal(train), "home") == "off":
        move(turn, train, "entering", turn.line.habits.entering)
    elif train.phase != "held":
        move(turn, train, "held")


def _arrive(turn: Turn, train: Train) -> None:
    turn.set(turn.line.goal(train), arrival=train.id)
    section = turn.line.sections[turn.line.ends[train.end].section]
    if train.kind != "shunt":
        turn.set(section, past=(*section.past[-2:], (train.id, section.last_pn, minute(turn.time))))
    for token in turn.line.carried(train):
        turn.set(token, spent=True, read=False)
    move(turn, train, "arrived")
    if train.onward:
        turn.set(train, end=train.onward[0], onward=train.onward[1:])
        move(turn, turn.line.trains[train.id], "waiting")


# What a moving train does when its time is up.
NEXT = {"leaving": enter, "section": _reach_home, "entering": _arrive}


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
            # A signal is for the first train only, and not for one that stands behind it.
            is_next = turn.line.departing(turn.line.ends[train.end]) == train
            go = train.ordered or (train.ready and is_next and has_authority(turn.line, train))
            if go and train.phase == "waiting":
                move(turn, train, "leaving", turn.line.habits.leaving)
            elif not go and train.phase == "leaving":
                move(turn, train, "waiting")


def order_away(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    train = line.departing(end)
    if train is None:
        raise Refused("nothing", _("No train is waiting to go to %(far)s."), far=line.name(line.far(end)))
    turn.set(train, ordered=True)
    turn.did(act, train=train.id, authority=has_authority(line, train), token=has_token(line, train))


def look_at_last_vehicle(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    coming = any(t.phase in IN_SECTION and line.goal(t).id == end.id for t in line.trains.values())
    # With a train on its way, there is nothing to see unless another has come in ahead of it.
    stale = end.arrival and line.trains[end.arrival].since < (line.sections[end.section].entered_at or 0)
    if not end.arrival or (coming and stale):
        turn.did(act, seen="nothing", train="")
    else:
        train = line.trains[end.arrival]
        # A train that came in just ahead of it, while both were in the section, stands in sight too.
        entered = line.sections[end.section].entered_at or 0
        ahead = [
            each.id
            for each in line.trains.values()
            if each.phase == "arrived"
            and each.complete
            and line.goal(each) is end
            and each is not train
            and entered < each.since <= train.since
        ]
        seen = "complete" if train.complete else "incomplete"
        turn.did(act, seen=seen, train=train.id, **({"also_complete": ahead} if ahead else {}))


def check(turn: Turn, act: Act) -> None:
    if act.what == "complete":
        look_at_last_vehicle(turn, act)
    else:
        turn.did(act, seen="tokens", balance=len(turn.end(act).magazine))


VERBS = {"train": Verb(order_away, "start"), "check": Verb(check, "complete|tokens")}
