"""Bell codes tapped at a person's pace, over a network that holds each message back by up to 300 ms."""

import itertools
import random
import time

from blockworks.railway import bells

JITTER = 0.3
# Plays notices through the desk's own ringer.
LISTEN = """async (arrivals) => {
    const { createRinger } = await import("/static/desk/ringer.js");
    window.rung = [];
    const ringer = createRinger(({ kind }) => kind === "beat" && rung.push(performance.now() / 1000));
    for (const [at, notice] of arrivals) setTimeout(() => ringer.add(notice), at * 1000);
}"""


def delayed(times, seed):
    """A socket keeps its order, so a late message holds up those behind it."""
    chance = random.Random(seed)
    return list(
        itertools.accumulate(
            (at + chance.choice([0, JITTER, chance.uniform(0, JITTER)]) for at in times), max
        )
    )


def tap(seat, code):
    """Returns the last `seq`, and the longest that this machine added to the jitter."""
    moves = [move for at in bells.rhythm(code) for move in ((at, "down"), (at + bells.PRESS, "up"))]
    moves.append((moves[-1][0] + seat.view["rhythm"]["silence"] + 0.03, "settle"))
    start, stall = time.monotonic(), 0
    for (at, what), arrives in zip(moves, delayed([at for at, _ in moves], code), strict=True):
        time.sleep(max(0, start + arrives - time.monotonic()))
        seq = seat.ask(seat.message("plunger", what, stamp=start + at), "ack")["seq"]
        stall = max(stall, time.monotonic() - start - arrives)
    return seq, stall


def listen(page, notices, seed):
    """When each beat sounds. The page's clock is the test's, so a busy machine changes nothing."""
    sent = [notice["stamp"] - notices[0]["stamp"] for notice in notices]
    page.evaluate(LISTEN, [list(each) for each in zip(delayed(sent, seed), notices, strict=True)])
    page.clock.run_for(15_000)
    return page.evaluate("rung")


def by_ear(rung, pause):
    marks = "".join(" |" if later - earlier >= pause else "|" for earlier, later in itertools.pairwise(rung))
    return "-".join(str(len(group)) for group in f"|{marks}".split())
