"""What a seat should do next."""

import math
from dataclasses import dataclass

from assessments.scoring.steps import Step
from blockworks.railway.acts import Act
from blockworks.railway.words import Text, text


@dataclass(frozen=True)
class Intent:
    act: Act
    # The step that it is, or in plain words what it is for.
    step: Step | None = None
    reason: Text | None = None
    # The drill time before which it is not yet called for.
    at: float = 0.0
    # The other end is waiting on it.
    urgent: bool = False
    # The drill time after which a human pace no longer holds it back.
    by: float = math.inf
    # A lock has refused it before.
    is_retry: bool = False


def act_at(end: str, verb: str, what: str = "", **args: str) -> Act:
    return Act(end.partition(":")[0], verb, what, end, args)


def act_of(step: Step) -> Act:
    return act_at(
        step.end,
        step.verb,
        step.what,
        **({"hold": ""} if step.hold else {}),
        **({"with": step.button} if step.button else {}),
    )


def ring_now(end: str, code: str, reason: str, step: Step | None = None, **args: str) -> Intent:
    return Intent(act_at(end, "bell", code, **args), step, text(reason), urgent=True)


def say_now(end: str, phrase: str, reason: str) -> Intent:
    return Intent(act_at(end, "say", phrase), None, text(reason), urgent=True)
