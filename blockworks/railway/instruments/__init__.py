"""One module for each type of block instrument, by the name that layouts use."""

from typing import Protocol

from ..line import End, Line
from ..turn import Act, Turn
from . import neale


class Instrument(Protocol):
    def turn_handle(self, turn: Turn, act: Act) -> None: ...

    def needle(self, line: Line, end: End, incoming: bool) -> str: ...

    def frees_lss(self, line: Line, end: End) -> bool: ...

    def frees_key(self, line: Line, end: End, lock: str) -> bool: ...


TYPES: dict[str, Instrument] = {"neale-ball": neale, "neale-tablet": neale}


def at(line: Line, end: End) -> Instrument:
    return TYPES[line.sections[end.section].instrument]
