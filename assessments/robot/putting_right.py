"""What the desk itself shows must be done first, when a slip has left a token, key, form or lever out of place."""

from collections import deque
from dataclasses import replace

from assessments.scoring.detours.replanning import in_play
from assessments.scoring.steps import Step
from blockworks.railway import lock_keys
from blockworks.railway.signals import lever_of
from blockworks.railway.view_types import EndView, View
from blockworks.railway.words import _, text, tidy

from .intent import Intent, act_at, act_of
from .mind import Mind
from .post import Post

NEEDS_TOKEN = ("give", "insert", "check", "keep")
PUT_BACK = _("Put the signal back to ON. No train is to pass it now.")
NO_FORM = _("You have no form in hand for the train. Write it out again.")
KEY_MOVES = {
    "out": _("The key is still in the instrument. Take it out first."),
    "in": _("The key is out of its lock. Put it back into the instrument first."),
    "use": _("The signal is locked until its key is in use outside. Use the key first."),
    "free": _("The key is still in use outside. Withdraw it first."),
    "take": _("The key has been handed over. Take it back first."),
}


def _first_move(place: str, goals: tuple[str, ...]) -> str | None:
    """The first of the fewest moves that bring a key to one of those places."""
    ways, reached = deque([(place, "")]), {place}
    while ways:
        place, first = ways.popleft()
        if place in goals:
            return first or None
        for move in KEY_MOVES:
            origins, to = lock_keys.MOVES[move]
            if place in origins and to not in reached:
                reached.add(to)
                ways.append((to, first or move))
    return None


def _key_first(intent: Intent, shown: EndView) -> tuple[str, str] | None:
    """The lock and move of a key that is in the act's way."""
    verb, words, locks = intent.act.verb, intent.act.what.split(), shown["locks"]
    wanted: dict[str, tuple[str, ...]] = {}
    if verb == "lock-key":
        wanted = {words[0]: lock_keys.MOVES[words[1]][0]}
    elif verb == "signal" and words[1] == "off":
        guards = (lock for lock, key in shown["fittings"].items() if lock_keys.GUARDS.get(key) == words[0])
        wanted = dict.fromkeys(guards, ("use",))
    elif verb == "handle":
        wanted = dict.fromkeys(locks, ("in",))
    moves = ((lock, _first_move(locks[lock], goals)) for lock, goals in wanted.items() if lock in locks)
    return next(((lock, move) for lock, move in moves if move), None)


def _can_take_token(end: str, seen: View) -> bool:
    standing = ("waiting", "leaving", "arrived")
    with_train = any(t["end"] == end and t["has_token"] and t["phase"] in standing for t in seen["trains"])
    return seen["ends"][end]["kept"] or with_train


def _form_for(step: Step) -> Step | None:
    written = (each for each in step.working.steps.values() if each.verb == "form" and each.bit & step.causes)
    return max(written, key=lambda each: each.index, default=None)


def prepared(intent: Intent, seen: View) -> Intent:
    """The intent itself, or the act that must come before it."""
    act, step, shown = intent.act, intent.step, seen["ends"][intent.act.end]
    if step and step.data.refused:
        return intent

    def first(reason: str, verb: str, what: str) -> Intent:
        return prepared(
            replace(intent, act=act_at(act.end, verb, what), step=None, reason=text(reason), is_retry=False),
            seen,
        )

    if act.verb == "token" and act.what in NEEDS_TOKEN:
        in_hand = any(each["token"] for each in seen["ends"].values())
        if not in_hand and _can_take_token(act.end, seen):
            return first(_("The token is not in your hand. Take it first."), "token", "take")
    lacks_paper = act.verb == "paper" and act.what != "cancel" and not shown["paper"]
    if step and lacks_paper and (form := _form_for(step)):
        return replace(intent, act=act_of(form), step=None, reason=text(NO_FORM))
    if in_the_way := _key_first(intent, shown):
        return first(KEY_MOVES[in_the_way[1]], "lock-key", " ".join(in_the_way))
    if act.verb == "lock-key" and act.what.endswith(" free"):
        signal = lock_keys.GUARDS.get(shown["fittings"].get(act.what.split()[0], ""))
        if signal and (shown["lss"] if signal == "lss" else shown["home"])["lever"] == "off":
            return first(PUT_BACK, "signal", f"{signal} on")
    return intent


def stray_signal(mind: Mind, post: Post, seen: View) -> Intent | None:
    """A signal that he cleared for no step, and that no train is to pass."""
    record = mind.record(post)
    for name in sorted(post.stray_signals):
        expected = record.inside or record.stands("far") if name == "home" else record.stands("own")
        if not expected and lever_of(name) != "distant":
            return Intent(act_at(post.end, "signal", f"{name} on"), None, text(PUT_BACK), urgent=True)
    return None


