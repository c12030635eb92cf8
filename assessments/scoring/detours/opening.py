"""Which detour a deed opens, whether there was cause for it, and putting its tables into the plan."""

from msgspec.structs import replace

from assessments.content.formats.conduct import Detour, Effect
from assessments.content.formats.snapshot import CastWorking

from ..deeds import Deed
from ..steps import Working
from . import replanning as plans
from .opened import Opened
from .section import Section, far


def called_for(section: Section, deed: Deed, code: str) -> Detour | None:
    """`code` is the Is line clear of a train that may follow the drill's own."""
    spellings = {deed.act, *[f"{deed.act} hold"] * deed.held, *["bell @class"] * (deed.act == f"bell {code}")}
    ends = {"own": deed.end, "far": far(deed.end)}
    for detour in section.detours:
        if not spellings.isdisjoint(detour.opened_by) and all(
            deed.situation.has(c, ends) for c in detour.when
        ):
            return detour
    return None


def is_planned(section: Section, detour: Detour, deed: Deed) -> bool:
    ledger = section.ledger
    steps = [s for s in ledger.near(deed.end, deed.verb) if s.rings(deed.what) and not ledger.is_right(s)]
    if detour.effect in (Effect.SUSPEND, Effect.RESUME):
        return bool(steps)
    return any(ledger.is_in_turn(step) for step in steps)


def may_be_miscount(section: Section, detour: Detour, deed: Deed) -> bool:
    """A detour's signal is taken for a miscount only if it is prolonged, or a beat away from a code that is due."""
    if deed.verb != "bell" or deed.act not in detour.opened_by or detour.effect is Effect.FOLLOW:
        return False
    ledger = section.ledger
    steps = (
        s
        for s in ledger.near(deed.end, "bell")
        if not (ledger.is_right(s) or s.optional or ledger.distance(s))
    )
    return (deed.held and deed.what.isdigit()) or any(_is_near(deed.what, step.what) for step in steps)


def _is_near(code: str, other: str) -> bool:
    first = other.partition("-")[0]
    return code.isdigit() and first.isdigit() and abs(int(first) - int(code)) <= (first == other)


def _stopped_by(section: Section, detour: Detour, deed: Deed, main: Working | None) -> Working | None:
    """The main working, if this detour stops its train."""
    if detour.effect is Effect.DESCRIBE:
        offered = (
            main
            and main.sender == deed.end
            and any(step in section.ledger.deeds for step in section.asking(main))
        )
        return main if offered else None
    if main is None or plans.has_gone(section.ledger, main):
        return None
    if deed.situation.has("occupied") and not plans.is_begun(section.ledger, main):
        return None
    senders = {Effect.REFUSE: [far(deed.end)], Effect.OBSTRUCT: [deed.end, far(deed.end)]}
    return main if main.sender in senders.get(detour.effect, [deed.end]) else None


def _has_cause(section: Section, detour: Detour, deed: Deed, main: Working | None) -> bool:
    # Ringing a refusal that one has just spoken is the same mistake, if it is one.
    if detour.lifted_by and deed.situation.has(f"{far(deed.end)} refused"):
        return True
    misdescribed = main is not None and any(step in section.ledger.wrong for step in section.asking(main))
    # A train that the day's work does not have may be refused.
    if detour.effect is Effect.REFUSE and main is None:
        return True
    excuses = detour.effect in (Effect.REFUSE, Effect.DESCRIBE, Effect.CANCEL)
    return deed.situation.has(detour.forced_by) or (misdescribed and excuses)


def _cannot_open(section: Section, detour: Detour, deed: Deed, main: Working | None) -> bool:
    if detour.effect not in (Effect.CANCEL, Effect.DESCRIBE):
        return False
    # Between a failure and its suspension, nothing is cancelled on the instrument.
    untold = deed.situation.has("failed") and not deed.situation.has("suspended")
    return main is None or untold or section.is_cancelling()


