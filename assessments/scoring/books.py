"""What has been written in the registers, and which row holds what was due."""

from collections import defaultdict
from dataclasses import dataclass

from blockworks.railway.line import Line
from blockworks.railway.words import tidy

from .deeds import Deed
from .entries import DueRow, Entry


@dataclass
class Written:
    # None for what was there when the drill began.
    deed: Deed | None
    text: str
    ink: str
    # It replaces a struck entry, and nobody initialled the change.
    uninitialled: bool = False
    struck: bool = False


Row = dict[str, list[Written]]


def standing(row: Row, column: str) -> list[Written]:
    return [each for each in row.get(column, []) if not each.struck]


def texts(row: Row, column: str) -> list[str]:
    return [each.text for each in standing(row, column)]


def right_one(entry: Entry, row: Row) -> Written | None:
    found = [each for each in standing(row, entry.column) if entry.value[1](each.text)]
    timely = [each for each in found if each.deed and each.deed.time >= entry.knowable]
    # An earlier remark is about something else.
    return next(iter(timely if timely or "since" in entry.data else found), None)


class Books:
    def __init__(self, line: Line) -> None:
        self.rows: dict[str, dict[str, Row]] = defaultdict(dict)
        self.strikes = 0
        for row in line.rows.values():
            for column, text, ink, _initials, struck in row.entries:
                self._row(row.end, str(row.number))[column].append(Written(None, text, ink, struck=struck))

    def _row(self, end: str, number: str) -> Row:
        return self.rows[end].setdefault(number, defaultdict(list))

    def see(self, deed: Deed) -> None:
        if deed.verb == "cue" and "row" in deed.event.data["facts"]:
            self._row(deed.end, str(deed.event.data["facts"]["row"]))["note"].append(
                Written(None, "staff", "red")
            )
        if deed.refused or deed.event.kind not in ("write", "strike"):
            return
        args, row = deed.event.data["args"], self._row(deed.end, deed.event.what)
        if deed.verb == "strike":
            for last in standing(row, args["column"].lower())[-1:]:
                last.struck = True
                self.strikes += 1
            return
        for column in args.keys() - {"ink", "by"}:
            replaces = bool(row[column]) and row[column][-1].struck
            uninitialled = replaces and not args.get("by", "").strip()
            row[column].append(Written(deed, args[column], args.get("ink", "blue").lower(), uninitialled))

    def find(self, due: DueRow, taken: set[str]) -> str | None:
        """The free row that has most of what was due. Every row has a date and initials, so those count least."""
        rows = self.rows[due.end]
        notes = {number: list(map(tidy, texts(row, "note"))) for number, row in rows.items()}
        free = [n for n in rows if n not in taken and notes[n] == ([tidy(due.note)] if due.note else [])]
        # A working that takes a train over part way carries on in that train's latest line.
        if due.train and all(entry.column != "train" for entry in due.entries):
            its_own = [n for n in taken & rows.keys() if due.train in map(tidy, texts(rows[n], "train"))]
            free += sorted(its_own, key=int)[-1:]
        # An earlier train's line, written before the drill began, is nobody's to fill.
        free = [
            n for n in free if all(each.deed or each.text == due.train for each in standing(rows[n], "train"))
        ]

        def fit(number: str) -> tuple[int, int]:
            right = [entry.column for entry in due.entries if right_one(entry, rows[number])]
            trains = list(map(tidy, texts(rows[number], "train")))
            named = 8 * (due.train in trains) + 2 * (not trains and not due.note)
            return named + sum(2 - (column in ("date", "initials")) for column in right), -int(number)

        best = max(free, key=fit, default=None)
        return best if best and fit(best)[0] > 1 else None
