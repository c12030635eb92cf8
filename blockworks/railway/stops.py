"""A run in Learn is stopped after a critical act, until the seat that did it chooses to carry on.

Both are logged as unseen events: they are no deeds, and no transcript holds them.
"""

from .events import Event
from .turn import Act, Turn

STOP, CARRY_ON = "stop", "carry-on"


def act(what: str, seat: str) -> Act:
    return Act("", "stop", what, args={"seat": seat})


def log(turn: Turn, act: Act) -> None:
    turn.emit("unseen", act.what, "", "", seat=act.args["seat"])


def seat_of(event: Event, what: str) -> str:
    """The seat that the event stops for or lets carry on, as `what` asks. Empty for any other event."""
    return str(event.data["seat"]) if (event.kind, event.what) == ("unseen", what) else ""
