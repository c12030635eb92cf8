"""Changes to a plan that is under way: a table put in, given up, begun again, or carried on past its end."""

from collections.abc import Collection, Iterable, Mapping

from msgspec.structs import replace

from assessments.content.formats.tables import Table, TableStep, step_ids

from ..deeds import Deed
from ..ledger import Ledger
from ..situation import Situation
from ..steps import Step, Working

ENTERS = "movement section"
FREED = ("handle", "press", "token")


def _is_wanted(step: TableStep, table_steps: Iterable[TableStep]) -> bool:
    """Whether a held beat still has a handle or button to free."""
    return any(step.step in step_ids(each.needs) and each.do.startswith(FREED) for each in table_steps)


def fitted(table: Table, situation: Situation, ends: Mapping[str, str], offered: Collection[str]) -> Table:
    """A detour's table as things stand. `ends` has each role's end, and `offered` the desk's phrases and forms."""

    def applies(step: TableStep) -> bool:
        verb, _, what = step.do.partition(" ")
        on_the_desk = verb not in ("say", "tell", "form") or what in offered
        return on_the_desk and (not step.only_if or situation.has(step.only_if, ends))

    steps = list(filter(applies, table.steps))

    def as_needed(step: TableStep) -> TableStep:
        optional = step.optional or not situation.has(step.needed_if, ends)
        do = step.do if _is_wanted(step, steps) else step.do.partition(" hold")[0]
        return replace(step, optional=optional, do=do)

    return replace(table, steps=tuple(as_needed(step) if step.needed_if else step for step in steps))


def is_begun(ledger: Ledger, working: Working) -> bool:
    arrived = working.steps["here"].bit if "here" in working.steps else 0
    return bool(working.mask & ledger.done & ledger.plan.anchors & ~arrived)


def has_gone(ledger: Ledger, working: Working) -> bool:
    return working.step_for(ENTERS) in ledger.deeds


def sends(working: Working) -> bool:
    """Whether it takes a train into the section, or would if it had not been stopped short."""
    return bool(working.train) and (is_stopped_short(working) or bool(working.step_for(ENTERS)))


def is_stopped_short(working: Working) -> bool:
    return working.data.to is not None or working.data.tries is not None


def later(ledger: Ledger, working: Working) -> list[Working]:
    """The drill's own workings that come after it on its section."""
    listed = ledger.plan.on[ledger.plan.section(working)]
    return [each for each in listed if each.index > working.index and not each.detour]


def is_told(ledger: Ledger, working: Working) -> bool:
    """Whether what comes after it has begun, for everyone whom the plan is for."""
    return any(each.mask & ledger.done & ledger.plan.news for each in later(ledger, working))


def in_play(ledger: Ledger, section: str) -> Working | None:
    """The working whose train is on the section's mind: the last begun, unless it is over and another is next."""
    plan = ledger.plan
    listed = [
        each
        for each in plan.on[section]
        if sends(each) and not each.is_cut and each.detour in ("", "following-train")
    ]
    listed = [each for each in listed if not (is_stopped_short(each) and is_told(ledger, each))]
    begun = [each for each in listed if is_begun(ledger, each)]
    if begun and (
        begun[-1].mask & plan.compulsory & ~ledger.done & ~ledger.passed or not has_gone(ledger, begun[-1])
    ):
        return begun[-1]
    to_come = listed[listed.index(begun[-1]) + 1 :] if begun else listed
    return next((each for each in to_come[:1] if ledger.within_reach(each.first_step)), None)


def drop(ledger: Ledger, working: Working, steps: Iterable[Step] | None = None) -> None:
    """Take out steps that are still to come. Those that were left out along the way stay, to be found missed."""
    done = ledger.done & working.mask & ledger.plan.anchors
    for step in working.steps.values() if steps is None else steps:
        if step not in ledger.deeds and not step.later & done:
            working.dropped.add(step.id)


def relax(working: Working) -> None:
    steps = tuple(replace(step, optional=True) for step in working.table.steps)
    working.table = replace(working.table, steps=steps)


def give_up(ledger: Ledger, working: Working) -> None:
    drop(ledger, working)
    working.is_cut, working.held_by = True, None


def put_after(ledger: Ledger, place: Working | None, *added: Working) -> None:
    """After that working and the detours that it has had already."""
    listed = ledger.plan.workings
    at = listed.index(place) + 1 if place else len(listed)
    while at < len(listed) and listed[at].detour:
        at += 1
    listed[at:at] = added


def afresh(working: Working, table: Table, advised: Collection[str], /, **data: object) -> Working:
    """The same train from the top of a table. The acts in `advised`, and calls for them alone, may be left out."""
    kept = replace(working.data, when_here=None, may_wait=False)
    ids = {step.step for step in table.steps if step.do in advised}
    calls = {step.step for step in table.steps if step.calls and ids.issuperset(step_ids(step.calls))}
    answers = {step.step for step in table.steps if calls.intersection(step_ids(step.answers))}
    return Working(0, replace(kept, **data), table, detour=working.detour, advised=ids | calls | answers)


def past(ledger: Ledger, working: Working, kept: Collection[str]) -> set[str]:
    """The steps that will not happen again when it is begun afresh: what staff and trains did, and the acts in `kept`."""
    done = [step for step in working.steps.values() if step in ledger.deeds]
    once = [step for step in done if step.verb in ("cue", "movement") or step.data.do in kept]
    moved = ledger.plan.mask(step for step in once if step.verb == "movement" and step.id != "here")
    return {step.id for step in working.steps.values() if step in once or step.causes & moved}


def swap_if_either(ledger: Ledger, deed: Deed, far: str) -> None:
    """An exchange that either end may begin goes to whichever does."""
    for step in ledger.near(far, deed.verb):
        if (
            step.data.either_end
            and step.act == deed.act
            and step not in ledger.deeds
            and ledger.is_in_turn(step)
        ):
            calls = [step.call, step.call.reply] if step.call else []
            ledger.forget(*filter(None, calls))
            for each in filter(None, [step, step.reply, *calls]):
                each.end = ":".join(reversed(each.end.split(":")))
                each.seat = each.end.partition(":")[0]
            # Only the end that had the cue can be late for it.
            step.data = replace(step.data, within=None, either_end=False)
            ledger.replan()
            return


def rest_of(working: Working, whole: Table) -> tuple[TableStep, ...]:
    """The steps that a table stopped short by its drill would have gone on to."""
    if working.table.id != whole.id or working.data.to is None or working.carried_on or working.is_cut:
        return ()
    ids = [step.step for step in whole.steps]
    last = working.table.steps[-1].step
    return whole.steps[ids.index(last) + 1 :] if last in ids else ()


def carry_on(working: Working, rest: list[TableStep], whole: Table) -> None:
    # A beat that was held before the table stopped has been let go already.
    rest = [replace(step, optional=True) if step.do == "release" else step for step in rest]
    register = () if working.data.register is False else whole.register
    working.table = replace(working.table, steps=(*working.table.steps, *rest), register=register)
    working.carried_on = {step.step for step in rest}
    vars(working).pop("registered", None)
