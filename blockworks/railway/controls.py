"""The controls on an instrument's face, but for the plunger. An instrument has only those that it lists."""

from . import bells, instruments
from .line import Line
from .turn import Act, BadAct, Turn, Verb
from .words import _


def key(turn: Turn, act: Act) -> None:
    if act.what == turn.end(act).key:
        return
    bells.let_go(turn, act.end)
    turn.set(turn.end(act), key=act.what)
    turn.did(act)


def handle(turn: Turn, act: Act) -> None:
    if act.what != turn.end(act).handle:
        instruments.at(turn.line, turn.end(act)).turn_handle(turn, act)


def switch(turn: Turn, act: Act) -> None:
    instruments.at(turn.line, turn.end(act)).turn_switch(turn, act)


def button(turn: Turn, act: Act) -> None:
    """A desk's report that a button beside the plunger has gone down or come up."""
    name, movement = act.what.split()
    end = turn.end(act)
    if (end.button == name) == (movement == "down"):
        return
    turn.set(end, button=name if movement == "down" else "")
    turn.did(act)
    if movement == "up":
        if name == "lamp" and end.plunger == "up":
            turn.emit("release", "", act.seat, act.end, derived=True)
        return
    if name == "lamp" or end.plunger == "held":
        bells.pressed(turn, act.end, name, derived=True)
    elif end.plunger == "down":
        bells.close(turn, act.end, held=True)


def fitted(act: Act, line: Line, at_desk: bool) -> None:
    controls = instruments.at(line, line.ends[act.end]).controls
    named = {"button": controls.buttons, "press": (*controls.buttons, "bell"), "switch": controls.switches}
    lacks_it = act.verb in named and act.what.partition(" ")[0] not in named[act.verb]
    if lacks_it or not (controls.has_key if act.verb == "key" else act.verb in controls.verbs):
        raise BadAct(_("This instrument has no control for “%(act)s”."), act=f"{act.verb} {act.what}")


NAME = "[a-z0-9-]{1,20}"

VERBS = {
    "key": Verb(key, "in|out", check=fitted),
    "handle": Verb(handle, "tgt|tcf|closed", check=fitted),
    "switch": Verb(switch, f"{NAME} (on|off)", check=fitted),
    "button": Verb(button, f"{NAME} (down|up)", check=fitted),
    "press": Verb(bells.press, NAME, at_desk=False, check=fitted),
}
