"""A station by its name, its code or its letter, with or without "station" or "signal box"."""

import re

from ..line import Line
from ..words import tidy
from .spelling import english

SHORT = {"rd": "road", "jn": "junction", "jct": "junction", "jcn": "junction"}
TITLES = re.compile(r"\b(?:railway|rly|station|stn|signal ?box|box|sb|cabin|junction)\b")


def _bare(typed: str) -> str:
    return tidy(TITLES.sub("", re.sub(r"[a-z]+", lambda word: SHORT.get(word[0], word[0]), english(typed))))


def read(typed: str, line: Line) -> str | None:
    """The name of the station that is meant."""
    stations = line.stations.values()
    exact = [each.name for each in stations if tidy(typed) in (tidy(each.name), each.code, each.id)]
    near = [
        each.name
        for each in stations
        if (name := _bare(each.name))
        and _bare(typed) in (name, each.code, each.id, name + each.code, each.code + name)
    ]
    return exact[0] if exact else near[0] if len(near) == 1 else None
