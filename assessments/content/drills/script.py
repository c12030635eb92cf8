"""A drill's cues, as the railway's script."""

import re
import shlex
from collections.abc import Mapping
from typing import Any

Data = Mapping[str, Any]


def seconds(time: str) -> int:
    hours, minutes = time.split(":")
    return int(hours) * 3600 + int(minutes) * 60


class Casting:
    """Turns the drill's letters and train names into this run's seats and train numbers."""

    def __init__(self, seats: Mapping[str, str], trains: Mapping[str, Data]) -> None:
        self.seats, self.trains = seats, trains

    def end(self, end: str) -> str:
        return ":".join(self.seats[letter] for letter in end.split(":"))

    def word(self, word: str) -> str:
        if re.fullmatch("[A-Z]:[A-Z]", word):
            return self.end(word)
        return str(self.trains[word]["id"]) if word in self.trains else word

    def effect(self, line: str) -> tuple[str, dict[str, str]]:
        name, *pairs = shlex.split(line)
        return name, {key: self.word(value) for key, _, value in (pair.partition("=") for pair in pairs)}


def script(cues: Mapping[str, Data], casting: Casting, names: Data, start: int) -> list[dict[str, Any]]:
    """The layout's `cues`."""
    parts = []
    for id, cue in cues.items():
        lines = {
            **{key: cue[key] for key in ("who", "says", "line_closed", "in_order") if key in cue},
            "at": casting.end(cue["at"]),
            "heard_at": [casting.end(end) for end in cue.get("heard_at", [cue["at"]])],
            "delay": cue.get("delay", 0),
            "not_before": seconds(cue.get("not_before", "0:00")),
            "do": [casting.effect(line) for line in cue.get("do", [])],
            "names": {name: value for name, value in names.items() if f"%({name})s" in cue.get("says", "")},
        }
        awaits = [
            "|".join(" ".join(map(casting.word, one.split())) for one in each.split("|"))
            for each in cue.get("when", [])
        ]
        parts.append(
            {"id": id, "script": lines, "awaits": awaits, "due": None if awaits else start + lines["delay"]}
        )
    return parts
