"""One module for each type of block instrument, by the name that layouts use."""

from ..line import End, Line
from .base import Instrument
from .daido import Daido
from .key_token import KeyToken
from .neale import Neale
from .push_button import PushButton

TYPES: dict[str, Instrument] = {
    "neale-ball": Neale(),
    "neale-tablet": Neale(),
    "daido": Daido(),
    "push-button": PushButton(),
    "key-token": KeyToken(),
}


def at(line: Line, end: End) -> Instrument:
    return TYPES[line.sections[end.section].instrument]
