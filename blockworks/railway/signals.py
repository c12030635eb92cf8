"""The last stop signal, which admits a train to the section, and the home signal, which lets it out."""

from . import instruments, lock_keys
from .line import End, Line
from .turn import Act, Refused, Turn, Verb
from .words import _


def aspect(line: Line, end: End, signal: str) -> str:
    if signal == "home":
        return end.home
    return "off" if end.lss == "off" and instruments.at(line, end).frees_lss(line, end) else "on"


def lever(turn: Turn, act: Act) -> None:
    signal, position = act.what.split()
    end = turn.end(act)
    if getattr(end, signal) == position:
        return
    if act.what == "lss off" and not instruments.at(turn.line, end).frees_lss(turn.line, end):
        raise Refused("lss", _("The last stop signal is locked until the instrument shows Train Going To."))
    if position == "off" and (wanted := lock_keys.wanted_for(end, signal)):
        raise Refused("lever-key", lock_keys.WANTED[wanted])
    turn.set(end, **{signal: position})
    turn.did(act)


VERBS = {"signal": Verb(lever, "(lss|home) (on|off)")}
