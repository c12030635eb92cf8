"""The controls that instruments have in common."""

from . import bells, instruments
from .turn import Act, Turn, Verb


def key(turn: Turn, act: Act) -> None:
    if act.what == turn.end(act).key:
        return
    bells.let_go(turn, act.end)
    turn.set(turn.end(act), key=act.what)
    turn.did(act)


def handle(turn: Turn, act: Act) -> None:
    instruments.at(turn.line, turn.end(act)).turn_handle(turn, act)


VERBS = {"key": Verb(key, "in|out"), "handle": Verb(handle, "tgt|tcf|closed")}
