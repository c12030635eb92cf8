"""What a desk may send. docs/protocol.md states the same figures."""

import json
import math
import re
from typing import Any

from django.utils.translation import gettext_noop as _

from blockworks.railway.words import Text

MESSAGE_CHARACTERS = 4096
# A message, its `args`, and nothing inside those.
NESTING = 2
# Sixteen fast beats are 32 messages, and a stalled network delivers them all at once.
BURST = 100
MESSAGES_A_SECOND = 30
SYNC_COST = 10
REFUSALS_BEFORE_CLOSING = 200
SOCKETS_A_SEAT = 8
ENTRIES_A_RUN = 50_000
NOTE_CHARACTERS = 300
NOTES_SHOWN = 5

_STRING = re.compile(r'"(?:[^"\\]|\\.)*+"?', re.DOTALL)
_ID = re.compile(r"[A-Za-z0-9_.:-]{1,64}")
# PostgreSQL stores neither NUL nor half a surrogate pair.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class RequestRejected(Exception):
    """Nothing changed, for this reason."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


def rejection(template: str, **params: Any) -> RequestRejected:
    return RequestRejected(Text(template, params))


class Allowance:
    """A token bucket: `BURST` messages at once, refilled at `MESSAGES_A_SECOND`."""

    def __init__(self, now: float) -> None:
        self.left = float(BURST)
        self.at = now

    def spend(self, now: float) -> bool:
        self.left = min(BURST, self.left + (now - self.at) * MESSAGES_A_SECOND)
        self.at = now
        if self.left < 1:
            return False
        self.left -= 1
        return True


def read(text: str | None) -> dict[str, Any]:
    """The JSON object in a frame. Size and depth are checked before it is parsed."""
    if text is None:
        raise rejection(_("A message must be text."))
    if len(text) > MESSAGE_CHARACTERS:
        raise rejection(_("A message may hold at most %(most)s characters."), most=MESSAGE_CHARACTERS)
    if text.count("{") + text.count("[") > NESTING and _depth(text) > NESTING:
        raise rejection(_("A message may be nested at most %(most)s deep."), most=NESTING)
    try:
        message = json.loads(text)
    except ValueError:
        raise rejection(_("The message is not valid JSON.")) from None
    if not isinstance(message, dict):
        raise rejection(_("A message must be a JSON object."))
    return message


def _depth(text: str) -> int:
    depth = deepest = 0
    for character in _STRING.sub("", text):
        depth += (character in "{[") - (character in "}]")
        deepest = max(deepest, depth)
    return deepest


def id_of(message: dict[str, Any]) -> str | None:
    found = message.get("id")
    return found if isinstance(found, str) and _ID.fullmatch(found) else None


def check_act(message: dict[str, Any]) -> None:
    """Check an act's envelope. The railway checks its meaning."""
    if id_of(message) is None:
        raise rejection(_("An act needs an id of 1 to 64 letters, digits, dots, colons or dashes."))
    stamp: Any = message.get("stamp")
    if type(stamp) not in (int, float) or not 0 <= stamp < 1e15 or math.isnan(stamp):
        raise rejection(_("An act needs a stamp in milliseconds."))
    args = message.get("args", {})
    if not isinstance(args, dict):
        raise rejection(_("An act's args must be an object."))
    words = [*(message.get(name, "") for name in ("verb", "what", "end")), *args, *args.values()]
    if not all(isinstance(word, str) for word in words):
        raise rejection(_("An act's verb, what, end and args must be text."))
    if any(_UNSTORABLE.search(word) for word in words):
        raise rejection(_("The act holds a character that cannot be stored."))
