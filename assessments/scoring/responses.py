"""Once the run is over: a proper response to the other end's slip is no step, and no slip either.

As it was done, it may have been taken for a wrong or early try at some step that looks like it.
"""

from itertools import groupby, islice, takewhile

from .deeds import Deed
from .history import History
from .ledger import Ledger, Slip
from .steps import Step

UPON_WORDS = ("say", "tell", "form", "lock-key")
DOUBTS = ("say wrong", "say challenge")
FREED = ("handle", "press")
# What holds a train back, and what lets it go again.
HOLDING = {
    "signal lss on": "signal lss off",
    "signal section on": "signal section off",
    "token take": "token give",
    "lock-key shunt take": "lock-key shunt give",
}


def _is_query(history: History, deed: Deed) -> bool:
    """Signal given in error, rung at a signal that was, however often that has been repeated."""
    if deed.what != history.ledger.plan.conduct.codes.error or deed.held:
        return False
    heard = (each for each in history.heard_before(deed) if each.verb == "bell")
    _code, last = next(groupby(heard, key=lambda each: each.what), ("", ()))
    for each in last:
        if history.is_irregular(each):
            return True
        if each.step:
            break
    return False


def _is_wanted(ledger: Ledger, step: Step, deed: Deed) -> bool:
    """Whether a signal's answer, or something that its held beat frees, had still to come."""
    steps = step.working.steps.values()
    wanted = [each for each in steps if deed.held and each.causes & step.bit and each.verb in FREED]
    wanted += [step.reply] if step.reply else []
    return any(
        each not in ledger.deeds or not ledger.deeds[step].order < ledger.deeds[each].order < deed.order
        for each in wanted
    )


def _is_sent_again(history: History, deed: Deed) -> bool:
    """The seat's last signal over again, when the other end has made a slip or has yet to respond."""
    ledger, slipped = history.ledger, False
    for each in (each for each in history.before(deed) if each.verb == "bell"):
        if each.end != deed.end:
            slipped |= history.is_irregular(each)
        elif (each.what, each.held) != (deed.what, deed.held):
            if each.act != "bell 1" and not _is_query(history, each):
                return False
        elif (step := each.step) and ledger.deeds.get(step) is each and not history.is_irregular(each):
            slipped |= any(map(history.is_irregular, history.tries.get(step.reply, ()) if step.reply else ()))
            return not step.is_attention and (slipped or _is_wanted(ledger, step, deed))
    return False


def _was_due_already(history: History, deed: Deed) -> bool:
    """The first of several sendings of a signal that was due, mistaken for a reply to the other end's slip."""
    ledger = history.ledger
    own = (each for each in history.after(deed) if (each.end, each.verb) == (deed.end, "bell"))
    same = takewhile(lambda each: (each.act, each.held) == (deed.act, deed.held), own)
    step = next((each.step for each in same if each.step), None)
    if deed.step or not step or step.is_attention or not ledger.is_right(step):
        return False
    before = ledger.plan.among(step.earlier & step.working.mask & ledger.plan.compulsory)
    heard = next((each for each in history.heard_before(deed) if each.act != "bell 1"), None)
    is_due = all(each in ledger.deeds and ledger.deeds[each].order < deed.order for each in before)
    return is_due and heard is not None and history.is_irregular(heard)


def _is_no_answer(history: History, deed: Deed) -> bool:
    """A signal rung out of turn need not be acknowledged, so a signal of one's own is no wrong answer to it."""
    step = deed.step
    if not step or not step.prompt or step.rings(deed.what):
        return False
    own = (each for each in step.working.steps.values() if each.end == deed.end and not each.prompt)
    if deed.act != "bell 1" and not any((each.act, each.hold) == (deed.act, deed.held) for each in own):
        return False
    asked = [each for each in history.tries.get(step.prompt, ()) if each.order < deed.order]
    return bool(asked) and history.is_irregular(asked[-1])


def _is_holding_back(history: History, deed: Deed) -> bool:
    """A train held at a stray signal or a warning that had no cause, or let go again afterwards."""
    meanings = history.ledger.plan.conduct.meanings
    if deed.act in HOLDING.values():
        undone = (each for each in history.before(deed) if each.end == deed.end)
        last = next((each for each in undone if deed.act in (each.act, HOLDING.get(each.act))), None)
        return last is not None and last.act in HOLDING and _is_holding_back(history, last)
    heard = next(history.heard_before(deed), None) if deed.act in HOLDING else None
    warnings = (*meanings.get("obstruct", ()), *meanings.get("warn", ()))
    return (
        heard is not None and (heard.verb == "bell" or heard.act in warnings) and history.is_irregular(heard)
    )


def _takes_at_its_word(history: History, deed: Deed) -> bool:
    """What a table has the seat say or do upon those words, which the other end had no cause to speak."""
    plan = history.ledger.plan
    if deed.step or deed.verb not in UPON_WORDS or deed.act in plan.conduct.serious:
        return False
    heard = next(history.heard_before(deed), None)
    if heard is None or heard.verb != "say" or heard.step or not history.is_irregular(heard):
        return False
    steps = (step for step in plan.at[deed.end, deed.verb] if step.act == deed.act)
    cues = (step.causes if deed.verb == "say" else step.earlier & step.working.mask for step in steps)
    return any((each.end, each.act) == (heard.end, heard.act) for mask in cues for each in plan.among(mask))


