"""What is printed after the register: a seat's forms and notices, and its S&T Failure Register."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from django.utils.translation import gettext

from blockworks.railway import fields
from blockworks.railway.events import Event
from blockworks.railway.line import Line
from blockworks_utils.text import one_line

# These two forms are the halves of one line of the S&T Failure Register.
FAILED, RECTIFIED = "failure", "rectified"


@dataclass(frozen=True)
class Part:
    text: str
    written: bool


@dataclass(frozen=True)
class Paper:
    title: str
    ink: str
    stamp: str
    parts: list[Part]
    signature: str


@dataclass(frozen=True)
class Failures:
    title: str
    headings: list[str]
    rows: list[list[str]]


def day(line: Line, time: float) -> str:
    return f"{date.fromisoformat(line.date) + timedelta(seconds=time):%d-%m-%Y}"


def kept_at(line: Line, seat: str, events: Sequence[Event]) -> list[Event]:
    return [e for e in events if e.kind in ("form", "notice") and line.ends[e.end].seat == seat]


def _figure(event: Event, name: str) -> str:
    value = event.data["args"].get(name) or "…"
    label = event.data["labels"].get(name, {}).get(value)
    return gettext(label) if label else one_line(value)


def _paper(line: Line, event: Event) -> Paper:
    pieces = re.split(r"%\(([\w-]+)\)s", gettext(event.data["wording"]))
    parts = [Part(_figure(event, it), True) if n % 2 else Part(it, False) for n, it in enumerate(pieces)]
    hours, minutes = divmod(int(event.time) // 60 % 1440, 60)
    station = line.stations[line.ends[event.end].seat]
    stamp = f"{station.code} · {day(line, event.time)} · {hours:02}:{minutes:02}"
    signature = gettext("Station master") if event.kind == "form" else ""
    return Paper(gettext(event.data["title"]), event.data["ink"], stamp, parts, signature)


def forms(line: Line, kept: Sequence[Event]) -> list[Paper]:
    return [_paper(line, event) for event in kept if event.what not in (FAILED, RECTIFIED)]


def failures(line: Line, kept: Sequence[Event]) -> Failures | None:
    rows: list[dict[str, str]] = []
    for event in (event for event in kept if event.what in (FAILED, RECTIFIED)):
        figures = {name: _figure(event, name) for name in fields.blanks(event.data["wording"])}
        # Nothing is overwritten: a half that is written again takes a new line.
        if event.what == FAILED or not rows or figures.keys() & rows[-1].keys():
            rows.append({"date": day(line, event.time)})
        rows[-1] |= figures
    if not rows:
        return None
    halves = (line.book.forms[key] for key in (FAILED, RECTIFIED) if key in line.book.forms)
    names = [name for half in halves for name in fields.blanks(half.wording)]
    return Failures(
        gettext("S&T Failure Register"),
        [gettext("Date"), *(gettext(line.book.fields[name].label) for name in names)],
        [[row.get(name, "") for name in ("date", *names)] for row in rows],
    )
