"""No sequence of acts at the two instruments gets two tokens out, or loses or makes one."""

from dataclasses import replace

import pytest

from assessments.content.drills.catalogue import build
from blockworks.instruments.neale import machine
from blockworks.railway import setup
from tests.blockworks.instruments.search import moves, reachable

pytestmark = pytest.mark.slow

WORDS = [
    *(("key", what, {}) for what in ("in", "out")),
    *(("handle", what, {}) for what in ("tgt", "tcf", "closed")),
    ("bell", "1", {"hold": ""}),
    ("release", "", {}),
    *(("token", what, {}) for what in ("insert", "keep", "take")),
]


def out(line):
    return [token for token in line.tokens.values() if token.place != "instrument"]


def summary(line):
    # No lock reads a token's number, so states that differ only in those are one.
    ends = tuple((end.key, end.handle, end.plunger, len(end.magazine)) for end in line.ends.values())
    return ends, tuple((token.place, token.at) for token in out(line))


def carried_over(line):
    """The token in hand, had a train taken it to the other end."""
    for token in out(line):
        if token.place == "hand":
            yield replace(line, tokens={**line.tokens, token.id: replace(token, at=line.ends[token.at].far)})


def search():
    """The first fault found, if any, and every balance that X's instrument reached."""
    start = setup.start({**build("neale-ball/send-train")["layout"], "trains": []})
    balances = set()
    for _, act, line in reachable(start, moves(start, WORDS), summary, carried_over):
        stock = [id for end in line.ends.values() for id in end.magazine]
        if len(out(line)) > 1:
            return f"two tokens out after {act}", balances
        if sorted(stock + [token.id for token in out(line)]) != sorted(start.tokens):
            return f"a token lost or made after {act}", balances
        balances.add(len(line.ends["X:Y"].magazine))
    return None, balances


def test_no_reachable_state_has_two_tokens_out_or_one_astray():
    assert search() == (None, set(range(37)))


def test_the_search_finds_a_second_token_once_the_token_out_lock_is_removed(monkeypatch):
    monkeypatch.delitem(machine.LOCKS, "token-out")
    assert search()[0].startswith("two tokens out")
