"""Once the run is over: a deed that fitted no step when it was done may be a step that was never done otherwise.

That is one mistake of order, and not an uncalled-for act and an omission.
"""

from collections import defaultdict
from collections.abc import Iterable

from .deeds import Deed
from .history import History
from .ledger import Ledger
from .responses import set_aside
from .steps import Step


def _fits(step: Step, deed: Deed, ledger: Ledger) -> bool:
    if step.prompt and (step.prompt not in ledger.deeds or deed.order < ledger.deeds[step.prompt].order):
        return False
    return step.rings(deed.what) and (deed.held or not step.hold) and not deed.slips


def rematch(ledger: Ledger, unplaced: Iterable[Deed]) -> None:
    plan, unplaced = ledger.plan, list(unplaced)
    history = History(ledger, unplaced)
    responses = set_aside(history)
    # A single beat that was no answer may have been a step of its own.
    beats = {deed for deed in responses if deed.act == "bell 1"}
    unplaced = sorted({*unplaced} - responses | beats, key=lambda deed: deed.order)
    spare: dict[tuple[str, str], list[Deed]] = defaultdict(list)
    for deed in unplaced:
        spare[deed.end, deed.verb] += [deed] * (deed.step is None)
    taken = set()
    for step in plan.among(plan.compulsory & ~ledger.done & ~plan.milestones & ~plan.given_up):
        # A vital step is worth nothing before its cue, and a detour's steps were not there to be early for.
        if step.is_vital or step.working.detour or step.data.refused or ledger.open_before(step):
            continue
        # A stray call is not the opening of a table that the run never reached.
        if step.rings(plan.conduct.codes.call) and not step.bit & ledger.passed:
            continue
        candidates = spare[step.end, step.verb]
        if found := next((each for each in reversed(candidates) if _fits(step, each, ledger)), None):
            candidates.remove(found)
            ledger.bind(step, found)
            taken.add(found)
            # Its call went unclaimed when the deed did.
            step.working.advised |= {step.call.id} if step.call else set()
    ledger.slips[:] = [slip for slip in ledger.slips if slip.kind != "extra" or slip.deed not in taken]
