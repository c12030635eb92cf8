"""Mistakes made on purpose, for the trainee to catch. The seed picks which."""

from dataclasses import replace
from random import Random

from blockworks.railway.view_types import View

from .habits import habits
from .intent import Intent, act_at
from .mind import Mind
from .post import Post


def chosen(seed: int | None) -> set[str]:
    kinds = habits().errors
    return set(kinds if seed is None else Random(f"errors {seed}").sample(kinds, len(kinds) - 1))


def _made(mind: Mind, *phrases: str) -> bool:
    said = (deed for post in mind.posts.values() for deed in post.said)
    return any("planted" in deed.event.data["args"] and deed.what in phrases for deed in said)


def _misheard(number: str) -> str:
    swapped = number[::-1]
    return swapped if swapped != number and swapped[0] != "0" else str(int(number) + 1)


def spoil(mind: Mind, post: Post, intent: Intent, kinds: set[str]) -> Intent:
    """The same words with a wrong figure, once for each kind of mistake."""
    act, step, gives = intent.act, intent.step, mind.plan.conduct.gives
    if act.verb != "say" or step is None or step in mind.ledger.deeds:
        return intent
    figure = {}
    if (
        "read-back" in kinds
        and act.what.startswith("repeat")
        and step.prompt
        and not _made(mind, "repeat", "repeat-token")
    ):
        heard = mind.ledger.deeds[step.prompt].event.data["args"]
        name = "token" if "token" in heard else "pn"
        figure = {name: _misheard(heard[name])} if heard.get(name, "").isdigit() else {}
    elif "same-number" in kinds and act.what in gives and not _made(mind, *gives):
        figure = next(
            ({"pn": d.event.data["args"]["pn"]} for d in reversed(post.said) if d.what in gives), {}
        )
    return replace(intent, act=replace(act, args={**figure, "planted": ""})) if figure else intent


def offer_into_occupied(mind: Mind, post: Post, seen: View, kinds: set[str]) -> Intent | None:
    trains = [train for train in seen["trains"] if train["end"] == post.end]
    waiting = any(train["outbound"] and train["phase"] == "waiting" for train in trains)
    running = any(train["phase"] == "section" for train in trains)
    wire = mind.progress.wire(post.end)
    settled = (
        wire.last and wire.last.answer and (wire.last.is_call or (wire.last.step and not wire.last.step.hold))
    )
    if "offer" not in kinds or not (waiting and running and settled and wire.last) or _made(mind, "ask"):
        return None
    if wire.last.is_call:
        return Intent(act_at(post.end, "say", "ask", planted="")) if wire.last.deed.end == post.end else None
    return Intent(act_at(post.end, "bell", wire.codes.call), at=post.quiet_since + mind.habits.hold_again)
