"""What the far station would make of some taps, and how to ring them better."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import cycle

from assessments.content.drills import catalogue
from assessments.content.upgrades import read_snapshot
from blockworks.datafiles import Plain, from_json
from blockworks.railway import bells, setup
from blockworks.railway.line import Habits, Line
from blockworks.railway.turn import Act, Turn
from blockworks.railway.words import Text, _, text


@dataclass(frozen=True)
class Heard:
    codes: tuple[str, ...]
    held: bool

    def is_just(self, code: str) -> bool:
        return self.codes == (code,) and not self.held


@cache
def _bench() -> Line:
    """Any line will do: the decoder looks only at a plunger and the habits."""
    return setup.start(read_snapshot(catalogue.build(catalogue.drills()[0].id)).layout)


def decode(stamps: Sequence[float], habits: Habits | Plain) -> Heard:
    """`stamps` are the seconds at which the plunger went down, up, down, up and so on."""
    turn = Turn(replace(_bench(), habits=from_json(habits, Habits)), 0)
    end = next(iter(turn.line.ends.values()))
    turn.set(end, key="in")
    for movement, stamp in zip(cycle(("down", "up")), stamps):
        bells.plunger(turn, Act(end.seat, "plunger", movement, end.id, stamp=stamp))
    bells.close(turn, end.id)
    rung = [event for event in turn.events if event.kind == "bell"]
    return Heard(tuple(event.what for event in rung), any(event.data["held"] for event in rung))


def advice(wanted: str, heard: Heard, habits: Habits) -> Text:
    """The first thing to change in a code that was not heard as `wanted`."""
    if heard.held:
        return text(
            _("A press of %(seconds)s s or more is a prolonged beat. Let the plunger go at once."),
            seconds=f"{habits.prolong:g}",
        )
    if len(heard.codes) > 1:
        return text(
            _("A silence of %(seconds)s s ends a code. Make your pauses shorter."),
            seconds=f"{habits.silence:g}",
        )
    want, got = ([int(group) for group in code.split("-")] for code in (wanted, heard.codes[0]))
    pause = f"{habits.pause:g}"
    if sum(got) != sum(want):
        return text(_("Beats rung: %(got)s. This signal has %(want)s."), got=sum(got), want=sum(want))
    if len(got) < len(want):
        return text(
            _("The beats were all there, but a pause was missing. Wait over %(pause)s s between groups."),
            pause=pause,
        )
    if len(got) > len(want):
        return text(
            _("The beats were all there, but a gap was taken for a pause. Keep gaps under %(pause)s s."),
            pause=pause,
        )
    place = next(place for place, beats in enumerate(want) if beats != got[place])
    return text(
        _("A pause came in the wrong place. Beats in group %(group)s should be %(want)s, not %(got)s."),
        group=place + 1,
        want=want[place],
        got=got[place],
    )
