"""Where the main table resumes once a detour has stopped its train."""

from ..deeds import Deed
from ..situation import Situation
from ..steps import Working
from . import replanning as plans
from .opened import Opened
from .opening import take_in_preparations
from .section import Section


def must_cancel(
    section: Section, main: Working, cause: Opened, deed: Deed, situation: Situation
) -> Opened | None:
    """The instrument is set for a train that may not now go."""
    if section.is_cancelling():
        return None
    detour = section.cancelling
    working = section.working(detour, detour.table, main.sender, situation, main)
    # Whatever the warning's own table has the sender put back is not asked for twice.
    asked = {
        (step.end, step.act) for step in cause.working.steps.values() if step.verb not in ("bell", "say")
    }
    steps = (step for step in working.table.steps if step.do)
    working.dropped = {step.step for step in steps if (working.end(step.seat), step.do) in asked}
    working.follows = [cause.working]
    listed = section.plan.workings
    listed.insert(listed.index(cause.working) + 1, working)
    main.held_by = working
    section.ledger.replan()
    take_in_preparations(section, working, main)
    return Opened(detour, deed, working, main)


def _to_be_over(section: Section, main: Working) -> list[Working]:
    listed, ledger = section.plan.workings, section.ledger
    to_do, place = section.plan.required & ~ledger.done & ~ledger.passed, listed.index(main)
    return [
        each
        for at, each in enumerate(listed)
        if each.detour not in ("", main.detour)
        and section.plan.section(each) == section.id
        and (at > place or each.mask & to_do)
    ]


def resume(section: Section, main: Working, cancelled: bool) -> None:
    """Line clear is taken afresh, once every detour since the main table stopped is over."""
    ledger, conduct, listed = section.ledger, section.conduct, section.plan.workings
    detours, retaken = _to_be_over(section, main), cancelled and section.is_preluded(main)
    main.held_by = None
    if not (retaken or plans.is_begun(ledger, main)):
        ledger.forget(*(step for step in main.steps.values() if step.is_attention))
        # It goes behind them in the list, since a working follows only those before it.
        listed.insert(max(map(listed.index, [main, *detours])) + 1, main)
        listed.remove(main)
        main.follows += detours
        return
    told = [step.act for step in main.steps.values() if step.verb == "tell" and step in ledger.deeds]
    advised = [*conduct.not_repeated, *told, *conduct.asking * (not cancelled)]
    again = [plans.afresh(main, main.table, advised)]
    # Only a cancellation puts the instrument back, so otherwise what was taken from it is still out.
    again[0].dropped = plans.past(ledger, main, () if cancelled else conduct.not_redone)
    if retaken and "take-line-clear" in section.tables:
        again.insert(0, plans.afresh(main, section.tables["take-line-clear"], advised, name=""))
    elif retaken:
        again = [plans.afresh(main, section.tables["send"], advised)]
    again[0].follows = detours
    plans.give_up(ledger, main)
    plans.put_after(ledger, main, *again)
