"""The register entries that a run has made due, gathered into the rows that they belong on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Any

from assessments.content.formats.tables import StepIds, TableEntry, step_ids
from blockworks.railway.line import Line

from . import customs, values
from .deeds import Deed
from .falling_due import Sendings
from .progress import Progress
from .steps import Working
from .values import Value


@dataclass(frozen=True)
class Entry:
    column: str
    value: Value
    due: Deed
    data: TableEntry
    ink: str
    # Writing it before this moment is guesswork.
    knowable: float = 0.0
    # Its signal never came rightly, so it is neither missed nor late. If it is written, it must be true.
    is_doubtful: bool = False


@dataclass
class DueRow:
    """A train's row, or a note across the page."""

    end: str
    train: str = ""
    note: str = ""
    entries: list[Entry] = field(default_factory=list)
    # Its line clear was given up, so its cells may be struck through for the next.
    cancelled: bool = False


class Reckoning:
    """What one working makes due at one end."""

    def __init__(self, line: Line, progress: Progress, working: Working, end: str) -> None:
        self.line, self.ledger, self.working, self.end = line, progress.ledger, working, end
        self.progress = progress
        self.sendings = Sendings(progress, working, line.ends[end].seat)
        self.must_round_up = bool(customs.rounding_rule(progress.plan.conduct.rules["register"]))

    def deeds(self, ids: StepIds, last: bool = False) -> list[Deed]:
        steps, done = self.working.steps, self.ledger.deeds
        found = [step for id in step_ids(ids) if (step := steps.get(id)) in done]
        return [self.ledger.last_word.get(step, done[step]) if last else done[step] for step in found if step]

    @cached_property
    def _heard(self) -> list[Deed]:
        spoken = (
            id for id, step in self.working.steps.items() if step.verb == "say" and step.end != self.end
        )
        return self.deeds(tuple(spoken), last=True)

    def _told(self, name: str, what: str) -> list[Deed]:
        """What the other end said. Writing down a figure wrongly told is not the writer's mistake."""
        return [
            deed for deed in self._heard if deed.what.startswith(what) and deed.event.data["args"].get(name)
        ]

    def _told_afterwards(self, told: list[Deed]) -> list[Mapping[str, str]]:
        """The same words said again later, out of turn. The hearer may well take them for a correction."""
        theirs = (
            (deed, deed.step) for deed in told if deed.step and deed.verb == "say" and deed.end != self.end
        )
        again = (
            each for deed, step in theirs for each in self.sendings.strays(step) if each.index > deed.index
        )
        return [each.event.data["args"] for each in again]

    def _tokens(self, data: TableEntry) -> list[tuple[Any, str]]:
        drawn = [deed.event.data for deed in self.deeds(data.token) if "token" in deed.event.data]
        tellings = self._told("token", "token")
        heard = [deed.event.data["args"] for deed in tellings] + self._told_afterwards(tellings)
        told = [(said["token"], said["class"]) for said in heard]
        return [(facts["token"], facts["token_class"]) for facts in drawn] + told

    def _time(self, deeds: list[Deed]) -> Value:
        opened = next(iter(self.ledger.deeds.values()), deeds[0]).time
        return values.time(deeds, opened, self.must_round_up)

    def _is_founded(self, deed: Deed, data: TableEntry) -> bool:
        return deed.step is None or self.sendings.is_founded(deed.step, deed, data)

    def _time_of(self, data: TableEntry) -> Value | None:
        """The time of its steps. Of one that was done more than once, the time of any sending is right."""
        # The model is the last of these, so it is never the time of a signal sent too soon.
        deeds = sorted(self.deeds(data.time), key=lambda deed: self._is_founded(deed, data))
        tries = self.sendings.others(data.time, data)
        return values.or_else(self._time(deeds), [self._time([each]) for each in tries]) if deeds else None

    def _refused_tries(self, data: TableEntry) -> list[list[Deed]]:
        """The same steps in earlier tries for this train that got no line clear. Its line may have been begun then."""
        if not self.working.follows or data.column != "asked":
            return []
        listed = self.progress.plan.workings
        before = (each for each in reversed(listed[: listed.index(self.working)]) if not each.detour)
        tries = (
            Reckoning(self.line, self.progress, each, self.end)
            for each in takewhile(lambda each: each.is_cut and each.train == self.working.train, before)
        )
        return [deeds for each in tries if not each.deeds(data.due) and (deeds := each.deeds(data.time))]

    def _denials(self, data: TableEntry) -> list[str]:
        return customs.denials(data.words, bool(self.working.detour))

    def _from_steps(self, data: TableEntry) -> Value | None:
        if data.time:
            return self._time_of(data)
        if data.token:
            looks = customs.looks(self.line.sections[self.line.ends[self.end].section].instrument)
            return values.token(tokens, looks) if (tokens := self._tokens(data)) else None
        facts = next(
            (deed.event.data for deed in self.deeds(data.said or data.serial or data.balance, last=True)),
            None,
        )
        if facts and data.serial:
            return values.figure("Ticket", facts["serial"])
        if facts and data.balance:
            return values.figure("Balance", facts["balance"]) if "balance" in facts else None
        said = facts and facts["args"].get(data.column)
        if not said:
            return None
        again = (each.get(data.column) for each in self._told_afterwards(self.deeds(data.said, last=True)))
        return values.or_else(
            values.private_number(said), [values.private_number(each) for each in again if each]
        )

    def cell(self, data: TableEntry, due: Deed) -> Value | None:
        if data.time or data.token or data.said or data.balance or data.serial:
            return self._from_steps(data)
        if data.words:
            return values.reason(data.words, self._denials(data))
        if data.column == "initials":
            return values.initials(self.line.book.initials)
        if data.column == "date":
            return values.date(
                self.line, [*(deed.time for deed in self.deeds(tuple(self.working.steps))), due.time]
            )
        told = [deed.event.data["args"]["train"] for deed in self._told("train", "ask")]
        return values.of_train(data.column, self.line.trains[self.working.train], told)

    def _figures(self, data: TableEntry) -> list[tuple[str, int]]:
        """The readings and counts that a note gives, each with its label if it has one."""
        counters = self.line.ends[self.end].counters if data.counters else {}
        figures = [(name.upper(), reading) for name, reading in sorted(counters.items())]
        for deed in self.deeds(data.figures, last=True):
            said = [
                *deed.event.data.get("args", {}).values(),
                *(deed.event.data.get(name, "") for name in ("counter", "balance")),
            ]
            figures += [("", int(figure)) for figure in map(str, said) if figure.isdecimal()]
        return figures

    def note(self, data: TableEntry, due: Deed) -> dict[str, Value]:
        cells = {"note": values.one_of(*customs.alike(data.note))}
        if data.note == "line":
            return cells
        cells["time"] = self._time_of(data) or values.any_time(due.time)
        drawn = [str(number) for number, _ in self._tokens(data)[:1]] if data.token else []
        tokens = [("Token", int(number)) for number in drawn if number.isdecimal()]
        figures = self._figures(data)
        every = [number for _, number in tokens + figures]
        parts = [values.figure_within(label, number, every) for label, number in tokens]
        parts += [values.words(data.words, self._denials(data))] if data.words else []
        parts += [values.time_within(deeds, self.must_round_up)] if (deeds := self.deeds(data.clock)) else []
        parts += [values.day_within(self.line, due.time)] if data.dated else []
        parts += [values.figure_within(label, number, every) for label, number in figures]
        return (
            cells
            | ({"detail": values.all_of(parts)} if parts else {})
            | {"initials": values.initials(self.line.book.initials)}
        )

    def _sources(self, data: TableEntry) -> list[Deed]:
        """The deeds by which this end learnt the entry's figures."""
        own = [deed for deed in self.deeds(data.token) if deed.end == self.end]
        tokens = own or [deed for deed in self._told("token", "token") if data.token]
        first = sorted(self.deeds(data.time), key=lambda deed: deed.index)[:1]
        return (
            first + tokens + self.deeds(data.said or data.serial or data.balance or data.figures, last=True)
        )

    def _due(self, data: TableEntry) -> Deed | None:
        """Nobody can enter a figure before he has it, nor a token that he has neither drawn nor been told of."""
        if (due := self.sendings.due(data)) is None:
            return None
        sources = self._sources(data)
        if data.column == "token" and not sources:
            return None
        return max([due, *sources], key=lambda deed: deed.index)

    def _knowable(self, data: TableEntry, due: Deed) -> float:
        """What was written once it had fallen due stays timely, whatever is done later or over again."""
        ids = data.since or data.time
        if not (deeds := self.deeds(ids)):
            return 0.0
        tries = self.sendings.others((*step_ids(ids), data.due), data)
        return min(deed.time for deed in (*deeds, *tries, due))

    def _was_entered_out(self) -> bool:
        """Whether the train that it sees in had been signalled out already, before the suspension."""
        plan, seat = self.progress.plan, self.sendings.seat
        earlier = takewhile(lambda each: each is not self.working, plan.on[plan.section(self.working)])
        return any(
            Sendings(self.progress, each, seat).due(data)
            for each in earlier
            if each.train == self.working.train
            for data in each.table.register
            if data.column == "out"
        )

    def rows(self) -> Iterator[DueRow]:
        if self.working.is_seeing_in and self._was_entered_out():
            return
        train = DueRow(
            self.end,
            train=self.working.train,
            cancelled=self.working.is_cut or self.working.detour == "cancel",
        )
        notes = []
        for data in self.working.table.register:
            if (data.seat and self.working.end(data.seat) != self.end) or not (due := self._due(data)):
                continue
            ink = data.ink or self.working.data.ink or "blue"
            knowable, doubtful = self._knowable(data, due), self.sendings.is_doubtful(data)
            if data.note:
                entries = [
                    Entry(column, value, due, data, ink, knowable, doubtful)
                    for column, value in self.note(data, due).items()
                ]
                notes.append(DueRow(self.end, note=data.note, entries=entries))
            elif value := self.cell(data, due):
                tries = self._refused_tries(data)
                value = values.or_else(value, [self._time(deeds) for deeds in tries])
                knowable = min([knowable, *(deed.time for deeds in tries for deed in deeds)])
                train.entries.append(Entry(data.column, value, due, data, ink, knowable, doubtful))
        yield from [train] * bool(train.entries) + notes


def due_rows(line: Line, progress: Progress, end: str) -> Iterator[DueRow]:
    for working in progress.plan.workings:
        if working.mask & progress.ledger.done and end in map(working.end, working.data.seats):
            yield from Reckoning(line, progress, working, end).rows()
