"""The blanks in a phrase or form: what the trainee put, beside what was true.

An event holds the first as `args` and the second as `meant`. Only the first reaches a desk.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from . import private_numbers
from .blanks import SOURCES, in_words, offered
from .hindi import in_english
from .line import End, Line
from .turn import Act, BadAct
from .words import Text, _, minute, plain_digits, tidy

Data = Mapping[str, Any]


def blanks(wording: str) -> list[str]:
    return list(dict.fromkeys(re.findall(r"%\(([\w-]+)\)s", wording)))


def meant(line: Line, end: End, item: Data, time: float) -> dict[str, str]:
    """The right value of each blank, or "" where there is none. With no source it is a fact of the drill."""
    right: dict[str, str] = {}
    facts = {**line.facts, **line.sections[end.section].facts}
    for name in blanks(item["wording"]):
        source = item.get("means", {}).get(name, name)
        if source == "sheet":
            right[name] = private_numbers.next_number(end, right.get("train") or offered(line, end))
        elif source in ("heard", "time"):
            right[name] = end.heard.get(name, "") if source == "heard" else minute(time)
        else:
            right[name] = SOURCES[source](line, end) if source in SOURCES else facts.get(source, "")
    return right


def _as_said(line: Line, name: str, typed: str) -> str:
    kind = line.book["fields"][name].get("kind")
    if kind == "station":
        named = (s.name for s in line.stations.values() if tidy(typed) in (tidy(s.name), s.code, s.id))
        return next(named, typed)
    if kind == "count":
        return tidy(typed).lstrip("0") or tidy(typed)
    if "choices" in line.book["fields"][name]:
        return typed.lower()
    return (
        plain_digits(typed) if kind in ("time", "words", "spelled", "message", "description") else tidy(typed)
    )


def _minutes(typed: str) -> int | None:
    found = re.fullmatch(r"([0-9]{1,2})([0-5][0-9])", tidy(typed))
    return int(found[1]) * 60 + int(found[2]) if found else None


def _will_do(line: Line, end: End, name: str, said: str, right: str) -> bool:
    """Whether this is the right value, put another way."""
    kind = line.book["fields"][name].get("kind")
    if kind == "time" and (mine := _minutes(said)) is not None and (true := _minutes(right)) is not None:
        return min((mine - true) % 1440, (true - mine) % 1440) <= line.habits["minutes_out"]
    if kind == "message":
        return re.findall(r"[A-Z]+|[1-9][0-9]*", said.upper()) == re.findall(
            r"[A-Z]+|[1-9][0-9]*", right.upper()
        )
    if kind == "description":
        return tidy(in_english(said)) == tidy(right)
    return kind == "spelled" and tidy(in_english(said)) in map(tidy, in_words(end.heard.get("pn", "")))


def filled(line: Line, act: Act, item: Data, time: float) -> dict[str, Any]:
    """An event's data for a phrase or form. A blank that a transcript leaves out gets its right value."""
    right = meant(line, line.ends[act.end], item, time)
    said = {name: _as_said(line, name, act.args.get(name, value)) for name, value in right.items()}
    if whole := re.fullmatch(r"([A-Z]?)0*([0-9]+)([A-Z]?)", said.get("token", "")):
        said["token"] = whole[2]
        if "class" in said:
            said["class"] = whole[1] or whole[3] or said["class"]
    # A blank with no true value, such as a name, takes the rule book's example in a transcript.
    said |= {name: line.book["fields"][name].get("example", "") for name, value in said.items() if not value}
    right |= {
        name: said[name]
        for name in right
        if _will_do(line, line.ends[act.end], name, said[name], right[name])
    }
    choices = {
        name: line.book["fields"][name]["choices"] for name in right if "choices" in line.book["fields"][name]
    }
    # The wording is stored so that an old run keeps its own words.
    labels = {
        name: {key: all_of.get(key, key) for key in (said[name], right[name])}
        for name, all_of in choices.items()
    }
    planted = {"planted": ""} if "planted" in act.args else {}
    return {"args": said | planted, "meant": right, "wording": item["wording"], "labels": labels}


def worded(data: Data, values: Mapping[str, str] | None = None) -> Text:
    """A phrase or form with its blanks filled as the trainee filled them, or with these values."""
    params: dict[str, Any] = {}
    for name in blanks(data["wording"]):
        value = (values or {}).get(name) or data["args"].get(name) or "…"
        params[name] = Text(data["labels"][name].get(value, value)) if name in data["labels"] else value
    return Text(data["wording"], params)


def check(act: Act, line: Line, required: Iterable[str], allowed: Iterable[str]) -> None:
    known = line.book["fields"]
    for name in required:
        if not tidy(act.args.get(name, "")):
            raise BadAct(_("Fill in “%(field)s” first."), field=Text(known[name]["label"]))
    for name, value in act.args.items():
        if name not in allowed:
            raise BadAct(_("“%(act)s” has no %(name)s."), act=f"{act.verb} {act.what}", name=name)
        if (choices := known.get(name, {}).get("choices")) and value.lower() not in choices:
            raise BadAct(_("%(name)s is one of: %(choices)s."), name=name, choices=", ".join(choices))
