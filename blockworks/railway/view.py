"""What one station master can see. Nothing else about the line reaches a desk."""

from collections.abc import Iterable
from typing import cast

from . import bells, faults, instruments, private_numbers, signals, timers, trains
from .events import Event
from .line import End, Line, Row, Token, Train
from .view_types import EndView, EntryView, RowView, TokenView, TrainView, View


def _incoming(line: Line, end: End) -> bool:
    return line.far(end).plunger != "up" and "lost" not in faults.on_the_wire(line, end)


def needle(line: Line, end: End) -> str:
    incoming = _incoming(line, end)
    if (not incoming and end.plunger == "up") or faults.has(end, "dead-needle"):
        return "rest"
    return instruments.at(line, end).needle(line, end, incoming)


def _token(line: Line, token: Token | None) -> TokenView | None:
    if token is None:
        return None
    if not token.read:
        return {"read": False}
    codes = line.sections[token.section].codes
    return {"read": True, "number": str(token.number), "class": token.token_class, "codes": codes}


def _end(line: Line, end: End) -> EndView:
    far, section = line.far(end), line.sections[end.section]
    station = line.stations[far.seat]
    common: EndView = {
        "instrument": section.instrument,
        "token_class": section.token_class,
        "bell": end.bell,
        "side": end.side,
        "direction": end.direction,
        "far": {"seat": station.id, "name": station.name, "code": station.code},
        "far_rhythm": bells.timing_at(line, far.seat),
        "key": end.key if instruments.at(line, end).controls.has_key else "",
        "handle": end.handle,
        "plunger": end.plunger != "up",
        "incoming": _incoming(line, end),
        "damage": faults.damage(end),
        "means": section.means,
        "needle": needle(line, end),
        "balance": len(end.magazine),
        "lss": {"lever": end.lss, "aspect": signals.aspect(line, end, "lss")},
        "home": {"lever": end.home, "aspect": signals.aspect(line, end, "home")},
        "distant": {"lever": end.distant, "aspect": end.distant},
        "signals": instruments.at(line, end).controls.signals,
        "token": _token(line, line.token_at("hand", end.id)),
        "kept": line.token_at("custody", end.id) is not None,
        "locks": dict(end.locks),
        "fittings": dict(end.fittings),
        "paper": end.paper,
        "sheet": [] if end.sheet_lost else private_numbers.page(end),
    }
    return cast(EndView, {**common, **instruments.at(line, end).face(line, end)})


def _sees(line: Line, end: End, train: Train) -> bool:
    if train.phase == "arrived":
        return end.arrival == train.id and line.goal(train) is end
    at_station = ("waiting", "leaving") if train.end == end.id else ()
    return train.end in (end.id, end.far) and train.phase in (*at_station, *trains.IN_SECTION, "siding")


def _train(line: Line, end: End, train: Train) -> TrainView:
    outbound = train.end == end.id
    return {
        "number": train.id,
        "description": train.description,
        "direction": train.direction,
        "end": end.id,
        "outbound": outbound,
        "phase": train.phase,
        "kind": train.kind,
        "back": train.back,
        "stretch": train.stretch,
        "asks": list(train.handing) if outbound else [],
        "since": train.since,
        "until": train.until,
        "has_token": (outbound or train.phase == "arrived") and trains.has_token(line, train),
    }


def view(line: Line, seat: str) -> View:
    station, ends = line.stations[seat], line.ends_at(seat)
    return {
        "seat": seat,
        "station": {"name": station.name, "code": station.code},
        "date": line.date,
        "signed_off": [each.id for each in line.stations.values() if each.signed_off],
        "over": line.over,
        "can_skip": timers.due(line) is not None,
        "rhythm": bells.timing_at(line, seat),
        "ends": {end.id: _end(line, end) for end in ends},
        "trains": [_train(line, end, t) for end in ends for t in line.trains.values() if _sees(line, end, t)],
    }


def _row(row: Row) -> RowView:
    entries = [
        EntryView(column=column, text=text, ink=ink, initials=initials, struck=struck)
        for column, text, ink, initials, struck in row.entries
    ]
    return {"end": row.end, "row": row.number, "entries": entries, "by_staff": row.by_staff}


def rows(line: Line, seat: str, events: Iterable[Event] | None = None) -> list[RowView]:
    """This station's register rows: all of them, or those that the events changed."""
    ids: Iterable[str] = line.rows
    if events is not None:
        ids = dict.fromkeys(id for event in events for group, id, _ in event.changes if group == "rows")
    return [_row(line.rows[id]) for id in ids if line.ends[line.rows[id].end].seat == seat]
