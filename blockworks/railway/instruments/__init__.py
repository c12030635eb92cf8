"""The mechanisms from which instruments are built. Each family's own machine is in `blockworks.instruments`."""

from functools import cache
from importlib import import_module

from ..line import End, Line
from .base import Machine


@cache
def machine(instrument: str) -> Machine:
    # Imported by name, because the instruments are built on this package.
    found: Machine = import_module("blockworks.instruments").machine(instrument)
    return found


def at(line: Line, end: End) -> Machine:
    return machine(line.sections[end.section].instrument)
