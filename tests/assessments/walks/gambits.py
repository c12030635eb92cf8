"""Short runs of acts that get past the locks, which single whims would hardly ever do.

`a` is an end with a train to send, if there is one, and `b` is the far end.
"""

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from assessments.transcripts.read import one_act
from blockworks.railway.acts import Act
from blockworks.railway.line import Line

KEYS = "a key in, b key in, "
HANDLES = KEYS + "a bell 2 hold, b handle tcf, a release, b bell 2 hold, a handle tgt, b release"
CLOSE_HANDLES = "{0} hold, b handle closed, a release, b bell {1} hold, a handle closed, b release"

INDIA = {
    "warn": [
        "b key in, b bell 6",
        KEYS + "b bell 6, a bell 6",
        KEYS + "b bell 6, a bell 6, b bell 4, a bell 4",
        KEYS + "b bell 6, b bell 5, a bell 5",
        KEYS + "b bell 6, a bell 6, a bell 4",
        KEYS + "a bell 6, b bell 6",
        KEYS + "b bell 6-4, a bell 6-4",
        "b say refuse",
        "a say ask, b say refuse",
        "b say obstructed",
        "a say cancel, b say consent",
    ],
    "ask": ["a say ask, b say grant, a say repeat", "b say grant", "a say ask", "b say ask, a say grant"],
}
PAPER = {
    "ask": ["a say failed, a say ask-paper, b say grant, a say repeat"],
    "send": ["a form ticket, a paper give", "a form ticket, a paper give", "a form ta602, a paper give"],
    "close": ["b say arrived", "b say resume, a say resume-ack"],
}
FAMILIES = {
    "neale": {
        "take": [HANDLES],
        "send": ["a signal lss off, a token give", "a token give, a signal lss off", "a train start"],
        "close": [
            KEYS + "a token take, a token insert, " + CLOSE_HANDLES.format("a bell 5", 5),
            "b bell 4, a bell 4",
        ],
    },
    "daido": {
        "take": [HANDLES],
        "send": ["a signal lss off", "a signal lss on, a signal lss off", "a train start"],
        "close": [
            KEYS + "a switch s1 on, wait 121, a switch s1 off, " + CLOSE_HANDLES.format("a bell 5", 5),
            "b bell 4, a bell 4",
        ],
    },
    "push-button": {
        "take": ["a key in, a bell 2 hold tgt, a release", KEYS + "a bell 2 hold tgt, a release, b bell 2"],
        "send": ["a signal lss off", "a signal lss on, a signal lss off", "a train start"],
        "close": [
            KEYS
            + "a press cancel, a release, wait 121, b press line-closed, a press line-closed, a release, b release",
            "b bell 4, a bell 4",
        ],
    },
    "key-token": {
        "warn": [
            "b bell 6",
            "b bell 6, a bell 6",
            "b bell 6, a bell 6, b bell 2-1-2, a bell 2-1-2",
            "b bell 6, a bell 6, a bell 2-1-2",
            "a bell 6, b bell 6",
            "b bell 2-5-5, a bell 2-5-5",
            "b say refuse",
            "a bell 3-5, b bell 3-5",
        ],
        "ask": [
            "a bell 3-1, b bell 3-1",
            "a say ask, b say grant",
            "a say assistant, b say permit",
            "a bell 3-1",
        ],
        "take": [
            f"a bell {code}, b bell {code} hold, a token withdraw, b release"
            for code in ("3-1", "3-1", "5-2", "1")
        ],
        "send": ["a signal section off, a token give", "a token give, a train start", "a train start"],
        "close": ["a token take, a token insert", "b token take, b token insert", "b bell 2-1, a bell 2-1"],
    },
}
PLOTS = (
    "warn",
    "warn",
    "warn send",
    "send",
    "send warn",
    "take send",
    "take warn send",
    "ask take warn send",
    "ask warn take send",
    "ask take send warn",
    "warn ask take send",
    "ask take close take send",
    "close ask take send",
    "ask send",
    "close ask send",
)


def _choices(line: Line, instrument: str, part: str) -> list[str]:
    family = FAMILIES["neale" if instrument.startswith("neale") else instrument]
    books = [
        family,
        INDIA if instrument != "key-token" else {},
        PAPER if "ticket" in line.book.forms else {},
    ]
    return [each for book in books for each in book.get(part, ())]


def gambit(chance: Random, line: Line) -> Iterator[Act | float]:
    """Acts and waits. A drill's desk may lack some of the acts."""
    ends = [line.ends[id] for id in sorted(line.ends)]
    near = chance.choice([end for end in ends if line.departing(end)] or ends)
    cast = {"a": near, "b": line.far(near)}
    for part in chance.choice(PLOTS).split():
        for words in chance.choice(_choices(line, line.sections[near.section].instrument, part)).split(", "):
            who, _, rest = words.partition(" ")
            yield (
                float(rest)
                if who == "wait"
                else replace(one_act(words), seat=cast[who].seat, end=cast[who].id)
            )
