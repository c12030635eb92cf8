"""The watchers' own record of a section, kept apart from what the instruments show."""

from dataclasses import dataclass, field

from blockworks.railway.events import Event

from . import exceptions


@dataclass
class Block:
    """What stands against a section since it was last closed."""

    # The end that gave line clear, and the train named if one was.
    given_by: str = ""
    given_for: str = ""
    # Each train that has entered, and the end at which it will come out.
    entered: dict[str, str] = field(default_factory=dict)
    seen_complete: set[str] = field(default_factory=set)
    # The line clear was given with block working suspended.
    on_paper: bool = False
    agreed: exceptions.Arrangement = field(default_factory=exceptions.Arrangement)
    refused_by: str = ""
    obstructed_by: str = ""
    unanswered: Event | None = None
