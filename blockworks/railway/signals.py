"""The last stop signal, which admits a train to the section, and the home signal, which lets it out."""

from . import instruments, lock_keys
from .line import End, Line
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import _


def aspect(line: Line, end: End, signal: str) -> str:
    if signal == "lss" and end.lss == "off" and end.faults.keys() & {"free signal lss off", "no-replace"}:
        return "off"
    cleared = getattr(end, signal) == "off" and signal not in end.replaced
    return "off" if cleared and (signal != "lss" or instruments.at(line, end).frees_lss(line, end)) else "on"


def lever_of(name: str) -> str:
    """The British section signal does the last stop signal's work."""
    return "lss" if name == "section" else name


def lever(turn: Turn, act: Act) -> None:
    name, position = act.what.split()
    signal = lever_of(name)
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


def _check(act: Act, line: Line, at_desk: bool) -> None:
    known = instruments.at(line, line.ends[act.end]).controls.signals
    if act.what.split()[0] not in known:
        raise BadAct(_("The signals here are: %(signals)s."), signals=", ".join(known))


VERBS = {"signal": Verb(lever, "[a-z]{1,10} (on|off)", check=_check)}
