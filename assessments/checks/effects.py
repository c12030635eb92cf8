"""The arguments of a cue's effects. The railway passes over one that it does not know."""

import re
from collections.abc import Iterator, Mapping

from blockworks import instruments
from blockworks.railway import faults

from .references import missing

# By effect, its arguments besides `at`. One that ends in "?" may be left out.
ARGUMENTS = {
    **dict.fromkeys(
        (
            "bring",
            "make-ready",
            "stop",
            "ask-out",
            "put-off",
            "hold",
            "account",
            "couple",
            "call-on",
            "send-back",
        ),
        "train",
    ),
    "go": "train back?",
    "lock-in": "train too-soon?",
    "bolt": "train held?",
    "divide": "train no?",
    "remove-tokens": "count",
    "set-fact": "name value",
    "fault": "name symptom?",
    "fail": "dead?",
    "move-token": "place? train? void?",
    "fit-key": "lock key place",
    "mislay-sheet": "found?",
    "mark": "fouled? pilotman?",
    "stray-beats": "code",
    "show-block": "block? closed?",
    "leap": "days",
    "write": "note detail ink?",
    "post-notice": "form",
}
# These take any others too, to fill the blanks of what they write.
FILL_BLANKS = ("write", "post-notice")


def _faults() -> list[str]:
    """A family's machine may look for faults of its own."""
    machines = (each.folder / "machine.py" for each in instruments.families().values())
    code = "".join(path.read_text(encoding="utf-8") for path in machines)
    return [*faults.NAMES, *re.findall(r'faults\.has\(.*?"([\w -]+)"\)', code)]


def arguments(key: str, effect: str, given: Mapping[str, str]) -> Iterator[str]:
    listed = ARGUMENTS.get(effect, "").split()
    if effect not in FILL_BLANKS:
        known = ["at", *(name.removesuffix("?") for name in listed)]
        yield from missing(key, f"argument of “{effect}” called", given, known)
    yield from (
        f"{key}: “{effect}” needs {name}=" for name in listed if name[-1] != "?" and name not in given
    )
    for name in ("count", "days"):
        if name in listed and not given.get(name, "0").isdecimal():
            yield f"{key}: {name}= takes a whole number"
    if effect == "fault" and not given.get("name", "").startswith(("jam ", "free ", "shows ")):
        yield from missing(key, "fault", given.get("name"), _faults())
