"""Bell codes, and their decoding from tapped beats.

A desk reports each movement of the plunger with its own stamp. The code so far is kept in the end's
state, and becomes one `bell` event when it is complete. A transcript gives that event's code directly.
"""

from typing import Any

from . import faults, instruments
from .line import End, Habits, Line
from .turn import Act, BadAct, Refused, Turn, Verb
from .view_types import Timing
from .words import _

MOST_BEATS = 60
# How a whole code is sounded: from beat to beat, across a pause, and the length of a press.
BEAT, PAUSE, PRESS = 0.4, 1.2, 0.12
# The desk closes its own codes. The server does so only this long after the desk should have.
GRACE = 1.5
# Relaxed timing is this many times as long. The figure is our own.
RELAXED = 2


def timing(habits: Habits, relaxed: bool) -> Timing:
    """The seconds that make a pause, end a code and prolong a beat."""
    times = RELAXED if relaxed else 1
    return Timing(pause=habits.pause * times, silence=habits.silence * times, prolong=habits.prolong * times)


def timing_at(line: Line, seat: str) -> Timing:
    return timing(line.habits, line.stations[seat].relaxed)


def retime(turn: Turn, act: Act) -> None:
    """Logged for the replay, but no deed: a transcript holds whole codes, whatever their timing."""
    turn.set(turn.line.stations[act.args["seat"]], relaxed=act.what == "relaxed")
    turn.flush()


def _powered(end: End) -> None:
    if end.key != "in":
        raise Refused("key", _("The instrument sends nothing while the station master's key is out."))


def _beat(turn: Turn, end: End) -> None:
    if instruments.at(turn.line, end).beat(turn, end):
        turn.set(end, silenced=True)


def pressed(turn: Turn, id: str, button: str, **data: Any) -> None:
    """A press that works the instrument, and is no bell signal."""
    end = turn.line.ends[id]
    turn.set(end, silenced=False)
    turn.emit("press", button, end.seat, id, held=True, **data)
    if end.plunger == "held" and button != "lamp":
        _work(turn, id)


def _work(turn: Turn, id: str) -> None:
    """Let a held plunger do its work. The bell has rung whether or not the instrument then refuses."""
    end = turn.line.ends[id]
    try:
        instruments.at(turn.line, end).held(turn, end)
    except Refused as refusal:
        turn.refuse(Act(end.seat, "press", end.button, id), refusal, derived=True)


def _rung(turn: Turn, id: str, code: str, held: bool, **data: Any) -> None:
    end = turn.line.ends[id]
    turn.set(end, beats=(), plunger="held" if held else "up", silenced=False)
    instrument = instruments.at(turn.line, end)
    data |= faults.on_the_wire(turn.line, end)
    if code == "1" and held and instrument.is_setting(end.button):
        pressed(turn, id, end.button, **data)
        return
    more = {"with": end.button} if held and instrument.controls.buttons else {}
    turn.emit(
        "bell", code, end.seat, id, held=held, **more, **({"silenced": True} if end.silenced else {}), **data
    )
    if held:
        _work(turn, id)


def close(turn: Turn, id: str, held: bool = False) -> None:
    """Turn the beats tapped so far into a code."""
    end = turn.line.ends[id]
    if end.beats:
        _rung(turn, id, "-".join(map(str, end.beats)), held, began=end.began)


def let_go(turn: Turn, id: str, implied: bool = True, **args: str) -> None:
    """End whatever this end's hands are doing. It is `implied` when only a later act shows that they let go."""
    close(turn, id)
    end = turn.line.ends[id]
    if end.plunger == "held" or end.button:
        turn.set(end, plunger="up", button="")
        turn.did(Act(end.seat, "release", "", id, args), implied=implied, whole_code=True)


def _settle(turn: Turn, id: str, stamp: float) -> None:
    end = turn.line.ends[id]
    habits = timing_at(turn.line, end.seat)
    # A browser's timer and its stamps may disagree by a few milliseconds.
    waited = stamp - end.stamp + 0.02
    if end.plunger == "down" and waited >= habits["prolong"]:
        close(turn, id, held=True)
    elif end.plunger == "up" and waited >= habits["silence"]:
        close(turn, id)