def _is_said_again(history: History, deed: Deed) -> bool:
    """The very same words again, once the other end has cast doubt on them or needlessly asked again."""
    heard = next((each for each in history.before(deed) if each.verb == "say"), None)
    if deed.step or deed.verb != "say" or not heard or heard.end == deed.end or heard.step:
        return False
    own = (each for each in history.before(deed) if (each.end, each.verb) == (deed.end, "say") and each.step)
    if heard.act not in DOUBTS:
        asked_again = history.is_irregular(heard)
        own = (e for e in own if asked_again and e.step and e.step.prompt and e.step.prompt.act == heard.act)
    said = next(own, None)
    return said is not None and (said.act, said.event.data["args"]) == (deed.act, deed.event.data["args"])


def _had_waited(ledger: Ledger, slip: Slip) -> bool:
    """Whether it was too soon only for words of the other end's that were long overdue."""
    if slip.kind != "early" or slip.also_wrong or not slip.step:
        return False
    plan, deed = ledger.plan, slip.deed
    jumped = [
        each
        for each in plan.among(slip.step.earlier & plan.compulsory)
        if each not in ledger.deeds or ledger.deeds[each].order > deed.order
    ]
    # Its own answers to those words could not have come first.
    awaited = plan.mask(each for each in jumped if each.prompt not in jumped and plan.shows(each, deed.seat))
    return bool(awaited) and ledger.was_overdue(awaited, deed)


def _follows_an_answer(history: History, deed: Deed) -> bool:
    """A call is no hasty repeat if the beat before it was owed to a stray beat of the other end's."""
    beats = list(islice((each for each in history.before(deed) if each.act == "bell 1"), 2))
    if deed.act != "bell 1" or sorted(each.end == deed.end for each in beats) != [False, True]:
        return False
    return any(each.end != deed.end and history.is_irregular(each) for each in beats)


def _is_response(history: History, deed: Deed) -> bool:
    if deed.verb == "bell":
        return any(
            each(history, deed)
            for each in (_is_query, History.is_echo, _is_sent_again, _was_due_already, _is_no_answer)
        )
    return any(each(history, deed) for each in (_is_holding_back, _takes_at_its_word, _is_said_again))


def _is_mistaken_for(history: History, step: Step, deed: Deed) -> bool:
    """Whether it was not that step's signal at all, or the step never fell due."""
    ledger = history.ledger
    if step in ledger.early and _is_sent_again(history, deed):
        return True
    if step in ledger.wrong:
        return not step.prompt or not step.rings(deed.what) or history.is_echo(deed)
    undone = (each for each in step.needs if not each.seat and each not in ledger.deeds)
    return bool(ledger.early.get(step, 0) & (~ledger.done | ledger.plan.milestones)) or any(undone)


def _unasked_answers(history: History) -> list[Slip]:
    """An answer that came before its question is a slip, though a try at the question has since displaced it."""
    ledger, known = history.ledger, {slip.deed for slip in history.ledger.slips}
    return [
        Slip("early", deed, step)
        for step, deed in ledger.first_replies.items()
        if step.prompt
        and step.verb == "bell"
        and step.is_anchor
        and deed not in known
        and ledger.deeds.get(step) is not deed
        if not history.was_tried(step.prompt, deed) and not history.is_echo(deed)
    ]


def _is_excused(history: History, slip: Slip, responses: set[Deed]) -> bool:
    if slip.kind in ("forbidden", "echoed"):
        return False
    if slip.kind == "hasty":
        return _follows_an_answer(history, slip.deed)
    return slip.deed in responses or _had_waited(history.ledger, slip)


def set_aside(history: History) -> tuple[set[Deed], set[Deed]]:
    """Take each such deed out of the ledger. Returns those that are no step, and those that may yet be another."""
    ledger = history.ledger
    responses = {deed for deed in history if _is_response(history, deed)}
    freed = {deed for deed in responses if deed.verb == "bell" and _is_no_answer(history, deed)}
    ledger.slips += _unasked_answers(history)
    ledger.slips[:] = [slip for slip in ledger.slips if not _is_excused(history, slip, responses)]
    # Where the step was the signal after all, only done out of turn, it stands.
    mistaken = {
        step: deed
        for step, deed in ledger.deeds.items()
        if deed in responses and deed.verb == "bell" and _is_mistaken_for(history, step, deed)
    }
    if mistaken:
        ledger.forget(*mistaken)
    # A code that was rung back, and taken for nothing, may be the answer to it.
    freed |= {
        deed for deed in responses if not deed.step and history.is_echo(deed) and not _is_query(history, deed)
    }
    for deed in (*mistaken.values(), *freed):
        deed.step = None
    return responses - freed, freed
