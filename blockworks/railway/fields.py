"""The blanks in a phrase or form: what the trainee put, beside what was true.

An event holds the first as `args` and the second as `meant`. Only the first reaches a desk.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from . import private_numbers
from .blanks import NIL, SOURCES, offered
from .desk_words import Wording
from .line import End, Line
from .reading import figures, spelling, stations, times, tokens, trains
from .turn import Act, BadAct
from .words import Text, _, minute, plain_digits, tidy

# The kinds that a rule book may give a blank.
READ_AS = (
    "train",
    "pn",
    "token",
    "class",
    "count",
    "station",
    "time",
    "message",
    "description",
    "spelled",
    "words",
)
# Blanks to which the rule books give no `kind`, by their names less any last digit.
KINDS = {"train": "train", "last": "train", "past-train": "train", "pn": "pn", "past-pn": "pn"}
KINDS |= {"token": "token", "class": "class"}
# The label that each kind of number may carry, where that is not its kind.
LABELS = {"balance": "balance", "count": "balance", "serial": "ticket"}
NOTHING = {tidy(each) for each in (NIL, "none", "no train", "NA", "निल", "शून्य", "कोई नहीं")}
# What a suspension says of a failure. Where nothing has failed, it is all that there is to quote.
DECLARED = ("cause", "failed")


def blanks(wording: str) -> list[str]:
    return list(dict.fromkeys(re.findall(r"%\(([\w-]+)\)s", wording)))


def _true(line: Line, end: End, item: Wording, time: float) -> dict[str, str]:
    """The right value of each blank, or "" where there is none. With no source it is a fact of the drill."""
    right: dict[str, str] = {}
    facts = {**line.facts, **line.sections[end.section].facts}
    for name in blanks(item.wording):
        source = item.means.get(name, name)
        if source == "sheet":
            right[name] = private_numbers.next_number(end, right.get("train") or offered(line, end))
        elif source in ("heard", "time"):
            right[name] = end.heard.get(name, "") if source == "heard" else minute(time)
        else:
            right[name] = SOURCES[source](line, end) if source in SOURCES else facts.get(source, "")
    return right


def meant(line: Line, end: End, item: Wording, time: float) -> dict[str, str]:
    """What to put in each blank, or "" where anything will do."""
    return {
        name: value or (end.heard.get(name, "") if name in DECLARED else "")
        for name, value in _true(line, end, item, time).items()
    }


def _kind(line: Line, name: str) -> str:
    field = line.book.fields[name]
    return "choice" if field.choices else field.kind or KINDS.get(name.rstrip("123"), "")


def _figure(typed: str, label: str, right: str) -> str | None:
    true = int(right) if right.isdecimal() else None
    found = figures.read(typed, label, true)
    if len(found) != 1 or spelling.is_hedged(typed):
        return None
    if found[0] == true:
        return right
    # A private number keeps a leading nought, since it is read back digit by digit.
    return tidy(typed) if label == "pn" and tidy(typed).isdecimal() else str(found[0])


def _train(line: Line, typed: str, right: str) -> str | None:
    for number in (right, *trains.read(typed).numbers[:1]):
        if number and trains.judge_number(typed, number, line.trains.get(number)).true:
            return number
    return None


def _as_said(line: Line, name: str, typed: str, right: str) -> str:
    """A name or number without its labels. What is ambiguous, or false in any part, keeps them."""
    kind = _kind(line, name)
    if right == NIL and tidy(typed) in NOTHING:
        return right
    if kind in ("train", "pn", "token", "count") and right and tidy(typed) == tidy(right):
        return right
    match kind:
        case "choice":
            return typed.lower()
        case "station":
            return stations.read(typed, line) or typed
        case "train":
            return _train(line, typed, right) or plain_digits(typed).strip().upper()
        case "class":
            return "/".join(tokens.classes(typed)) or tidy(typed)
        case "pn" | "token" | "count":
            return _figure(typed, LABELS.get(name, kind), right) or plain_digits(typed).strip()
    return plain_digits(typed) if kind else tidy(typed)


def _message(typed: str) -> list[str]:
    unlabelled = re.sub(r"^(?:\W*(?:your|message|msg|number|no)\b)+", "", spelling.plain(typed))
    return re.findall(r"[a-z]+|[1-9][0-9]*", unlabelled)


def _will_do(line: Line, end: End, name: str, said: str, right: Mapping[str, str]) -> bool:
    """Whether this is the right value, put another way."""
    true = right[name]
    match _kind(line, name):
        case "time" if minutes := times.read(true).minutes:
            out = int(line.habits.minutes_out)
            return times.judge(said, {(minutes[0] + by) % times.DAY for by in range(-out, out + 1)}).true
        case "message":
            return _message(said) == _message(true)
        case "description" if true:
            return trains.judge_description(said, true, line.trains.get(right.get("train", ""))).true
        case "spelled" if (number := end.heard.get("pn", "")).isdecimal():
            return spelling.has_number_words(said) and figures.judge(said, "pn", int(number)).true
    return False


def filled(line: Line, act: Act, item: Wording, time: float) -> dict[str, Any]:
    """An event's data for a phrase or form. A blank that a transcript leaves out gets its right value."""
    right = _true(line, line.ends[act.end], item, time)
    typed = meant(line, line.ends[act.end], item, time) | dict(act.args)
    said = {name: _as_said(line, name, typed[name], value) for name, value in right.items()}
    # A class may be given with the token's number, as well as in its own blank or instead.
    if "class" in said and (classes := tokens.classes(act.args.get("token", ""))):
        said["class"] = "/".join(dict.fromkeys([*classes, *tokens.classes(act.args.get("class", ""))]))
    # A blank with no true value, such as a name, takes the rule book's example in a transcript.
    said |= {name: line.book.fields[name].example for name, value in said.items() if not value}
    right |= {
        name: said[name] for name in right if _will_do(line, line.ends[act.end], name, said[name], right)
    }
    choices = {name: line.book.fields[name].choices for name in right if line.book.fields[name].choices}
    # The wording is stored so that an old run keeps its own words.
    labels = {
        name: {key: all_of.get(key, key) for key in (said[name], right[name])}
        for name, all_of in choices.items()
    }
    planted = {"planted": ""} if "planted" in act.args else {}
    return {"args": said | planted, "meant": right, "wording": item.wording, "labels": labels}


def worded(data: Mapping[str, Any], values: Mapping[str, str] | None = None) -> Text:
    """A phrase or form with its blanks filled as the trainee filled them, or with these values."""
    params: dict[str, Any] = {}
    for name in blanks(data["wording"]):
        value = (values or {}).get(name) or data["args"].get(name) or "…"
        params[name] = Text(data["labels"][name].get(value, value)) if name in data["labels"] else value
    return Text(data["wording"], params)


def check(act: Act, line: Line, required: Iterable[str], allowed: Iterable[str]) -> None:
    known = line.book.fields
    for name in required:
        if not tidy(act.args.get(name, "")):
            raise BadAct(_("Fill in “%(field)s” first."), field=Text(known[name].label))
    for name, value in act.args.items():
        if name not in allowed:
            raise BadAct(_("“%(act)s” has no %(name)s."), act=f"{act.verb} {act.what}", name=name)
        if name in known and (choices := known[name].choices) and value.lower() not in choices:
            raise BadAct(_("%(name)s is one of: %(choices)s."), name=name, choices=", ".join(choices))
