"""The last stop signal, which admits a train to the section, and the home signal, which lets it out."""

from . import instruments, lock_keys
from .line import End, Line
from .turn import Act, Refused, Turn, Verb


def aspect(line: Line, end: End, signal: str) -> str:
    if signal == "lss" and end.lss == "off" and end.faults.keys() & {"free signal lss off", "no-replace"}:
        return "off"
    cleared = getattr(end, signal) == "off" and signal not in end.replaced
    return "off" if cleared and (signal == "home" or instruments.at(line, end).frees_lss(line, end)) else "on"


def lever(turn: Turn, act: Act) -> None:
    signal, position = act.what.split()
    end = turn.end(act)
    instrument = instruments.at(turn.line, end)
    if getattr(end, signal) == position:
        return
    if position == "off":
        instrument.check_lever(turn.line, end, signal)
        if wanted := lock_keys.wanted_for(end, signal):
            raise Refused("lever-key", lock_keys.WANTED[wanted])
    turn.set(end, **{signal: position})
    instrument.lever_moved(turn, turn.end(act), signal)
    turn.did(act)


VERBS = {"signal": Verb(lever, "(lss|home) (on|off)")}
