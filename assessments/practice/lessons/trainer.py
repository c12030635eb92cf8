"""Questions and verdicts of the bell trainer, as its page shows them."""

from collections.abc import Sequence
from random import Random
from typing import TypedDict

from django.utils.translation import gettext as _

from assessments.practice.lessons import hearing, rounds
from blockworks.datafiles import Format, Plain, from_json
from blockworks.desk.rulebook_text import dots
from blockworks.railway import bells
from blockworks.railway.line import Habits


class Bells(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """What the trainer needs of a rule book's words."""

    codes: dict[str, str]
    habits: Habits


class Signal(TypedDict):
    code: str
    name: str
    dots: str
    # The second at which each beat falls.
    beats: list[float]


class Verdict(TypedDict):
    right: bool
    said: str
    signal: Signal


def signal(book: Bells, code: str) -> Signal:
    return {
        "code": code,
        "name": _(book.codes[code]),
        "dots": dots(code),
        "beats": bells.rhythm(code),
    }


def standing(book: Bells, round: rounds.Round) -> dict[str, object]:
    """The score, and the next question or the result."""
    counts = {"score": round.score, "size": round.size, "left": len(round.queue)}
    told: dict[str, object] = {**counts, "mode": round.mode, "turn": round.turn}
    if not round.queue:
        return told | {
            "result": _("%(score)s of %(size)s right first time") % counts,
            "missed": [signal(book, code) for code in round.misses],
        }
    asked = signal(book, round.queue[0])
    told |= {
        "tally": _("Score %(score)s of %(size)s · %(left)s to go") % counts,
        "again": asked["code"] in round.misses,
    }
    if round.mode == "send":
        return told | {"name": asked["name"]}
    offered = rounds.choices(asked["code"], book.codes, Random())
    return told | {
        "code": asked["code"],
        "beats": asked["beats"],
        "choices": [(code, _(book.codes[code])) for code in offered],
    }


def judge_taps(book: Bells | Plain, code: str, stamps: Sequence[float]) -> Verdict:
    book = from_json(book, Bells)
    heard = hearing.decode(stamps, book.habits)
    words = [f"{each} ({_(book.codes.get(each) or 'no signal in the book')})" for each in heard.codes]
    said = _("The far end heard %(codes)s.") % {"codes": ", ".join(words)}
    if not (right := heard.is_just(code)):
        said += " " + hearing.advice(code, heard, book.habits).render(_)
    return {"right": right, "said": said, "signal": signal(book, code)}


def judge_choice(book: Bells, code: str, choice: str) -> Verdict:
    said = _("You chose “%(name)s”, which is %(code)s.") % signal(book, choice)
    return {"right": choice == code, "said": said, "signal": signal(book, code)}