def _press(turn: Turn, act: Act) -> None:
    _powered(turn.end(act))
    if turn.end(act).plunger != "up" or sum(turn.end(act).beats) >= MOST_BEATS:
        let_go(turn, act.end)
    _beat(turn, turn.end(act))
    # A reply ends the far code, but a press in the middle of one of its beats does not.
    if turn.line.far(turn.end(act)).plunger == "up":
        close(turn, turn.end(act).far)
    end = turn.end(act)
    if not end.beats:
        turn.set(end, beats=(1,), began=turn.time)
    elif act.stamp - end.stamp < timing_at(turn.line, end.seat)["pause"]:
        turn.set(end, beats=(*end.beats[:-1], end.beats[-1] + 1))
    else:
        turn.set(end, beats=(*end.beats, 1))
    turn.set(end, plunger="down", stamp=act.stamp)
    turn.emit("beat", "", act.seat, act.end, stamp=act.stamp, **faults.on_the_wire(turn.line, end))
    if instruments.at(turn.line, end).is_setting(end.button):
        close(turn, act.end, held=True)


def plunger(turn: Turn, act: Act) -> None:
    _settle(turn, act.end, act.stamp)
    end = turn.end(act)
    if act.what == "down":
        _press(turn, act)
    elif act.what == "up" and end.plunger != "up":
        turn.set(end, plunger="up", stamp=act.stamp)
        turn.emit("lift", "", act.seat, act.end, stamp=act.stamp)
        if end.plunger == "held":
            turn.emit("release", "", act.seat, act.end)


def ring(turn: Turn, act: Act) -> None:
    _powered(turn.end(act))
    let_go(turn, act.end)
    end, held = turn.end(act), "hold" in act.args
    _beat(turn, end)
    button = act.args.get("with", instruments.at(turn.line, end).controls.usual_button).lower()
    turn.set(end, button=button if held and button != "none" else "")
    _rung(
        turn, act.end, act.what, held, began=round(turn.time - float(act.args.get("took", 0)), 2), whole=True
    )


def press(turn: Turn, act: Act) -> None:
    """A transcript's press, held until its release. The lamp button alone goes without the plunger."""
    if act.what != "lamp":
        _powered(turn.end(act))
    if turn.end(act).plunger != "held" or act.what == "bell":
        let_go(turn, act.end)
    end = turn.end(act)
    if act.what != "lamp" and end.plunger == "up":
        _beat(turn, end)
        turn.set(end, plunger="held")
    turn.set(end, button="" if act.what == "bell" else act.what)
    pressed(turn, act.end, act.what, whole=act.what != "lamp" and end.plunger == "up")


def _check_ring(act: Act, line: Line, at_desk: bool) -> None:
    buttons = instruments.at(line, line.ends[act.end]).controls.buttons
    if act.args.get("with", "none").lower() not in ("none", *buttons):
        raise BadAct(_("This instrument has no button “%(button)s”."), button=act.args["with"])
    took = act.args.get("took", "0")
    if not (took.isascii() and took.replace(".", "", 1).isdigit() and len(took) < 9):
        raise BadAct(_("took= is a number of seconds, not “%(value)s”."), value=took)


def release(turn: Turn, act: Act) -> None:
    let_go(turn, act.end, False, **act.args)


def rhythm(code: str) -> list[float]:
    """When each beat of a code falls, in seconds from the first, as a practised hand rings it."""
    beats: list[float] = []
    for group in code.split("-"):
        start = beats[-1] + PAUSE if beats else 0.0
        beats += [round(start + BEAT * n, 2) for n in range(int(group))]
    return beats


def due(line: Line) -> tuple[float, Act] | None:
    """The wall stamp at which to close a code whose sender has gone quiet, and the act that does it."""
    waits = [
        (
            end.stamp + timing_at(line, end.seat)["prolong" if end.plunger == "down" else "silence"] + GRACE,
            end.id,
        )
        for end in line.ends.values()
        if end.beats
    ]
    if not waits or line.over:
        return None
    stamp, id = min(waits)
    return stamp, Act(line.ends[id].seat, "plunger", "settle", id, stamp=stamp)


VERBS = {
    "plunger": Verb(plunger, "down|up|settle"),
    "bell": Verb(ring, r"[1-9][0-9]?(-[1-9][0-9]?){0,59}", ("hold", "took", "with"), False, _check_ring),
    "release": Verb(release, args=("dropped",), at_desk=False),
}