def stray_switch(post: Post, seen: View) -> Intent | None:
    """A switch that he turned for no step does its work only when it is turned afresh."""
    switches = seen["ends"][post.end]["switches"] if post.stray_switches else {}
    for name in sorted(each for each in post.stray_switches if switches[each] == "on"):
        reason = text(_("Nothing called for that switch yet. Turn it back."))
        return Intent(act_at(post.end, "switch", f"{name} off"), None, reason, urgent=True)
    return None


def stray_key(mind: Mind, post: Post, seen: View) -> Intent | None:
    """A key that he took out for no step, and that no step wants out, keeps the section from closing."""
    for name in sorted(
        each for each in post.stray_keys if seen["ends"][post.end]["locks"][each] in lock_keys.MOVES["in"][0]
    ):
        steps = mind.ledger.near(post.end, "lock-key")
        if not any(step.what.startswith(name) and step not in mind.ledger.deeds for step in steps):
            return Intent(act_at(post.end, "lock-key", f"{name} in"), None, text(KEY_MOVES["in"]))
    return None


def token_given_up(post: Post) -> Intent | None:
    reason = text(_("Nobody has asked for the token yet. Take it back."))
    return (
        Intent(act_at(post.end, "token", "take"), None, reason, urgent=True) if post.gave_token_up else None
    )


def signal_for_the_arrival(mind: Mind, post: Post, seen: View) -> Intent | None:
    """A train stands at a home signal that was cleared for it, and then put back too soon."""
    is_held = any(each.comes_here and each.phase == "held" for each in mind.record(post).inside.values())
    if not is_held or "home" not in post.put_back or seen["ends"][post.end]["home"]["lever"] == "off":
        return None
    # A step that is still to clear it will do so in its turn.
    to_come = (
        s for s in mind.ledger.near(post.end, "signal") if s.what == "home off" and s not in mind.ledger.deeds
    )
    if any(mind.ledger.is_in_turn(step) for step in to_come):
        return None
    reason = text(_("The train is waiting for its signal. Clear it again."))
    return Intent(act_at(post.end, "signal", "home off"), None, reason)


def true_ticket(mind: Mind, step: Step) -> Intent | None:
    """A ticket is written again if its private number has since been put right, or another form has taken its place."""
    record, form = mind.record(mind.posts[step.end]), _form_for(step) if step.act == "paper give" else None
    if not (form and record.written and (authority := mind.line.book.forms[form.what].authority)):
        return None
    number = record.held.number if record.held and record.held.stands and authority == "line-clear" else ""
    if record.written.authority != authority:
        return Intent(act_of(form), None, text(NO_FORM))
    if number and tidy(record.written.number) != tidy(number):
        reason = text(_("The ticket does not bear the private number that was given. Write it out again."))
        return Intent(act_of(form), None, reason)
    return None


def signal_for_the_train(mind: Mind, post: Post, seen: View) -> Intent | None:
    """A train that has everything else waits at a signal which has been put back, and which no step will clear."""
    working, shown = in_play(mind.ledger, mind.plan.section_of[post.end]), seen["ends"][post.end]
    enters = working and working.step_for("movement section")
    if not enters or enters.end != post.end or enters in mind.ledger.deeds or enters.working.held_by:
        return None
    record, name = mind.record(post), shown["signals"][0]
    if (
        shown["lss"]["lever"] == "off"
        or name not in post.put_back
        or record.suspended
        or not record.stands("own")
    ):
        return None
    if enters.earlier & mind.plan.required & ~mind.ledger.done & mind.plan.at_end[post.end]:
        return None
    return Intent(
        act_at(post.end, "signal", f"{name} off"),
        None,
        text(_("The train is waiting for its signal. Clear it again.")),
    )


def is_taken_back(mind: Mind, step: Step, seen: View) -> bool:
    """Whether what the step handed to a loco pilot has come back, while his train is still to go."""
    enters, shown = step.working.step_for("movement section"), seen["ends"][step.end]
    if enters is None or enters in mind.ledger.deeds or not step.bit & enters.earlier:
        return False
    if step.verb == "token":
        return shown["token"] is not None or shown["kept"]
    if step.verb == "lock-key":
        return shown["locks"][step.what.split()[0]] != "given"
    last = mind.posts[step.end].last_paper
    return last is not None and last.what == "cancel" and last.order > mind.ledger.deeds[step].order


def failure_to_close(mind: Mind, post: Post, seen: View) -> Intent | None:
    """A home signal put back under a train leaves its arrival unregistered, and the instrument cannot be closed."""
    record, shown = mind.record(post), seen["ends"][post.end]
    is_in = record.inside and all(each.complete and each.comes_here for each in record.inside.values())
    if not (is_in and post.put_back_under_train and "failed" in mind.line.book.phrases) or record.suspended:
        return None
    if "train_on_line" not in shown or post.holding or post.far_holding:
        return None
    reason = _(
        "The home signal went back before the whole train was in, so the instrument has not registered the arrival "
        "and cannot be closed. Tell the other end that you are suspending block working."
    )
    return Intent(act_at(post.end, "say", "failed", cause="other"), None, text(reason), urgent=True)
