"""What one end's last message changed in a record, so that its speaker can take it back."""

from copy import copy
from dataclasses import dataclass

from blockworks.railway.events import Event

from .meanings import Meaning
from .record import Record

# Words that let a train go, or keep it back.
BINDING = {
    Meaning.ACCEPT,
    Meaning.PERMIT,
    Meaning.OBSTRUCT,
    Meaning.WARN,
    Meaning.STRANDED,
    Meaning.FAILED,
    Meaning.RESUMED,
}
# A refusal and a report of arrival are acted on at once, and only their own procedures undo them.
CAN_BE_TAKEN_BACK = BINDING | {Meaning.OFFER, Meaning.REQUEST, Meaning.ASK_CANCEL, Meaning.ASK_LEAVE}
# The parts of a record that such words can change.
SPOKEN_OF = (
    *("held", "given", "offers", "refused", "cancelling", "asking_leave", "has_leave", "alerted_at"),
    *("obstructing", "warned", "blocked", "stranded", "failure", "suspended", "put_right"),
)


def can_be_taken_back(event: Event, meant: set[Meaning]) -> bool:
    """Words can be. So can a warning by bell under a book that has no signal for an error."""
    return bool(meant & CAN_BE_TAKEN_BACK) if event.kind == "say" else Meaning.WARN in meant


def as_it_stands(record: Record) -> dict[str, object]:
    return {name: copy(getattr(record, name)) for name in SPOKEN_OF}


@dataclass(frozen=True, slots=True)
class LastWords:
    meant: set[Meaning]
    before: dict[str, object]
    after: dict[str, object]

    def _standing(self, record: Record) -> list[str]:
        """Whatever has changed again since then is no longer those words' doing."""
        return [
            name for name, after in self.after.items() if self.before[name] != after == getattr(record, name)
        ]

    def would_change(self, record: Record, name: str) -> bool:
        return name in self._standing(record)

    def take_back(self, record: Record) -> None:
        for name in self._standing(record):
            setattr(record, name, self.before[name])
