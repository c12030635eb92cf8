"""The desk's letter and arrow keys. The card lists them, and the keyboard reads them from the card."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext

from blockworks.live.wording import in_terms
from blockworks.railway.words import _

# KeyboardEvent.key, the cap shown for it, and the data-control that it presses.
HANDLE = (
    ("arrowleft", "←", "handle tgt", _("Handle to Train Going To")),
    ("arrowdown", "↓", "handle closed", _("Handle to Line Closed")),
    ("arrowright", "→", "handle tcf", _("Handle to Train Coming From")),
)
SHUNT_KEY = ("u", "U", "lock-key shunt", _("Shunt key out or in"))
TOKEN_IN_HAND = (
    ("g", "G", "token give", _("Hand token to loco pilot")),
    ("o", "O", "token take", _("Take token from loco pilot")),
    ("r", "R", "token check", _("Read the token")),
)
BY_WORKS: dict[str, Sequence[tuple[str, str, str, str]]] = {
    "neale": (
        *HANDLE,
        ("i", "I", "token insert", _("Token receiver: cover, then handle")),
        *TOKEN_IN_HAND,
    ),
    "key-token": (
        ("e", "E", "token withdraw", _("Withdraw a key token")),
        ("i", "I", "token insert", _("Put the key token in")),
        *TOKEN_IN_HAND,
    ),
    "daido": (
        ("p", "P", "button pb2", _("PB-2, held with Space")),
        *HANDLE,
        ("1", "1", "switch s1", _("Switch S-1")),
        ("2", "2", "switch s2", _("Switch S-2")),
        SHUNT_KEY,
    ),
    "push-button": (
        ("g", "G", "button tgt", _("Train Going To, held with Space")),
        ("c", "C", "button line-closed", _("Line Closed, held with Space")),
        ("z", "Z", "button cancel", _("Cancel, held with Space")),
        ("p", "P", "button lamp", _("Panel lamp, while held")),
        ("j", "J", "release shk", _("SHK button, which frees the shunt key")),
        SHUNT_KEY,
    ),
}
MASTERS_KEY = ("k", "K", "key", _("Station master's key in or out"))
LEVERS = {
    "lss": ("l", "L", "signal lss", _("Last stop signal lever")),
    "section": ("l", "L", "signal section", _("Section signal lever")),
    "home": ("h", "H", "signal home", _("Home signal lever")),
    "distant": ("d", "D", "signal distant", _("Distant signal lever")),
}
EVERYWHERE = (
    ("v", "V", "check complete", _("Look at the last vehicle")),
    ("t", "T", "telephone", _("Telephone")),
    ("w", "W", "book", _("Write in the register")),
    ("f", "F", "forms", _("Printed forms, where the drill has them")),
    ("n", "N", "hint", _("A hint, in practice")),
    ("x", "X", "forward", _("The other instrument, where there are two")),
    ("s", "S", "skip", _("Skip waiting")),
    ("m", "M", "sound", _("Sound off or on")),
    ("?", "?", "card", _("This card")),
)


def _rows(shortcuts: Sequence[tuple[str, str, str, str]], terms: Mapping[str, str]) -> list[dict[str, Any]]:
    return [
        {"key": key, "cap": cap, "control": control, "name": in_terms(name, terms)}
        for key, cap, control, name in shortcuts
    ]


def card(ends: Sequence[Mapping[str, Any]], terms: Mapping[str, str]) -> dict[str, Any]:
    """A set of keys for each kind of instrument at the station, and those that every desk has."""
    kinds = {end["works"]: end["view"]["far"]["name"] for end in ends}
    named = gettext("At the instrument to %(station)s") if len(kinds) > 1 else gettext("At the instrument")
    key = [MASTERS_KEY] if any(end["view"]["key"] for end in ends) else []
    levers = dict.fromkeys(LEVERS[name] for end in ends for name in end["view"]["signals"])
    return {
        "instruments": [
            {"name": named % {"station": far}, "rows": _rows(BY_WORKS[works], terms)}
            for works, far in kinds.items()
        ],
        "everywhere": _rows([*key, *levers, *EVERYWHERE], terms),
    }