def take_in_preparations(section: Section, cancel: Working, main: Working) -> None:
    """What the sender put back just before he said that he was cancelling was part of it, and no slip."""
    ledger, whole = section.ledger, section.tables[section.cancelling.table]
    acts = {step.do for step in whole.steps if step.do and not step.do.startswith(("bell", "say"))}
    keys = (s.act for s in main.steps.values() if s.verb == "lock-key" and s.what.endswith((" in", " free")))
    acts.update(keys)
    jumped = [
        s for s in main.steps.values() if s.act in acts and ledger.early.get(s, 0) & section.plan.milestones
    ]
    jumped += [
        s
        for s in main.steps.values()
        if s.act in acts and s in ledger.deeds and s.earlier & section.plan.mask(jumped) and s not in jumped
    ]
    deeds = [ledger.deeds[step] for step in jumped]
    ledger.forget(*jumped)
    since = max(
        (ledger.deeds[s].index for s in main.steps.values() if s in ledger.deeds and s.is_anchor), default=-1
    )
    for slip in list(ledger.slips):
        if slip.kind in ("undone", "extra") and slip.deed.act in acts and slip.deed.index > since:
            ledger.slips.remove(slip)
            deeds.append(slip.deed)
    for deed in deeds:
        if (step := cancel.step_for(deed.act)) and step.end == deed.end and step not in ledger.deeds:
            ledger.bind(step, deed)


def begin(section: Section, detour: Detour, deed: Deed) -> Opened | None:
    ledger, in_play = section.ledger, plans.in_play(section.ledger, section.id)
    main = _stopped_by(section, detour, deed, in_play)
    if _cannot_open(section, detour, deed, main):
        return None
    opened = Opened(
        detour, deed, section.working(detour, detour.table, deed.end, deed.situation, in_play), main
    )
    opened.is_needless = bool(detour.needless) and not _has_cause(section, detour, deed, main)
    if main and detour.effect is Effect.REFUSE:
        replies = (
            s for s in main.steps.values() if s.end == deed.end and s.is_anchor and s not in ledger.deeds
        )
        opened.instead_of = next((step for step in replies if step.prompt in ledger.deeds), None)
    if detour.lifted_by:
        opened.lifting = section.working(detour, detour.lifted_by, deed.end, deed.situation, in_play)
        opened.lifting.advised = {step.step for step in opened.lifting.table.steps}
        opened.lifting.follows = [opened.working]
        # A refusal in words alone may be lifted by bell, and need not be.
        if deed.verb != "bell":
            plans.relax(opened.lifting)
    if deed.situation.has(f"{far(deed.end)} refused"):
        # The refusal has its entry already.
        opened.working.table = replace(opened.working.table, register=())
    plans.put_after(ledger, in_play or section.last_begun(), *filter(None, (opened.working, opened.lifting)))
    if main and detour.effect is not Effect.DESCRIBE:
        main.held_by = opened.working
    ledger.replan()
    if main and detour.effect is Effect.CANCEL:
        take_in_preparations(section, opened.working, main)
    return opened


def follow_with_train(section: Section, detour: Detour, deed: Deed, data: CastWorking) -> None:
    """A train that the drill does not ask for may be sent once the section is free."""
    ledger = section.ledger
    gone = [each for each in section.workings if plans.has_gone(ledger, each)]
    all_done = not ledger.window.mask(deed.end) & section.plan.compulsory & ~ledger.done & ~ledger.passed
    if (
        not (gone or all_done)
        or plans.in_play(ledger, section.id)
        or any(each.train == data.train for each in gone)
    ):
        return
    suspended = section.tables.get("send-suspended") or (gone[-1].table if gone else section.tables["send"])
    table = suspended if deed.situation.has("suspended") else section.tables["send"]
    working = Working(0, replace(data, table=table.id), table, detour=detour.id)
    if working.sender == deed.end:
        plans.put_after(ledger, section.last_begun(), working)
        ledger.replan()
