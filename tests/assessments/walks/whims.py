"""Any one act that a desk allows, with right or wrong figures."""

from random import Random

from blockworks.railway import fields, instruments, lock_keys, register
from blockworks.railway.acts import Act
from blockworks.railway.desk_words import Wording
from blockworks.railway.line import End, Line

TOKEN = ("give", "give", "take", "insert", "check", "keep")
WRONG_CODES = ("7", "2-2", "8")


def _figures(chance: Random, line: Line, item: Wording) -> dict[str, str]:
    """A blank that is left out gets its right value."""
    blanks = fields.blanks(item.wording)
    if not blanks or chance.random() < 0.75:
        return {}
    name = chance.choice(blanks)
    wrong = line.book.fields[name].choices or [
        *(line.trains if name == "train" else ()),
        "11",
        "73",
    ]
    return {name: chance.choice(sorted(wrong))}


def _controls(line: Line, end: End) -> list[list[str]]:
    """The acts that need no figures, in groups that are equally likely."""
    instrument = instruments.at(line, end).controls
    has = instrument.verbs.__contains__
    groups = [
        [f"signal {name} {position}" for name in instrument.signals for position in ("off", "on")],
        ["train start", "check complete", "check tokens", "release", "skip"],
        ["key in", "key in", "key out"] * instrument.has_key,
        ["handle tgt", "handle tcf", "handle closed"] * has("handle"),
        [f"token {what}" for what in (*TOKEN, *["withdraw"] * has("withdraw"))] * has("token"),
        [f"switch {name} {position}" for name in instrument.switches for position in ("on", "off")]
        * has("switch"),
        [f"press {name}" for name in ("bell", *instrument.buttons)] * has("press"),
        [f"lock-key {lock} {move}" for lock in sorted(end.fittings) for move in lock_keys.MOVES],
        sorted(line.book.duties),
    ]
    return [group for group in groups if group]


def whim(chance: Random, line: Line, end: End) -> Act:
    book, args = line.book, {}
    kind = chance.choices(
        ("control", "bell", "phrase", "form", "write"), (45, 24, 24, 6 * bool(book.forms), 1)
    )[0]
    if kind == "bell":
        verb, what = "bell", chance.choice([*sorted(book.codes), *WRONG_CODES])
        if chance.random() < 0.35:
            button = chance.choice(["", "none", *instruments.at(line, end).controls.buttons])
            args = {"hold": "", "with": button} if button else {"hold": ""}
    elif kind == "phrase":
        what = chance.choice(sorted(book.phrases))
        verb = "tell" if book.phrases[what].to else "say"
        args = _figures(chance, line, book.phrases[what])
    elif kind == "form":
        verb, what = "form", chance.choice(sorted(book.forms))
        args = _figures(chance, line, book.forms[what])
    elif kind == "write":
        verb, column = chance.choice(("write", "strike")), chance.choice(sorted(book.columns))
        what = str(chance.randint(1, register.next_row(line, end.id)))
        args = {column: "11"} if verb == "write" else {"column": column}
    else:
        verb, _, what = chance.choice(chance.choice(_controls(line, end))).partition(" ")
    # A skip would rob the other station of its time to stop a train.
    if verb == "skip" and any(train.phase == "leaving" for train in line.trains.values()):
        verb = "release"
    return Act(end.seat, verb, what, "" if verb == "skip" else end.id, args)
