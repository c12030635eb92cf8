"""The moments that a time in the register may record, and the entries that they give."""

from dataclasses import dataclass

from blockworks.railway import narration
from blockworks.railway.line import Line
from blockworks.railway.reading import times
from blockworks.railway.words import Text, _, clock, minute, text

from .customs import rounding_rule
from .deeds import Deed

# The clock on a desk may be a little off the server's.
SLACK = 2.0


def _rounded_up(moment: float) -> int:
    return -(-int(moment) // 60)


@dataclass(frozen=True, slots=True)
class Exchange:
    first: Deed
    last: Deed
    # Otherwise the minute that the clock shows is right as well.
    must_round_up: bool = True

    @classmethod
    def of(cls, deeds: list[Deed], must_round_up: bool = True) -> "Exchange":
        first, last = min(deeds, key=lambda deed: deed.time), max(deeds, key=lambda deed: deed.event.time)
        return cls(first, last, must_round_up)

    @property
    def began(self) -> float:
        return self.first.time

    @property
    def ended(self) -> float:
        return self.last.event.time

    def earliest(self, slack: float = 0.0) -> int:
        return _rounded_up(self.began - slack) if self.must_round_up else int(self.began - slack) // 60

    def minutes(self) -> frozenset[int]:
        span = range(self.earliest(SLACK), _rounded_up(self.ended + SLACK) + 1)
        return frozenset(each % times.DAY for each in span)

    def is_rounded_down(self, typed: str) -> bool:
        """Whether this is the minute that the clock showed as it began, and so not a right entry."""
        shown = int(self.began) // 60 % times.DAY
        return shown not in self.minutes() and shown in times.read(typed).minutes


def _happening(deed: Deed, line: Line) -> Text:
    if deed.event.kind == "movement":
        return narration.movement(line, deed.event)
    did = narration.deed(deed.event) if deed.seat in line.stations else None
    if did is None:
        return Text(deed.step.data.text if deed.step else "")
    return text(_("%(station)s: %(did)s"), station=line.stations[deed.seat].name, did=did)


def _rounding(rule: str) -> Text:
    if cited := rounding_rule(rule):
        return text(_("A fraction of a minute counts as a whole one (%(rule)s)."), rule=cited)
    return text(
        _("This rule book does not say how to round, so the minute on the clock and the next are both right.")
    )


def explained(exchange: Exchange, line: Line, rule: str) -> Text:
    """Which moments would have been right, and how they round. `rule` is the register's."""
    earliest, latest = minute(60 * exchange.earliest()), minute(exchange.ended)
    told = {"began": clock(exchange.began), "first": _happening(exchange.first, line)}
    if exchange.first is exchange.last and minute(exchange.began) == latest:
        moments = text(_("The moment to record was %(began)s (%(first)s)."), **told)
    else:
        moments = text(
            _("Any moment from %(began)s (%(first)s) to %(ended)s (%(last)s) would have been right."),
            ended=clock(exchange.ended),
            last=_happening(exchange.last, line),
            **told,
        )
    if earliest == latest:
        entries = text(_("That gives %(time)s."), time=earliest)
    elif _rounded_up(exchange.ended) - exchange.earliest() == 1:
        entries = text(_("That gives %(earliest)s or %(latest)s."), earliest=earliest, latest=latest)
    else:
        entries = text(
            _("That gives any time from %(earliest)s to %(latest)s."), earliest=earliest, latest=latest
        )
    return text(
        _("%(moments)s %(entries)s %(rounding)s"), moments=moments, entries=entries, rounding=_rounding(rule)
    )
