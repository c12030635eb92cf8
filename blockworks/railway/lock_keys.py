"""Keys that the instrument gives up to work a signal or points, and that lock it until they are back.

`End.fittings` says what each lock's key controls. `End.locks` says where the key is: `in` its lock, in `hand`, in
`use` at its lever or points, `given` to someone, or `kept` in safe custody.
"""

from . import instruments
from .line import End, Line
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import Text, _

NAMES = {
    "lss": _("last stop signal control key"),
    "fss": _("first stop signal key"),
    "slip": _("slip siding key"),
    "catch": _("catch siding key"),
    "shunt": _("shunt key"),
}
# The signal that cannot be cleared until the key is in use.
GUARDS = {"lss": "lss", "slip": "lss", "fss": "home", "catch": "home"}
WANTED = {
    "lss": _("The last stop signal's lever is locked until its control key is in it."),
    "slip": _("The last stop signal is locked until the slip siding points are set with their key."),
    "fss": _("The home signal's lever is locked until the first stop signal key is in it."),
    "catch": _("The home signal is locked until the catch siding points are set with their key."),
}
# For each move: where the key must be, and where it goes.
MOVES = {
    "out": (("in",), "hand"),
    "in": (("hand", "kept"), "in"),
    "use": (("hand", "kept"), "use"),
    "free": (("use",), "hand"),
    "give": (("hand", "kept"), "given"),
    "take": (("given",), "hand"),
    "keep": (("hand",), "kept"),
}


def wanted_for(end: End, signal: str) -> str | None:
    """The key that still locks this signal, if one does."""
    return next(
        (key for lock, key in end.fittings.items() if GUARDS.get(key) == signal and end.locks[lock] != "use"),
        None,
    )


def move_key(turn: Turn, act: Act) -> None:
    lock, move = act.what.split()
    end = turn.end(act)
    key, (origins, place) = end.fittings[lock], MOVES[move]
    name = Text(NAMES[key])
    # The shunt key works nothing outside, and comes back only with its train.
    away = any(
        train.end == end.id and train.kind == "shunt" and train.phase not in ("waiting", "leaving", "arrived")
        for train in turn.line.trains.values()
    )
    if (
        end.locks[lock] not in origins
        or (move == "take" and (key != "shunt" or away))
        or (move, key) == ("use", "shunt")
    ):
        raise Refused("nothing", _("The %(key)s is not where you could do that."), key=name)
    if move == "out" and not (
        end.key == "in" and instruments.at(turn.line, end).frees_key(turn.line, end, lock)
    ):
        raise Refused("e-lock", _("The instrument, as it stands, will not give up the %(key)s."), key=name)
    if move == "free" and key in GUARDS and getattr(end, GUARDS[key]) == "off":
        raise Refused("lever-key", _("The %(key)s is held until the signal is back at ON."), key=name)
    turn.set(end, locks={**end.locks, lock: place})
    turn.did(act, name=NAMES[key])


def _check(act: Act, line: Line, at_desk: bool) -> None:
    if (lock := act.what.split()[0]) not in line.ends[act.end].fittings:
        raise BadAct(_("This instrument has no “%(lock)s” key."), lock=lock)


VERBS = {"lock-key": Verb(move_key, f"[a-z]{{1,10}} ({'|'.join(MOVES)})", check=_check)}
