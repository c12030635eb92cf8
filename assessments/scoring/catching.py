"""Mistakes of the other end that a station master must catch on the telephone."""

from collections.abc import Iterator, Sequence
from itertools import islice

from blockworks.railway import narration
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .findings import Finding
from .progress import Progress

# Once the listener does one of these, he has acted on what he was told.
ACTING_ON_IT = ("handle", "signal", "token", "paper")
OBJECTIONS = ("say wrong", "say challenge", "say refuse", "bell 6")

# For each kind: what was due, why, and the topic of its rule.
TRAPS = {
    "read-back": (
        _("The figure was wrong. Say so, and give it again."),
        _("Reading back protects nobody unless the one who gave the figure listens."),
        "private-numbers",
    ),
    "same-number": (
        _("That was the number given last time. Challenge it."),
        _(
            "The same number twice running may be an old one, given without looking at the sheet or the section."
        ),
        "private-numbers",
    ),
    "offer": (
        _("The section was not free. Refuse line clear."),
        _("Silence can be taken for consent."),
        "giving",
    ),
}


class Numbers:
    """Notices a private number that is given twice running, for different line clears."""

    def __init__(self) -> None:
        self.last: dict[str, Deed] = {}

    def is_repeated(self, deed: Deed, gives: Sequence[str]) -> bool:
        if deed.refused or deed.verb != "say" or deed.what not in gives or not deed.step:
            return False
        before, number = self.last.get(deed.end), deed.event.data["args"].get("pn")
        if (
            number
            and before
            and before.step is not deed.step
            and before.event.data["args"].get("pn") == number
        ):
            return True
        self.last[deed.end] = deed
        return False


def _caught(trap: Deed, later: Iterator[Deed]) -> bool | None:
    """None if the listener never went on, so that there is nothing to judge."""
    listener = ":".join(reversed(trap.end.split(":")))
    said_again = (
        trap.step.prompt.act if trap.step and trap.step.prompt and trap.what.startswith("repeat") else ""
    )
    for deed in later:
        if deed.end == listener and deed.seat:
            if deed.act in (*OBJECTIONS, said_again):
                return True
            if deed.verb in ACTING_ON_IT:
                return False
    return None


def findings(progress: Progress, deeds: Sequence[Deed]) -> Iterator[Finding]:
    """A wrong read-back counts only when the robot planted it: nobody answers for a trainee partner's slip."""
    conduct, numbers = progress.plan.conduct, Numbers()
    for place, deed in enumerate(deeds):
        planted = deed.verb == "say" and not deed.refused and "planted" in deed.event.data["args"]
        if numbers.is_repeated(deed, conduct.gives):
            kind = "same-number"
        elif planted:
            kind = "offer" if deed.what in conduct.asks else "read-back"
        else:
            continue
        if _caught(deed, islice(deeds, place + 1, None)) is False:
            due, why, topic = TRAPS[kind]
            happened = text(
                _("You let this pass from the other end. %(did)s"), did=narration.deed(deed.event)
            )
            seat, rule = deed.end.partition(":")[2], conduct.rules[topic]
            yield Finding(
                seat,
                "procedure",
                "missed",
                "major",
                rule,
                deed.time,
                deed.index,
                happened,
                Text(due),
                Text(why),
            )
