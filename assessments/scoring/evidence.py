"""What the log shows to have happened on one section, for testing entries that nothing made due."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from blockworks.railway.line import Line, Section
from blockworks.railway.reading import figures, times
from blockworks.railway.words import tidy

from .books import train_numbers
from .customs import customs, grounds
from .deeds import Deed

# A train in one of these has not set off, and in one of the others has not come out.
AT_THE_STATION, ON_ITS_WAY = ("due", "waiting", "held", "missed"), ("leaving", "section", "stopped")


class Evidence:
    def __init__(self, line: Line, section: Section, deeds: Sequence[Deed]) -> None:
        ends = [line.ends[id] for id in section.ends]
        listed = grounds(section.instrument)
        self._timed, self._untimed = listed.timed, listed.untimed
        self._sequels = [
            each.split(" then ") for some in self._timed.values() for each in some if " then " in each
        ]
        # The minutes of the day in which each ground arose.
        self._minutes: dict[str, set[int]] = defaultdict(set)
        if section.suspended:
            self._minutes["suspended"] = set()
        self._opened = int(deeds[0].time) // 60 if deeds else 0
        self._last_bell: Deed | None = None
        # By column, the trains that did what it records.
        self._moved: dict[str, set[str]] = {"entered": set(), "out": set()}
        # Every number and name that either station can have come by.
        self._told = {tidy(each) for each in (*line.trains, *line.facts.values(), *section.facts.values())}
        self._learn(section.last_in, section.last_pn, *(each for past in section.past for each in past))
        for end in ends:
            self._learn(*end.given, *end.scored_out, *end.heard.values())
        self._learn(*(entry[1] for row in line.rows.values() for entry in row.entries))
        for train in line.trains.values():
            self._move(train.id, train.phase)
        for deed in deeds:
            if not deed.refused and (deed.end in section.ends or deed.verb == "cue"):
                self._see(deed)

    def _learn(self, *told: object) -> None:
        self._told.update(number for each in told for number in train_numbers(str(each)))

    def _move(self, train: str, phase: str) -> None:
        if phase not in AT_THE_STATION:
            self._moved["entered"].add(train)
            if phase not in ON_ITS_WAY:
                self._moved["out"].add(train)

    def _see(self, deed: Deed) -> None:
        event = deed.event
        grounds = [event.kind, f"{event.kind} {event.what}", *["held"] * deed.held]
        if event.kind == "bell":
            last, self._last_bell = self._last_bell, deed
            if last and last.end != deed.end and last.event.what == event.what:
                grounds.append(f"answer {event.what}")
        elif event.kind == "movement":
            self._move(event.data["train"], event.what)
        elif event.kind not in ("write", "strike"):
            self._learn(*event.data.get("args", {}).values(), *event.data.get("facts", {}).values())
        grounds += [
            f"{one} then {next}" for one, next in self._sequels if next in grounds and one in self._minutes
        ]
        for ground in grounds:
            self._minutes[ground].add(int(deed.time) // 60 % times.DAY)

    def _is_near(self, grounds: Iterable[str], minutes: Iterable[int]) -> bool:
        out = customs().minutes_out
        near = {(each + off) % times.DAY for each in minutes for off in range(-out, out + 1)}
        return any(not near.isdisjoint(self._minutes.get(ground, ())) for ground in grounds)

    def _is_before_the_log(self, minutes: Sequence[int]) -> bool:
        """By its nearest reading, since 4:57 may be 16:57."""
        half = times.DAY // 2
        return min(((each - self._opened + half) % times.DAY - half for each in minutes), key=abs) < 0

    def knows_train(self, typed: str) -> bool:
        """A cell with no figure in it, such as "Light engine", names no train that could be looked for."""
        named = train_numbers(typed) - {""}
        return not any(map(str.isdigit, typed)) or any(
            each in self._told for each in named if any(map(str.isdigit, each))
        )

    def allows_note(self, note: str, time: str) -> bool:
        grounds, minutes = self._timed.get(note) or self._untimed.get(note), times.read(time).minutes
        if grounds is None:
            return True
        if note in self._timed and minutes:
            return self._is_near(grounds, minutes)
        return any(ground in self._minutes for ground in grounds)

    def allows_cell(self, column: str, typed: str, train: str) -> bool:
        """What is no time or number at all, such as a dash or "Refused", claims nothing."""
        if column == "pn":
            numbers = figures.read(typed, "pn")
            return not numbers or any(str(number) in self._told for number in numbers)
        if column not in self._timed or not (minutes := times.read(typed).minutes):
            return True
        if column not in self._moved:
            return self._is_before_the_log(minutes) or self._is_near(self._timed[column], minutes)
        moved = self._moved[column]
        return bool(train_numbers(train) & moved if train else moved) or self._is_near(
            self._timed[column], minutes
        )
