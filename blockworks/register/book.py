"""All that is printed for one seat: a register for each of its instruments, in the reader's language."""

from dataclasses import dataclass
from itertools import groupby

from django.utils.translation import get_language, gettext
from msgspec.structs import replace

from blockworks.live import runs
from blockworks.models import Run, Seat
from blockworks.railway import instruments
from blockworks.railway.desk_words import DeskWords
from blockworks.railway.line import Station
from blockworks.railway.words import _
from blockworks.register import papers, row_layout
from blockworks.register.papers import Failures, Paper
from blockworks.wording import in_terms
from blockworks_utils.text import one_line


@dataclass(frozen=True)
class Particular:
    label: str
    value: str


@dataclass(frozen=True)
class Register:
    particulars: list[Particular]
    headings: dict[str, str]
    lines: list[row_layout.PrintedLine]


@dataclass(frozen=True)
class Book:
    language: str
    words: dict[str, str]
    registers: list[Register]
    papers: list[Paper]
    failures: Failures | None


def of(run: Run, letter: str) -> Book:
    line = runs.line(run)
    by_staff = {(row.end, row.number) for row in line.rows.values() if row.by_staff}
    master = _master(run.seats.select_related("user").get(letter=letter))
    registers = []
    for end in line.ends_at(letter):
        written = list(run.instruments.get(end=end.id).entries.all())
        last = max((entry.time for entry in written), default=0)
        days = dict.fromkeys(papers.day(line, time) for time in (0, last))
        particulars = [
            Particular(_worded(line.book, _("Station")), _station(line.stations[letter])),
            Particular(
                _worded(line.book, _("Block section to")), _station(line.stations[line.far(end).seat])
            ),
            Particular(_worded(line.book, _("Station master")), master),
            Particular(gettext("Date"), "\N{NO-BREAK SPACE}– ".join(days)),
        ]
        columns = dict(line.book.columns)
        # A tokenless section's register has no token column, unless something has been written in it.
        if "token" not in (*instruments.at(line, end).controls.verbs, *(entry.column for entry in written)):
            columns.pop("token", None)
        ruled = replace(line.book, columns=columns)
        lines = [
            printed
            for number, entries in groupby(written, key=lambda entry: entry.row)
            for printed in row_layout.lines(ruled, number, list(entries), (end.id, number) in by_staff)
        ]
        headings = {column: gettext(heading) for column, heading in columns.items()}
        registers.append(Register(particulars, headings, lines))
    kept = papers.kept_at(line, letter, runs.events(run))
    return Book(
        get_language(),
        _words(run, line.book),
        registers,
        papers.forms(line, kept),
        papers.failures(line, kept),
    )


def _worded(book: DeskWords, template: str) -> str:
    return in_terms(template, book.terms)


def _station(station: Station) -> str:
    return f"{station.name} ({station.code})"


def _master(seat: Seat) -> str:
    person = _person(seat)
    if not seat.robot:
        return person
    return gettext("%(name)s, then the robot") % {"name": person} if person else gettext("Robot")


def _person(seat: Seat) -> str:
    if seat.user:
        return one_line(f"{seat.name or seat.user} ({seat.user.get_username()})")
    return one_line(seat.name) or (gettext("Guest") if seat.guest else "")


def _words(run: Run, book: DeskWords) -> dict[str, str]:
    reference = _("Run %(code)s") if run.ended else _("Run %(code)s, not yet finished")
    words = {
        "title": _("Train Signal Register"),
        "papers": _("Forms and notices"),
        "line": _("Line"),
        # Translators: one letter, printed in a box beside each entry in red ink.
        "mark": _("R"),
        "red": _("Written in red ink."),
        "staff": _("Staff"),
        "struck": _("Struck through"),
        "corrected": _("A wrong entry. Its correction stands above it, with initials in brackets."),
        "notice": _("Blockworks training aid. Not a railway record, and not a form approved by any railway."),
        # Translators: keep {page} and {pages}.
        "page": _("Page {page} of {pages}"),
    }
    return {
        **{name: _worded(book, template) for name, template in words.items()},
        "run": gettext(reference) % {"code": run.code},
        "edition": gettext(book.edition) if book.edition else "",
    }
