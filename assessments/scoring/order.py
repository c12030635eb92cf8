"""Who is to blame when steps were done out of order: the fewest steps that explain every inversion."""

from collections import defaultdict
from itertools import takewhile

from blockworks.railway.notices import ON_THE_WIRE

from .history import History
from .ledger import Ledger
from .steps import Step, Working

Pair = tuple[Step, Step]
Moment = tuple[float, int]


def _in_sight(step: Step) -> set[Step]:
    """The steps that it follows directly, looking through calls for attention and keys."""
    near = set(step.after)
    for each in step.after:
        if not each.is_anchor:
            near |= _in_sight(each)
    return near


def _was_spare(step: Step, history: History) -> bool:
    """A call, or the answer to one, that opened nothing before the next call. It may come at any time."""
    deeds = history.ledger.deeds
    call = step.prompt if step.prompt and step.prompt.purposes else step
    if not call.purposes or call not in deeds or step not in deeds:
        return False
    opened = min(
        (deeds[each] for each in call.purposes if each in deeds), key=lambda d: d.order, default=None
    )
    if opened is None or history.is_echo(opened):
        return True
    since = takewhile(lambda each: each.order > deeds[call].order, history.before(opened))
    # A signal that came too soon may have claimed it, and then had to be sent again.
    return any(
        (each.end, each.act) == (call.end, call.act) or (each.step in call.purposes and each is not opened)
        for each in since
    )


def _inversions(history: History, patience: float) -> set[Pair]:
    """Pairs of a step and one that should have come before it, but came after."""
    ledger = history.ledger
    deeds = {**ledger.deeds, **ledger.thwarted}
    pairs = set()
    by_time = sorted((s for s in deeds if s.verb != "key"), key=lambda s: deeds[s].order)
    to_come = ledger.plan.mask(by_time)
    for step in by_time:
        to_come ^= step.bit
        if not step.seat or _was_spare(step, history):
            continue
        if step.verb == "release":
            deed = deeds[step]
            held = deeds.get(step.needs[0]) if step.needs else None
            waited = (
                held is None or deed.ended - held.ended >= patience or step.needs[0] in ledger.interrupted
            )
            heard = next(history.heard_before(deed), None)
            waited = waited or bool(held and heard and heard.verb == "say" and heard.order > held.order)
            # Where the manual does not say when to let go, it is too early only if a handle was left locked.
            if not waited and "dropped" not in deed.event.data.get("args", {}):
                pairs |= {
                    (step, each)
                    for each in step.after
                    if each.bit & to_come and (each in ledger.thwarted or not step.optional)
                }
            continue
        # A try that the partner's lock refused shows only when he let go.
        if step not in ledger.thwarted:
            pairs |= {(step, each) for each in ledger.plan.among(step.earlier & to_come)}
        # It was to wait for something that then never happened.
        pairs |= {
            (step, each) for each in step.after if not each.seat and each not in deeds and each.data.awaited
        }
    return pairs


def _leaders(step: Step, ledger: Ledger) -> list[Step]:
    """The steps that it goes along with: those that it needs, and those that it calls attention for."""
    call = step.prompt if step.prompt and step.prompt.purposes else step
    return [*ledger.plan.among(step.causes), *call.purposes]


def _was_kept_waiting(early: Step, late: Step, ledger: Ledger) -> bool:
    """Whether the seat went on only after a long wait for words or beats that were not the other end's consent."""
    plan, deed = ledger.plan, ledger.deeds.get(early) or ledger.thwarted[early]
    theirs = [each for each in (late, *plan.among(late.causes)) if each.seat not in ("", early.seat)]
    awaited = [each for each in theirs if each in ledger.deeds and ledger.deeds[each].order > deed.order]
    return bool(awaited) and ledger.was_overdue(plan.mask(awaited), deed)


def _seemed_over(step: Step, moment: Moment, history: History) -> bool:
    """Whether its station had already had a try at the step, or had gone past it on the wire."""
    plan = history.ledger.plan
    if (first := history.first_try(step)) and first.order < moment:
        return True
    later = plan.among(step.later & plan.at_end[step.end] & plan.on_the_wire)
    return any((tries := history.tries.get(each)) and tries[0].order < moment for each in later)


def _was_under_way(working: Working, moment: Moment, ledger: Ledger) -> bool:
    heard = ledger.plan.among(working.mask & ledger.done & ledger.plan.on_the_wire)
    return any(ledger.deeds[each].order < moment for each in heard)


