"""Registers of runs with detours, written from what the log shows and not from what the scorer holds due."""

import pytest

from blockworks.railway.words import minute
from tests.assessments.scoring.test_detours import BY_THE_BOOK, seats_of
from tests.runs import Script

pytestmark = pytest.mark.slow

INSTRUMENTS = {name: BY_THE_BOOK[name] for name in ("daido", "push-button", "key-token")} | {
    name: (Script(heading=f"drill {name}/send-train"), *BY_THE_BOOK["neale"][1:])
    for name in ("neale-ball", "neale-tablet")
}


class Clerks:
    """Both ends work a run, and write alike."""

    def __init__(self, instrument, one_line, pause):
        self.plain, self.cleared, self.cancel, self.removal = INSTRUMENTS[instrument]
        self.sender, self.receiver = self.seats = seats_of(self.plain)
        self.british, self.one_line, self.pause = instrument == "key-token", one_line, pause
        self.lines, self.rows, self.row, self.cells = [], 0, 0, {seat: {} for seat in self.seats}

    @property
    def script(self):
        return Script(self.lines, self.plain.heading)

    def do(self, *lines):
        before = len(self.script.played().events)
        self.lines += lines
        return self.script.played().events[before:]

    def write(self, seats, row, **cells):
        written = " ".join(f'{column}="{text}"' for column, text in cells.items())
        self.lines += [f"{seat} write {row} {written}" for seat in seats]

    def balance(self, seat, events):
        for event in events:
            if "balance" in event.data and event.seat == seat and not self.british:
                self.write(seat, self.row, remarks=f"Balance {event.data['balance']}")

    def take_line_clear(self, leaving=()):
        events = self.do(*self.plain.up_to(self.cleared).lines)
        line = self.script.played().line
        train = next(iter(line.trains.values()))
        asked = next(e for e in events if e.what in ("ask", "3-1"))
        given = next((e for e in events if e.what in ("grant", "withdraw")), events[-1])
        cells = {"date": line.date, "train": train.id, "description": train.description}
        cells |= {"direction": train.direction, "asked": minute(asked.time), "given": minute(given.time)}
        cells |= {"pn": given.data["args"]["pn"]} if given.what == "grant" else {}
        drawn = [f"{e.data['token']} {e.data['token_class']}" for e in events if "token_class" in e.data]
        if not (self.one_line and self.row):
            self.row = self.rows = self.rows + 1
            self.cells = {seat: {} for seat in self.seats}
        for seat in self.seats:
            mine = cells | ({"token": drawn[0]} if drawn and seat != "B" else {})
            new = {column: text for column, text in mine.items() if self.cells[seat].get(column) != text}
            new = {column: text for column, text in new.items() if column not in leaving}
            self.lines += [f"{seat} strike {self.row} column={c}" for c in new if c in self.cells[seat]]
            self.cells[seat] |= new
            if new:
                self.write(seat, self.row, **new, by="AK")
        self.balance(self.sender, events)

    def sign(self):
        for seat in self.seats:
            if "initials" not in self.cells[seat]:
                self.cells[seat]["initials"] = "AK"
                self.write(seat, self.row, initials="AK")

    def cancel_it(self):
        self.balance(self.sender, self.do(*self.cancel))
        self.write(self.seats, self.row, remarks="Cancelled, train detained")
        self.sign()
        self.lines.append(f"wait {self.pause}")

    def note(self, note, lines, **cells):
        rung = [e for e in self.do(*lines) if e.kind == "bell"][-1]
        self.rows += 1
        self.write(self.seats, self.rows, note=note, time=minute(rung.time), initials="AK", **cells)

    def six_beats(self, note):
        self.note(note, [f"{self.receiver} bell 6", f"{self.sender} bell 6"], detail="Cattle on the line")

    def send(self):
        rest = self.plain.lines[self.plain.steps.index(self.cleared) + 1 :]
        cut = next(n for n, each in enumerate(rest) if each.startswith(("Y bell 3", "B bell 2 "))) + 1
        events = self.do(*rest[:cut])
        self.write(self.seats, self.row, entered=minute(events[-1].time))
        events = self.do(*rest[cut:])
        self.write(self.seats, self.row, out=minute(next(e.time for e in events if e.what == "arrived")))
        self.balance(self.receiver, events)
        self.sign()

    def faults(self):
        seats = self.script.report()["seats"]
        assert all(seat["finished"] for seat in seats.values())
        return [
            f"{name}: {each['text']}"
            for name, seat in seats.items()
            for each in seat["findings"]
            if each["area"] == "register"
        ]


@pytest.mark.parametrize("instrument", INSTRUMENTS)
@pytest.mark.parametrize("one_line", [False, True])
@pytest.mark.parametrize(("times", "pause"), [(1, 200), (2, 0), (2, 200)])
def test_line_clear_cancelled_and_taken_again(instrument, one_line, times, pause):
    clerks = Clerks(instrument, one_line, pause)
    for _ in range(times):
        clerks.take_line_clear()
        clerks.cancel_it()
    clerks.take_line_clear()
    clerks.send()
    assert clerks.faults() == []


@pytest.mark.parametrize("instrument", INSTRUMENTS)
@pytest.mark.parametrize("one_line", [False, True])
@pytest.mark.parametrize("notes", [("refused", "obstruction-danger"), ("obstruction-danger", "refused")])
def test_six_beats_after_line_clear_twice_over_under_either_note(instrument, one_line, notes):
    clerks = Clerks(instrument, one_line, 0)
    for note in notes:
        clerks.take_line_clear()
        clerks.six_beats("obstruction-danger" if clerks.british else note)
        clerks.cancel_it()
        clerks.note("obstruction-removed", clerks.removal)
    clerks.take_line_clear()
    clerks.send()
    assert clerks.faults() == []


@pytest.mark.parametrize("instrument", [name for name in INSTRUMENTS if name != "key-token"])
@pytest.mark.parametrize("begun", [False, True])
def test_six_beats_in_answer_to_the_asking_twice_over_under_either_note(instrument, begun):
    clerks = Clerks(instrument, False, 0)
    asking = next(n for n, each in enumerate(clerks.plain.lines) if each.startswith("X say ask")) + 1
    for note in ("obstruction-danger", "refused"):
        asked = clerks.do(*clerks.plain.lines[:asking])[-1]
        if begun:
            clerks.rows += 1
            clerks.write(
                clerks.seats, clerks.rows, train=asked.data["args"]["train"], asked=minute(asked.time)
            )
        clerks.six_beats(note)
        clerks.note("obstruction-removed", clerks.removal)
    clerks.take_line_clear()
    clerks.send()
    assert clerks.faults() == []


@pytest.mark.parametrize("instrument", [name for name in INSTRUMENTS if name != "key-token"])
@pytest.mark.parametrize("rewritten", [False, True])
def test_a_line_begun_before_a_refusal_may_be_carried_on(instrument, rewritten):
    clerks = Clerks(instrument, True, 0)
    asking = next(n for n, each in enumerate(clerks.plain.lines) if each.startswith("X say ask")) + 1
    asked = clerks.do(*clerks.plain.lines[:asking])[-1]
    begun = {"train": asked.data["args"]["train"], "asked": minute(asked.time)}
    clerks.row = clerks.rows = 1
    clerks.write(clerks.seats, 1, **begun)
    clerks.cells = {seat: dict(begun) for seat in clerks.seats}
    clerks.six_beats("refused")
    clerks.lines.append("wait 200")
    clerks.note("obstruction-removed", clerks.removal)
    clerks.take_line_clear(leaving=() if rewritten else ("asked",))
    clerks.send()
    assert clerks.faults() == []
