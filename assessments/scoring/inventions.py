"""Entries that nothing made due, and that the log shows to be false."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from blockworks.railway import register
from blockworks.railway.line import Line
from blockworks.railway.words import Text, _, text

from .books import Row, standing, texts
from .deeds import Deed
from .entries import DueRow
from .evidence import Evidence
from .miswriting import Fault

PARTICULAR_COLUMNS = ("asked", "given", "pn", "token", "entered", "out", "time")
WHY = _("The register is evidence. An entry of what never happened misleads whoever relies on it.")


class Invention(NamedTuple):
    fault: Fault
    severity: str
    # How many false entries it holds, and how many of those are times, private numbers and tokens.
    entries: int
    particulars: int


def _own(row: Row) -> dict[str, tuple[Deed, str]]:
    """What stands in each column, of what was written in this run."""
    return {column: (each.deed, each.text) for column in row for each in standing(row, column) if each.deed}


def _whole(own: Collection[str], deed: Deed, happened: Text) -> Invention:
    # `count` tells a waiver how many entries to give back.
    due = text(_("Due: no such line. One that is written by mistake is struck through."), count=len(own))
    particulars = sum(column in PARTICULAR_COLUMNS for column in own)
    return Invention(Fault("wrong", deed, happened, due, Text(WHY)), "major", len(own), particulars)


def _in_note(line: Line, row: Row, evidence: Evidence) -> Iterator[Invention]:
    own = _own(row)
    if "note" in own:
        deed, note = own["note"][0], own["note"][1].strip().lower()
        if not evidence.allows_note(note, "".join(texts(row, "time"))):
            template = _("You entered “%(note)s”, and no such thing happened then.")
            yield _whole(own, deed, text(template, note=Text(line.book.notes[note])))


def _in_train(line: Line, row: Row, sharers: Sequence[DueRow], evidence: Evidence) -> Iterator[Invention]:
    own, train = _own(row), sharers[-1].train if sharers else "".join(texts(row, "train"))
    if not sharers and "train" in own and not evidence.knows_train(train):
        if own.keys() & PARTICULAR_COLUMNS:
            template = _("Your register has a line for train %(train)s, and there was no such train.")
            yield _whole(own, own["train"][0], text(template, train=train))
        return
    due = {entry.column for each in sharers for entry in each.entries}
    for column in PARTICULAR_COLUMNS:
        if column in own and column not in due and not evidence.allows_cell(column, own[column][1], train):
            deed, typed = own[column]
            happened = text(
                _("Under “%(column)s” you wrote %(text)s, and no such thing happened."),
                column=Text(register.columns(line)[column]),
                text=typed,
            )
            right = Text(_("Due: nothing. An entry that is written by mistake is struck through."))
            yield Invention(Fault("wrong", deed, happened, right, Text(WHY)), "minor", 1, 1)


def inventions(line: Line, row: Row, sharers: Sequence[DueRow], evidence: Evidence) -> Iterator[Invention]:
    """`sharers` are the due rows that were found on this line."""
    if row.get("note"):
        if not sharers:
            yield from _in_note(line, row, evidence)
    # To strike through its train is to strike through the line.
    elif standing(row, "train") or not row.get("train"):
        yield from _in_train(line, row, sharers, evidence)
