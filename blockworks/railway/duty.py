"""Coming and going at the desk: a link that drops, signing off, ending the run."""

from . import bells
from .turn import Act, Turn, Verb


def link(turn: Turn, act: Act) -> None:
    if act.what == "down":
        for end in turn.line.ends_at(act.seat):
            bells.let_go(turn, end.id, False, dropped="")
    turn.did(act)


def _leave(turn: Turn, act: Act, seats: list[str]) -> None:
    for seat in seats:
        for end in turn.line.ends_at(seat):
            bells.let_go(turn, end.id)
    for seat in seats:
        turn.set(turn.line.stations[seat], signed_off=True)
    turn.did(act)


VERBS = {
    "link": Verb(link, "up|down", at_desk=False),
    "sign-off": Verb(lambda turn, act: _leave(turn, act, [act.seat])),
    "end": Verb(lambda turn, act: _leave(turn, act, list(turn.line.stations))),
}
