"""The desk's letter and arrow keys. The card lists them, and the keyboard reads them from the card."""

from collections.abc import Mapping, Sequence

from django.utils.translation import gettext

from blockworks import instruments
from blockworks.instruments.manifest import Shortcut
from blockworks.railway.view_types import EndView
from blockworks.railway.words import _
from blockworks.wording import in_terms

CAPS = {"arrowleft": "←", "arrowdown": "↓", "arrowright": "→"}
MASTERS_KEY = Shortcut(key="k", control="key", label=_("Station master's key in or out"))
LEVERS = {
    "lss": Shortcut(key="l", control="signal lss", label=_("Last stop signal lever")),
    "section": Shortcut(key="l", control="signal section", label=_("Section signal lever")),
    "home": Shortcut(key="h", control="signal home", label=_("Home signal lever")),
    "distant": Shortcut(key="d", control="signal distant", label=_("Distant signal lever")),
}
EVERYWHERE = (
    Shortcut(key="v", control="check complete", label=_("Look at the last vehicle")),
    Shortcut(key="t", control="telephone", label=_("Telephone")),
    Shortcut(key="w", control="book", label=_("Write in the register")),
    Shortcut(key="f", control="forms", label=_("Printed forms, where the drill has them")),
    Shortcut(key="n", control="hint", label=_("Hint")),
    Shortcut(key="x", control="forward", label=_("The other instrument, where there are two")),
    Shortcut(key="s", control="skip", label=_("Skip waiting")),
    Shortcut(key="m", control="sound", label=_("Sound off or on")),
    Shortcut(key="?", control="card", label=_("This card")),
)


def _rows(shortcuts: Sequence[Shortcut], terms: Mapping[str, str]) -> list[dict[str, str]]:
    return [
        {
            "key": each.key,
            "cap": CAPS.get(each.key, each.key.upper()),
            "control": each.control,
            "name": in_terms(each.label, terms),
        }
        for each in shortcuts
    ]


def card(ends: Sequence[EndView], terms: Mapping[str, str]) -> dict[str, object]:
    """A set of keys for each kind of instrument at the station, and those that every desk has."""
    kinds = {instruments.by_id()[end["instrument"]].family.id: end["far"]["name"] for end in ends}
    named = gettext("At the instrument to %(station)s") if len(kinds) > 1 else gettext("At the instrument")
    key = [MASTERS_KEY] if any(end["key"] for end in ends) else []
    levers = dict.fromkeys(LEVERS[name] for end in ends for name in end["signals"])
    return {
        "instruments": [
            {
                "name": named % {"station": far},
                "rows": _rows(instruments.families()[family].manifest.shortcuts, terms),
            }
            for family, far in kinds.items()
        ],
        "everywhere": _rows([*key, *levers, *EVERYWHERE], terms),
    }
