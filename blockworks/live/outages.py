"""When this process could not reach the database. No desk could be worked then, so no drill clock counts it."""

from collections import deque

# The clock looks at the database many times a second. A longer gap than this is an outage.
GAP = 3.0

_past: deque[tuple[float, float]] = deque(maxlen=20)
# None in a process that runs no clock.
_reached: float | None = None


def reached(now: float | None) -> bool:
    """Note that the database has answered, or with None that the clock has stopped. True after an outage."""
    global _reached
    was, ended = _reached, False
    if now is None:
        _past.clear()
    elif was is not None and (ended := now - was > GAP):
        _past.append((was, now))
    _reached = now
    return ended


def lost(since: float, until: float) -> float:
    """The seconds of outage between two Unix times, counting one that has not yet ended."""
    last, spans = _reached, dict(_past.copy())
    if last is not None and until - last > GAP:
        spans.setdefault(last, until)
    return sum(max(0.0, min(end, until) - max(start, since)) for start, end in spans.items())
