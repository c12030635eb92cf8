"""What a live run asks of its robots and its coach. The setting BLOCKWORKS_COMPANY names who answers."""

from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol

from django.conf import settings
from django.utils.module_loading import import_string

from blockworks.live.state import State
from blockworks.railway.acts import Act
from blockworks.railway.words import Translate


@dataclass(frozen=True)
class Move:
    """A robot's next act, at a drill time. It is `prompt` if only a human pace holds it back."""

    act: Act
    at: float
    prompt: bool = True
    # Somebody is waiting on it.
    urgent: bool = False


class Robots(Protocol):
    """Both calls may read the log, so make them through `db_threads`."""

    def next_move(self, state: State) -> Move | None: ...

    def advice(self, state: State, seat: str, translate: Translate) -> dict[str, Any]: ...

    def owes(self, state: State, seat: str) -> bool:
        """Whether a signal or an answer is due from a person's seat, or on its way to it."""


@cache
def provider() -> Robots:
    found: Robots = import_string(settings.BLOCKWORKS_COMPANY)()
    return found


def next_move(state: State) -> Move | None:
    return provider().next_move(state) if state.last.robots and not state.line.over else None


def is_anything_owed(state: State) -> bool:
    """At any person's seat. A provider that was written before `owes` existed holds no skip back."""
    owes = getattr(provider(), "owes", None)
    return bool(owes) and any(provider().owes(state, seat) for seat in state.people)
