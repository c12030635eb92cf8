"""The next entry that this seat's register lacks."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from assessments.scoring import entered_first
from assessments.scoring.books import Row, right_one, standing
from assessments.scoring.entries import DueRow, Entry, Reckoning
from assessments.scoring.steps import Step, Working
from blockworks.railway.words import Text, _, text

from .intent import Intent, act_at
from .mind import Mind

# After this many tries at one cell, it is left as it stands.
MOST_TRIES = 3
DAY = 24 * 3600
FIRST = {
    "asking": _("Before you ask for line clear, write up your register (%(rule)s)."),
    "giving": _("Before you give line clear, write up your register (%(rule)s)."),
}


@dataclass(frozen=True)
class Writing(Intent):
    """A write or a strike, with the entries that it is for."""

    due: DueRow = field(kw_only=True, compare=False)
    entries: tuple[Entry, ...] = field(kw_only=True, compare=False)


@dataclass(frozen=True, slots=True)
class RegisterLine:
    """A due row, and what stands on the line that it has or will have."""

    due: DueRow
    number: str
    row: Row

    def lacking(self) -> list[Entry]:
        return [
            entry
            for entry in self.due.entries
            if not right_one(entry, self.row, self.due.cancelled)
            and len(self.row.get(entry.column, [])) < MOST_TRIES + (entry.column == "remarks")
        ]


def _writing(line: RegisterLine, initials: str) -> Writing:
    due, row, lacking = line.due, line.row, line.lacking()
    for entry in lacking:
        if entry.column != "remarks" and standing(row, entry.column):
            reason = text(
                _("An entry in your register is wrong. Strike it through, so that it stays legible.")
            )
            act = act_at(due.end, "strike", line.number, column=entry.column)
            return Writing(act, None, reason, due=due, entries=(entry,))
    ink = lacking[0].ink
    by_column: dict[str, Entry] = {}
    for entry in lacking:
        if entry.ink == ink:
            by_column.setdefault(entry.column, entry)
    cells = {column: entry.value.model for column, entry in by_column.items()}
    cells |= {"ink": "red"} if ink == "red" else {}
    cells |= {"by": initials} if any(each.struck for column in cells for each in row.get(column, [])) else {}
    words = _("Write up your register, in red.") if ink == "red" else _("Write up your register.")
    act = act_at(due.end, "write", line.number, **cells)
    return Writing(act, None, Text(words), due=due, entries=tuple(by_column.values()))


class Clerk:
    """Keeps one register up. A working that is written up is not looked at again until something in it changes."""

    def __init__(self, mind: Mind, end: str) -> None:
        self.mind, self.end = mind, end
        self.written_up: dict[Working, tuple[object, set[str]]] = {}
        # What was last worked out, each with the state that it came from. Most intents find nothing changed.
        self._reckoned: dict[Working, tuple[object, list[DueRow]]] = {}
        self._to_write: tuple[object, list[RegisterLine]] = None, []

    def _workings(self) -> Iterator[Working]:
        plan, revisions = self.mind.plan, self.mind.ledger.revisions
        return (working for working in plan.on[plan.section_of[self.end]] if revisions[working])

    def _revision(self, working: Working) -> tuple[int, ...]:
        """An entry may also be waiting for a train, for the signal that its step answers, or to go on without it."""
        ledger = self.mind.ledger
        steps = [step for id in working.registered if (step := working.steps.get(id))]
        moves = ledger.done & working.mask & ledger.plan.milestones
        left_out = ledger.plan.mask(steps) & ledger.passed & ~ledger.done
        prompted = sum(step.prompt in ledger.deeds for step in steps)
        return ledger.revisions[working], moves.bit_count(), left_out.bit_count(), prompted, len(steps)

    def _state(self, working: Working) -> object:
        """Whatever its due rows depend on. A detour may change its table, and midnight its date."""
        mind = self.mind
        shape = working.table.register, working.is_cut, len(working.steps), len(working.follows)
        return working, self._revision(working), shape, mind.now // DAY

    def _due(self, working: Working) -> list[DueRow]:
        mind, state = self.mind, self._state(working)
        if working not in self._reckoned or self._reckoned[working][0] != state:
            self._reckoned[working] = (
                state,
                list(Reckoning(mind.line, mind.progress, working, self.end).rows()),
            )
        return self._reckoned[working][1]

    def _kept_for_others(self, note: DueRow) -> set[str]:
        """The lines that have another note's time. Detours do not always end in the order of the plan."""
        books = self.mind.books
        others = (due for working in self._workings() for due in self._due(working) if due.note == note.note)
        return {number for due in others for number in books.timed(due)} - books.timed(note)

    def _lines_of(self, working: Working, taken: set[str]) -> Iterator[RegisterLine]:
        mind = self.mind
        rows = mind.books.rows[self.end]
        for due in self._due(working):
            spoken_for = taken | self._kept_for_others(due) if due.note else taken
            number = mind.books.find(due, spoken_for) or str(1 + max(map(int, rows), default=0))
            taken.add(number)
            yield RegisterLine(due, number, rows.get(number, {}))

    def lines(self) -> Iterator[RegisterLine]:
        """Every line that has fallen due, in the order of the page."""
        taken = set[str]()
        for working in self._workings():
            yield from self._lines_of(working, taken)

    def _unfinished(self) -> list[RegisterLine]:
        state = self.mind.books.changes, [self._state(working) for working in self._workings()]
        if self._to_write[0] != state:
            self._to_write = state, list(self._look_through())
        return self._to_write[1]

    def _look_through(self) -> Iterator[RegisterLine]:
        mind, taken, all_written = self.mind, set[str](), True
        for working in self._workings():
            state = self._revision(working), mind.books.strikes
            if (known := self.written_up.get(working)) and known[0] == state:
                taken |= known[1]
                continue
            before = set(taken)
            for line in self._lines_of(working, taken):
                if line.lacking():
                    all_written = False
                    yield line
            # Below an unfinished line, which line is whose may yet change.
            if all_written:
                self.written_up[working] = state, taken - before

    def next_entry(self) -> Writing | None:
        line = next(iter(self._unfinished()), None)
        return _writing(line, self.mind.line.book.initials) if line else None

    def entry_before(self, step: Step | None) -> Writing | None:
        """What must be written before this step may begin. The page is kept in order, so earlier lines go first."""
        line_clear = step and entered_first.begun_by(step, self.mind.ledger)
        if not line_clear:
            return None
        rules = (line_clear.wants(line.due, entry) for line in self._unfinished() for entry in line.lacking())
        rule = next(filter(None, rules), "")
        writing = self.next_entry() if rule else None
        if writing is None or writing.act.verb == "strike":
            return writing
        return replace(writing, reason=text(FIRST[line_clear.occasion], rule=rule))

    def or_entry_first(self, intent: Intent) -> Intent:
        """The intent itself, or the entry that holds it up, which is then just as pressing."""
        act, ledger = intent.act, self.mind.ledger
        # A reflex names no step, but its words may be taken for one.
        spoken = (s for s in ledger.near(act.end, "say") if s.what == act.what and s not in ledger.deeds)
        writing = self.entry_before(intent.step or (next(spoken, None) if act.verb == "say" else None))
        return replace(writing, urgent=intent.urgent) if writing else intent