def _could_have_known(early: Step, late: Step, history: History) -> bool:
    """Whether the seat that got ahead had any sign that the other step was still to come."""
    ledger = history.ledger
    deeds, plan = ledger.deeds, ledger.plan
    moment = (deeds.get(early) or ledger.thwarted[early]).order
    if late.is_advised or (early in deeds and history.is_echo(deeds[early])):
        return False
    if not late.seat:
        return plan.shows(late, early.seat)
    if (
        early.act == "say station"
        and late.is_attention
        and early in deeds
        and history.was_rung_for(deeds[early])
    ):
        return False
    if late.hold and late in early.needs and early.verb in ("handle", "token") and early in deeds:
        # The instrument gave way, so a beat was being held, whatever step that was taken for.
        return False
    if (
        late.act == "bell 1"
        and not late.hold
        and early in deeds
        and early.is_anchor
        and history.had_attention(deeds[early])
    ):
        return False
    if _was_kept_waiting(early, late, ledger) or (
        late in ledger.first_replies and ledger.first_replies[late].order < moment
    ):
        return False
    if late.seat != early.seat:
        under_way = late.working is early.working or _was_under_way(late.working, moment, ledger)
        in_sight = late.verb in ON_THE_WIRE and late in _in_sight(early)
        return in_sight and under_way and not _seemed_over(late, moment, history)
    # What the other end had yet to call for could not have come first, if that was in a table of its own, or it
    # had released a token instead, or had itself gone past its call. Nobody can foresee an emergency either.
    released = early.act == "token withdraw" and early in deeds
    unheralded = late.working is not early.working and not _was_under_way(late.working, moment, ledger)
    to_come = (
        each
        for each in plan.among(late.causes)
        if each.seat not in ("", late.seat) and not (each in deeds and deeds[each].order < moment)
    )
    return not any(
        unheralded
        or each.is_vital
        or _seemed_over(each, moment, history)
        or (each is late.prompt and late.working is not early.working)
        or (each in late.needs and (released or each.working is not late.working))
        for each in to_come
    )


def _once_for_each_cue(pairs: set[Pair]) -> set[Pair]:
    """Going on before a cue is one mistake, however far the seat then goes."""
    first: dict[tuple[str, Step], Step] = {}
    for early, late in sorted(pairs, key=lambda pair: (not pair[0].is_anchor, pair[0].index)):
        if late.verb == "cue":
            first.setdefault((early.seat, late), early)
    return {(early, late) for early, late in pairs if first.get((early.seat, late), early) is early}


def _own_doing(pairs: set[Pair], history: History, overdue: set[Step | None]) -> set[Pair]:
    """Leave out inversions that the seat could not have avoided, or that merely follow from another."""
    ledger = history.ledger
    avoidable = _once_for_each_cue({pair for pair in pairs if _could_have_known(*pair, history)})
    return {
        (early, late)
        for early, late in avoidable
        # What overtook a step that was overdue anyway is not to blame.
        if late not in overdue
        and not any((each, late) in pairs for each in _leaders(early, ledger))
        and not any(
            each.seat and ((early, each) in avoidable or each in overdue) for each in _leaders(late, ledger)
        )
    }


def _had_its_cue(late: Step, early: Step, ledger: Ledger) -> bool:
    """A step is not late for what was done before the other end had called for it."""
    moment = (ledger.deeds.get(early) or ledger.thwarted[early]).order
    cues = (each for each in late.needs if each.seat not in ("", late.seat) and each in ledger.deeds)
    return all(ledger.deeds[each].order < moment for each in cues)


def misplaced(history: History, patience: float, overdue: set[Step | None]) -> list[tuple[str, Step, Step]]:
    """Each is ("out-of-order", a step, what it came before) or ("late", a step, what it came after)."""
    pairs = _own_doing(_inversions(history, patience), history, overdue)
    blamed = []
    while pairs:
        # The lettered parts of one step, done early together, are one mistake.
        hurried: dict[tuple[int, str, str], list[Pair]] = defaultdict(list)
        delayed: dict[Step, list[Pair]] = defaultdict(list)
        for early, late in sorted(pairs, key=lambda pair: (pair[0].index, pair[1].index)):
            hurried[early.working.index, early.seat, early.number].append((early, late))
            if late.seat and _had_its_cue(late, early, history.ledger):
                delayed[late].append((early, late))
        most_hurried = max(hurried.values(), key=lambda group: len({late for _, late in group}))
        most_delayed = max(delayed.values(), key=lambda g: len({e.number for e, _ in g}), default=[])
        if len({e.number for e, _ in most_delayed}) > len({late for _, late in most_hurried}):
            blamed.append(("late", most_delayed[-1][1], most_delayed[-1][0]))
            pairs -= set(most_delayed)
        else:
            blamed.append(("out-of-order", *min(most_hurried, key=lambda pair: pair[1].severity != "major")))
            pairs -= set(most_hurried)
    return blamed
