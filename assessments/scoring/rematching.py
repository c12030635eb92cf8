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


def _taken_for_wrong_tries(step: Step, history: History) -> list[Deed]:
    """Deeds that seemed wrong tries at a later step, only because the other end had jumped this one."""
    ledger = history.ledger
    tries = (slip for slip in ledger.slips if slip.kind == "corrected" and slip.step)
    own = [each for each in ledger.plan.among(step.later & step.working.mask) if each.end == step.end]
    later = [slip.deed for slip in tries if slip.step in own and not slip.deed.refused]
    jumped = (each for each in ledger.plan.among(step.later & step.working.mask) if each.end != step.end)
    slips = (deed for each in jumped for deed in history.tries.get(each, ()) if history.is_irregular(deed))
    first = min((deed.order for deed in slips), default=None)
    return [deed for deed in later if first and deed.order > first and deed.verb == step.verb]


def rematch(ledger: Ledger, unplaced: Iterable[Deed]) -> None:
    plan, unplaced = ledger.plan, list(unplaced)
    history = History(ledger, unplaced)
    responses, freed = set_aside(history)
    spare: dict[tuple[str, str], list[Deed]] = defaultdict(list)
    for deed in sorted({*unplaced, *freed} - responses, key=lambda deed: deed.order):
        spare[deed.end, deed.verb] += [deed] * (deed.step is None)
    taken, misread = set(), set()
    for step in plan.among(plan.compulsory & ~ledger.done & ~plan.milestones & ~plan.given_up):
        # A vital step is worth nothing before its cue, and a detour's steps were not there to be early for.
        if step.is_vital or step.working.detour or step.data.refused or ledger.open_before(step):
            continue
        # A stray call is not the opening of a table that the run never reached.
        if step.rings(plan.conduct.codes.call) and not step.bit & ledger.passed:
            continue
        candidates = spare[step.end, step.verb]
        tries = [each for each in _taken_for_wrong_tries(step, history) if _fits(step, each, ledger)]
        fitting = tries[:1] or [each for each in candidates if _fits(step, each, ledger)]
        if fitting:
            # An answer is the first such deed after its question.
            found = fitting[0 if step.prompt else -1]
            candidates[:] = [each for each in candidates if each is not found]
            ledger.bind(step, found)
            taken.add(found)
            misread.update(tries)
            # Its call went unclaimed when the deed did.
            step.working.advised |= {step.call.id} if step.call else set()
    ledger.slips[:] = [
        slip
        for slip in ledger.slips
        if slip.deed not in misread and (slip.kind != "extra" or slip.deed not in taken)
    ]
