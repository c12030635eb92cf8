"""The facts of a `Situation`, read from what a station knows."""

from collections.abc import Iterable, Iterator

from .record import Fate, Record, Side


def _of_side(record: Record, side: Side) -> dict[str, object]:
    line_clear = record.line_clear(side)
    holds = line_clear is not None and line_clear.fate is not Fate.USED
    offering = side in record.offers or side in record.refused
    shows = record.shows if side == "own" else record.far_shows
    towards_here = side == "far"
    return {
        "holds": holds,
        "offering": offering,
        "offering-or-holds": offering or holds,
        "refused": side in record.refused,
        "obstructing": side in record.obstructing,
        "turned": shows != "closed",
        "set": shows != "closed" and not record.suspended,
        "running": any(
            each.is_running and each.comes_here == towards_here for each in record.inside.values()
        ),
    }


def _of_section(record: Record) -> dict[str, object]:
    return {
        "occupied": record.inside,
        "suspended": record.suspended,
        "failed": record.failure,
        "endangered": record.fouled or record.blocked or record.warned or record.stranded or record.failure,
        "overtaken": record.failure or record.obstructing or (record.held and not record.held.stands),
    }


def _of_station(record: Record) -> dict[str, object]:
    facts: dict[str, object] = {
        "signal-off": record.signal_off and not any(not each.comes_here for each in record.inside.values()),
        "lever-off": record.signal_off,
        "home-off": record.home_off,
        "expecting": any(each.comes_here and each.is_running for each in record.inside.values()),
        "token-out": record.token_drawn,
        "token-given": record.token_with,
        "paper-given": record.papers,
    }
    facts |= {f"{lock}-key-out": True for lock in record.keys}
    facts |= {f"{lock}-key-used": move == "use" for lock, move in record.keys.items()}
    facts |= {
        f"{lock}-key-given": move == "give" and bool(record.waiting) for lock, move in record.keys.items()
    }
    return facts


def shared(record: Record, own: str, far: str) -> Iterator[str]:
    """What one station knows of the section and of both its ends."""
    yield from (f"{own} {name}" for name, so in _of_side(record, "own").items() if so)
    yield from (f"{far} {name}" for name, so in _of_side(record, "far").items() if so)
    yield from (name for name, so in _of_section(record).items() if so)


def private(record: Record, own: str) -> Iterator[str]:
    """What only that station knows of its own levers, keys and platform."""
    return (f"{own} {name}" for name, so in _of_station(record).items() if so)


def possible(ends: Iterable[str], locks: Iterable[str]) -> list[str]:
    """Every fact that data may name, given what it calls the ends. The judge adds `busy`."""
    record = Record(keys=dict.fromkeys(locks, ""))
    of_an_end = [*_of_side(record, "own"), *_of_station(record)]
    return ["busy", *_of_section(record), *(f"{end} {name}" for end in ends for name in of_an_end)]
