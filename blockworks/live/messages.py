"""What one seat is told. Nothing else about a run reaches a browser."""

import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest
from django.utils.translation import get_language_from_request, trans_real

from blockworks.live import log
from blockworks.live.state import Entry, State
from blockworks.models import Run
from blockworks.railway import notices, view
from blockworks.railway.view_types import View
from blockworks.railway.words import Text

Message = dict[str, Any]

JOURNAL = 40
# How far back a journal is looked for, so that a reload costs the same however long the run.
JOURNAL_ENTRIES = 600


def language_of(scope: Mapping[str, Any]) -> str:
    """The language that this browser's pages are in."""
    request = HttpRequest()
    request.COOKIES = scope.get("cookies", {})
    accepted = dict(scope["headers"]).get(b"accept-language", b"")
    request.META["HTTP_ACCEPT_LANGUAGE"] = accepted.decode("latin-1")
    return get_language_from_request(request)


def _notes(entries: Iterable[Entry]) -> list[Message]:
    return [{"seq": entry.seq, "time": entry.time, **entry.note} for entry in entries if entry.note]


@dataclass(frozen=True)
class MessageBuilder:
    seat: str
    language: str

    def translate(self, words: str) -> str:
        # Straight from the catalogue: desks of several languages share the event loop.
        return trans_real.translation(self.language).gettext(words) if words else ""

    def state(self, state: State) -> Message:
        """Reads the log for the journal."""
        journal: list[Message] = []
        for entry in log.newest_first(state.run_id, state.seq, JOURNAL_ENTRIES):
            told = notices.notices(state.line, self.seat, entry.events, self.translate)
            journal[:0] = [notice for notice in told if notice["text"]]
            if len(journal) >= JOURNAL:
                break
        rows = view.rows(state.line, self.seat)
        return self._about(
            "state",
            state,
            view=self._view(state),
            rows=rows,
            notices=journal[-JOURNAL:],
            notes=_notes(state.notes),
        )

    def update(self, state: State) -> Message:
        events = state.last.events
        return self._about(
            "update",
            state,
            view=self._view(state),
            rows=view.rows(state.line, self.seat, events),
            notices=notices.notices(state.line, self.seat, events, self.translate),
            notes=_notes([state.last]),
        )

    def heartbeat(self, state: State) -> Message:
        return self._about("heartbeat", state)

    def error(self, reason: Text, act_id: str | None = None) -> Message:
        return {
            "type": "error",
            "reason": reason.render(self.translate),
            **({"id": act_id} if act_id else {}),
        }

    def _view(self, state: State) -> View:
        seen = view.view(state.line, self.seat)
        return {**seen, "can_skip": False} if state.mode == Run.Mode.EXAM else seen

    def _about(self, kind: str, state: State, **fields: Any) -> Message:
        now = time.time()
        return {
            "type": kind,
            "seq": state.seq,
            "clock": {"time": state.time_at(now), "speed": state.speed},
            "present": {seat: seat in state.last.present + state.last.robots for seat in state.seats},
            "robots": list(state.last.robots),
            "paused": state.paused,
            **({"stopped": state.stopped} if state.mode == Run.Mode.LEARN else {}),
            "left": {
                "limit": None if state.ends_at is None else max(0, state.ends_at - state.time_at(now)),
                "closes": None if state.closes is None else max(0, state.closes - now),
            },
            **fields,
        }
