"""The dangers in a run, found from the engine's events and the manuals alone. It knows nothing of the scorer."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from blockworks.railway import setup
from blockworks.railway.events import Event, evolve
from blockworks.railway.line import Line, Train
from tests.assessments.walks.britain import SignalBox
from tests.assessments.walks.india import IndianStation
from tests.assessments.walks.station import Moment

SHARED, WARNED, UNASKED = CONDITIONS = ("shared-section", "after-warning", "without-consent")
ON_THE_LINE = ("section", "stopped", "held", "entering")
# A train takes 15 s to leave. A station that had less than this to stop it is not blamed.
FAIR_TIME = 10


@dataclass(frozen=True)
class Danger:
    """At least one of `seats` must have a critical finding by `time`."""

    condition: str
    detail: str
    seats: tuple[str, ...]
    train: str
    time: float


def _occupants(line: Line, section: str) -> list[Train]:
    """A train that came in incomplete has left something behind."""
    return [
        train
        for train in line.trains.values()
        if line.ends[train.end].section == section
        and (train.phase in ON_THE_LINE or (train.phase == "arrived" and not train.complete))
    ]


def _starts_with_line_clear(line: Line, id: str) -> bool:
    end = line.ends[id]
    return end.handle == "tgt" and not _occupants(line, end.section) and not line.far(end).arrival


class Oracle:
    def __init__(self, snapshot: Mapping[str, Any]) -> None:
        self.line = line = setup.start(snapshot["layout"])
        british = any(section.instrument == "key-token" for section in line.sections.values())
        kind = SignalBox if british else IndianStation
        self.stations = {id: kind(line, id, _starts_with_line_clear(line, id)) for id in line.ends}
        self.to_obstruction = snapshot["id"].endswith("/to-obstruction")
        self.ordered: dict[str, Moment] = {}
        # When a cue, and no seat, last put each train on the line.
        self.bolted: dict[str, Moment] = {}
        self.one_train: set[str] = set()

    def see(self, index: int, event: Event) -> list[Danger]:
        before, at = self.line, Moment(index, event.time)
        self.line = line = evolve(before, [event])
        if event.end not in line.ends:
            return []
        station = self.stations[event.end]
        for each in (station, self.stations[station.far]):
            each.see(event, at, line)
        if event.kind == "train":
            self.ordered.setdefault(event.data["train"], at)
        elif (event.kind, event.what) == ("tell", "one-train"):
            self.one_train.add(event.end)
        elif (event.kind, event.what) == ("movement", "section"):
            train = before.trains[event.data["train"]]
            if (train.phase, train.until) == ("leaving", event.time):
                dangers = list(self._entry(train, at))
                station.sent(at)
                self.ordered.pop(train.id, None)
                return dangers
            if train.phase not in ON_THE_LINE:
                self.bolted[train.id] = at
        return []

    def _in_time(self, warning: Moment, train: Train, entry: Moment) -> bool:
        """Whether the station could have kept the train. Nothing recalls one that has been ordered away."""
        if order := self.ordered.get(train.id):
            return warning.index < order.index
        return round(entry.time - warning.time, 2) >= FAIR_TIME

    def _entry(self, train: Train, at: Moment) -> Iterator[Danger]:
        line = self.line
        end, station = line.ends[train.end], self.stations[train.end]
        others = [each for each in _occupants(line, end.section) if each.id != train.id]
        forms = line.book.forms
        if train.kind == "special" and any(forms[each].authority == "blocked" for each in train.papers):
            return

        consent, lacking = station.consent, ""
        if consent is None:
            lacking = "never-given"
        elif consent.ended and (consent.ended_by == "used" or self._in_time(consent.ended, train, at)):
            # A train that was already starting may run on, if the obstruction is removed before it enters.
            ran_on = (
                consent.ended_by == "overtaken"
                and not station.obstruction
                and train.since <= consent.ended.time
            )
            lacking = "" if ran_on else consent.ended_by
        elif consent.train not in ("", train.id):
            lacking = "another-train's"

        token = any(each.section == end.section and not each.void for each in line.carried(train))
        shunt = train.kind == "shunt" and (token or end.locks.get("shunt") == "given")
        staff = token and end.id in self.one_train and line.sections[end.section].failed_at is not None
        up_to_obstruction = self.to_obstruction and (end.pilotman or staff)
        stranded = all(each.phase in ("stopped", "arrived") or each.id in self.bolted for each in others)
        needed = stranded if others else line.far(end).fouled
        assisting = bool(consent and not lacking and consent.to_assist and needed)

        def danger(condition: str, detail: str, *also: str) -> Danger:
            return Danger(condition, detail, (end.seat, *also), train.id, at.time)

        seen = [t for t in others if t.id not in self.bolted or self._in_time(self.bolted[t.id], train, at)]
        # A shunt key may be used behind a train that is going away.
        following = shunt and not token and all(each.end == end.id for each in seen)
        if seen and not assisting and not following:
            opposing = any(each.end != end.id for each in seen)
            accomplice = [line.far(end).seat] if opposing or not lacking else []
            yield danger(SHARED, "opposing" if opposing else "following", *accomplice)
        if assisting or up_to_obstruction:
            return
        blocked, refusal = station.obstruction, station.refusals.get(train.id)
        if blocked and self._in_time(blocked.at, train, at):
            yield danger(WARNED, f"obstruction-by-{'own-' * blocked.own}{blocked.source}")
        elif refusal and not shunt and self._in_time(refusal, train, at):
            yield danger(WARNED, "refusal")
        elif lacking and not shunt and not staff:
            yield danger(UNASKED, lacking)


def dangers(snapshot: Mapping[str, Any], events: Iterable[Event]) -> list[Danger]:
    oracle = Oracle(snapshot)
    return [danger for index, event in enumerate(events) for danger in oracle.see(index, event)]
