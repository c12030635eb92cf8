"""The moments of a run from which it can be taken up again: those at which no hand is on a plunger or button."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

from blockworks.railway.events import Event

AT_REST = {"plunger": "up", "beats": (), "button": ""}


@dataclass(frozen=True)
class Moment:
    # How many of the run's events had happened, and the drill time of the last.
    event: int
    time: float


class Moments:
    def __init__(self, start: float) -> None:
        self.at_rest = [Moment(0, start)]
        self.count = 0
        self._busy: set[tuple[str, str]] = set()
        # The event at which each train last started, and the same by the event of its entering the section.
        self._started: dict[str, int] = {}
        self._start_of: dict[int, int] = {}

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            self._follow_trains(event)
            for group, id, values in event.changes:
                for name in AT_REST.keys() & values.keys() if group == "ends" else ():
                    (self._busy.discard if values[name] == AT_REST[name] else self._busy.add)((id, name))
            self.count += 1
            if not self._busy:
                self.at_rest.append(Moment(self.count, event.time))

    def _follow_trains(self, event: Event) -> None:
        if event.kind != "movement":
            return
        if event.what == "leaving":
            self._started[event.data["train"]] = self.count
        elif event.what == "section" and event.data["train"] in self._started:
            self._start_of[self.count] = self._started.pop(event.data["train"])

    def before(self, event: int) -> Moment:
        """The last moment before this event at which it could still have been otherwise.

        For a code that is before its first beat. For a train that was let go it is before the train started.
        """
        limit = self._start_of.get(event, event)
        return self.at_rest[bisect_right(self.at_rest, limit, key=lambda moment: moment.event) - 1]
