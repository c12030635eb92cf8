"""A run and its log, and the rows that mirror the railway as the log leaves it."""

from blockworks.models.equipment import Instrument, RegisterEntry, Section, Token
from blockworks.models.log import Deadline, LogEntry, Presence
from blockworks.models.run import Run, Seat

__all__ = [
    "Deadline",
    "Instrument",
    "LogEntry",
    "Presence",
    "RegisterEntry",
    "Run",
    "Seat",
    "Section",
    "Token",
]
