"""A signal that stands OFF towards a danger goes back before anything is written."""

from collections.abc import Iterator, Sequence

from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .diagnosis import did, why
from .findings import Finding
from .progress import Progress
from .steps import Step

PUTTING_BACK = ("signal lss on", "signal section on")
# Seconds for which an entry that was being typed as the warning came may still be finished. The figure is our own.
TO_LOOK_UP = 3


def _warning(progress: Progress, step: Step) -> Deed | None:
    """The danger signal or news that the step answers, if it answers one."""
    ledger, meanings = progress.ledger, progress.plan.conduct.meanings
    dangers = (*meanings.get("obstruct", ()), *meanings.get("warn", ()))
    before = (each for each in step.working.steps.values() if each in ledger.deeds and each.act in dangers)
    heard = [
        ledger.deeds[each] for each in before if each.end in (step.end, ":".join(step.end.split(":")[::-1]))
    ]
    return min(heard, key=lambda deed: deed.order, default=None)


def findings(progress: Progress, deeds: Sequence[Deed]) -> Iterator[Finding]:
    for step, deed in progress.ledger.deeds.items():
        if step.act not in PUTTING_BACK or (warning := _warning(progress, step)) is None:
            continue
        meanwhile = _between(deeds, warning, deed)
        if any(each.seat == step.seat and each.verb == "write" for each in meanwhile):
            happened = text(
                _("%(did)s You wrote in your register first, with the signal still OFF."), did=did(deed)
            )
            due = Text(_("Make safe before you write anything."))
            yield Finding(
                step.seat,
                "procedure",
                "late",
                "major",
                step.rule,
                deed.time,
                deed.index,
                happened,
                due,
                why(step),
                step,
            )


def _between(deeds: Sequence[Deed], first: Deed, last: Deed) -> Iterator[Deed]:
    return (each for each in deeds if first.event.time + TO_LOOK_UP < each.time and each.index < last.index)
