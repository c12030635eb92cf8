"""What a learner may do in place of what the coach has just told him."""

from dataclasses import replace
from itertools import pairwise

from blockworks.railway import bells
from blockworks.railway.acts import Act
from tests.assessments.walks.whims import whim

# Of the gaps inside a group of beats, the share that is long enough to count as a pause.
LONG_GAPS = 0.01


def unevenly(chance, act):
    """The code that the instrument makes of it, and how long it took."""
    groups, took = [1], 0.0
    for earlier, later in pairwise(bells.rhythm(act.what)):
        pauses = (later - earlier > 1) != (chance.random() < LONG_GAPS)
        groups[-1:] = [groups[-1], 1] if pauses else [groups[-1] + 1]
        took += chance.uniform(0.8, 1.4) if pauses else chance.uniform(0.2, 0.6)
    return replace(act, what="-".join(map(str, groups))), took


def miscount(learner, act):
    if act.verb == "bell":
        first, dash, rest = act.what.partition("-")
        return [replace(act, what=f"{max(1, int(first) + learner.chance.choice((-1, 1)))}{dash}{rest}")]


def wrong_hold(learner, act):
    if act.verb == "bell":
        return [replace(act, args={} if "hold" in act.args else {"hold": ""})]


def let_go_at_once(learner, act):
    if "hold" in act.args or act.verb == "press":
        return [act, Act(act.seat, "release", "", act.end)]


def key_left_out(learner, act):
    if (act.verb, act.what) == ("key", "in"):
        return [Act(act.seat, "bell", "1", act.end)]
    if act.verb in ("bell", "handle"):
        return [Act(act.seat, "key", "out", act.end), act]


def wrong_figure(learner, act):
    figures = [name for name, value in act.args.items() if value.isdigit()]
    if figures and act.verb in ("say", "form", "write", "tell"):
        return [replace(act, args={**act.args, learner.chance.choice(figures): "11"})]


def twice(learner, act):
    return [act, act]


def lever_put_back(learner, act):
    if act.verb in ("signal", "switch"):
        name, position = act.what.split()
        return [act, replace(act, what=f"{name} {'on' if position == 'off' else 'off'}")]


def too_soon(learner, act):
    """A step left out, an answer before its question, or a control that is still locked."""
    if coming := learner.coming(act):
        return [learner.chance.choice(coming)]


def anything(learner, act):
    line = learner.run.line
    stray = whim(learner.chance, line, line.ends[act.end])
    return None if stray.verb == "skip" else [stray]


KINDS = {
    miscount: 4,
    wrong_hold: 3,
    let_go_at_once: 6,
    key_left_out: 2,
    wrong_figure: 2,
    twice: 1,
    lever_put_back: 6,
    too_soon: 3,
    anything: 1,
}


def slip(learner, act):
    """The slip's name and its acts."""
    while True:
        (kind,) = learner.chance.choices(list(KINDS), list(KINDS.values()))
        if done := kind(learner, act):
            return kind.__name__, done
