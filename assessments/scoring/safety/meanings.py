"""What an instrument's bells, handles, buttons and phrases mean, in words that every instrument shares.

A family's `meanings` give each of these its spellings. An event is spelt `verb what`, and also with `own` or `far` in
front. A code that repeats the other end's is spelt `answer` in place of `bell`. A prolonged one is also spelt with
`hold` after it, `*` standing for any code, and one with a button `with` that button.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum

from assessments.content.formats.conduct import Codes
from blockworks.railway.events import Event

# A code rung within so many seconds of the other end's is taken for a reply to it.
REPLY_WITHIN = 30
MOST_WRONG_TRIES = 5


class Meaning(StrEnum):
    """Where an event has several, they take effect in this order."""

    OFFER = "offer"
    # Asking for the instrument to be freed, for a shunt, a test or work on the line.
    REQUEST = "request"
    ACCEPT = "accept"
    # An acceptance that does not undo a refusal.
    CONFIRM = "confirm"
    TAKE = "take"
    REFUSE = "refuse"
    OBSTRUCT = "obstruct"
    # Something has got into the section that nobody sent.
    WARN = "warn"
    CLEAR = "clear"
    ERROR = "error"
    # The speaker takes back his last words, as five beats take back a signal.
    DISREGARD = "disregard"
    ASK_CANCEL = "ask-cancel"
    ASK_LEAVE = "ask-leave"
    AGREE = "agree"
    PERMIT = "permit"
    ENTERED = "entered"
    STRANDED = "stranded"
    COMPLETE = "complete"
    # The train is clear of the running line, in a siding within the section.
    PUT_ASIDE = "put-aside"
    # Claims that the section is free: behind a train that has arrived, or of one that is not going.
    OUT = "out"
    CANCEL = "cancel"
    # An act that helps to close the section, and claims nothing.
    CLOSING = "closing"
    CANCELLED = "cancelled"
    CLOSED = "closed"
    SHUNTED = "shunted"
    FAILED = "failed"
    RESUMED = "resumed"
    AGREE_RESUME = "agree-resume"
    ONE_TRAIN = "one-train"
    SIGNAL_OFF = "signal-off"


class Translator:
    """Follows one end's bells, so as to tell a signal from its acknowledgement."""

    def __init__(self, meanings: Mapping[str, Sequence[str]], end: str, codes: Codes) -> None:
        self.end, self.codes = end, codes
        self.unanswered: Event | None = None
        # The other end's signal that was wrongly acknowledged, and may still be acknowledged rightly.
        self._miscounted: Event | None = None
        self._wrong_tries = 0
        self._meant: dict[str, set[Meaning]] = defaultdict(set)
        for meaning, spellings in meanings.items():
            for spelling in spellings:
                self._meant[spelling].add(Meaning(meaning))

    def _awaits_reply(self, event: Event) -> Event | None:
        last = self.unanswered
        return last if last and event.kind == "bell" and last.end != event.end else None

    def answers(self, event: Event) -> bool:
        signals = (self._awaits_reply(event), self._miscounted)
        return any(
            each and event.kind == "bell" and each.end != event.end and each.what == event.what
            for each in signals
        )

    def is_miscount(self, event: Event) -> bool:
        """A wrong acknowledgement is a slip, and claims nothing."""
        last = self._awaits_reply(event)
        wrong = last is not None and last.what != event.what and not event.data["held"]
        return wrong and last is not None and event.time - last.time < REPLY_WITHIN

    def _spellings(self, event: Event, answers: bool) -> Iterator[str]:
        verb = "answer" if answers else event.kind
        yield f"{verb} {event.what}"
        if event.kind == "bell" and event.data["held"]:
            yield f"{verb} {event.what} hold"
            yield f"{verb} * hold"
            yield f"with {event.data.get('with', '')}"

    def read(self, event: Event, answers: bool) -> set[Meaning]:
        side = "own" if event.end == self.end else "far"
        return {
            meaning
            for spelling in self._spellings(event, answers)
            for each in (spelling, f"{side} {spelling}")
            for meaning in self._meant.get(each, ())
        }

    def note(self, event: Event, answers: bool) -> None:
        if event.kind == "bell" and not self._is_call_across_danger(event):
            self._note_miscount(event, answers)
            self.unanswered = None if answers else event

    def _is_call_across_danger(self, event: Event) -> bool:
        """A danger signal still wants its acknowledgement after a call has been made and answered."""
        waiting = self.unanswered
        is_call = event.what == self.codes.call and not event.data["held"]
        return is_call and waiting is not None and waiting.what == self.codes.danger

    def _note_miscount(self, event: Event, answers: bool) -> None:
        """A signal waits for its answer through a few wrong tries, unless its sender rings another."""
        waiting = self._miscounted
        queried = waiting or self._awaits_reply(event)
        if queried and queried.data["held"] and event.what == self.codes.error and not event.data["held"]:
            # Five beats to a prolonged code are no miscount, and its sender must begin again.
            self._miscounted = None
            return
        if waiting and waiting.end != event.end and not answers and self._wrong_tries < MOST_WRONG_TRIES:
            self._wrong_tries += 1
            return
        last = None if answers else self._awaits_reply(event)
        is_wrong_try = self.is_miscount(event) or (event.data["held"] and event.what != self.codes.call)
        self._miscounted, self._wrong_tries = last if is_wrong_try else None, 1
