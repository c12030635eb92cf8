"""A drill's cues, as the railway's script."""

import re
import shlex
from collections.abc import Mapping

from blockworks.railway.line import Cue, Script, Train

from ..formats.drills import DrillCue


def seconds(time: str) -> int:
    hours, minutes = time.split(":")
    return int(hours) * 3600 + int(minutes) * 60


class Casting:
    """Turns the drill's letters and train names into this run's seats and train numbers."""

    def __init__(self, seats: Mapping[str, str], trains: Mapping[str, Train]) -> None:
        self.seats, self.trains = seats, trains

    def end(self, end: str) -> str:
        return ":".join(self.seats[letter] for letter in end.split(":"))

    def word(self, word: str) -> str:
        if re.fullmatch("[A-Z]:[A-Z]", word):
            return self.end(word)
        return self.trains[word].id if word in self.trains else word

    def effect(self, line: str) -> tuple[str, dict[str, str]]:
        name, *pairs = shlex.split(line)
        args = {key: value for key, _, value in (pair.partition("=") for pair in pairs)}
        # A cause may be spelt as a train's name is, as the motor trolley's is.
        is_cause = name == "set-fact" and args.get("name") == "cause"
        return name, args if is_cause else {key: self.word(value) for key, value in args.items()}


def _cue(id: str, cue: DrillCue, casting: Casting, names: Mapping[str, str], start: float) -> Cue:
    lines = Script(
        at=casting.end(cue.at),
        heard_at=tuple(map(casting.end, (cue.at,) if cue.heard_at is None else cue.heard_at)),
        delay=cue.delay,
        not_before=seconds(cue.not_before or "0:00"),
        do=tuple(map(casting.effect, cue.do)),
        names={name: value for name, value in names.items() if f"%({name})s" in (cue.says or "")},
        who=cue.who,
        says=cue.says,
        line_closed=cue.line_closed,
        in_order=cue.in_order,
    )
    awaits = tuple(
        "|".join(" ".join(map(casting.word, one.split())) for one in each.split("|")) for each in cue.when
    )
    return Cue(id, lines, awaits, due=None if awaits else start + cue.delay)


def script(
    cues: Mapping[str, DrillCue], casting: Casting, names: Mapping[str, str], start: float
) -> tuple[Cue, ...]:
    """The layout's `cues`."""
    return tuple(_cue(id, cue, casting, names, start) for id, cue in cues.items())
