"""Keeps the Section, Instrument, Token and RegisterEntry rows as the log leaves the railway."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from uuid import UUID

from blockworks.live import sql
from blockworks.models import Instrument, Run, Section, Token
from blockworks.railway.events import Event
from blockworks.railway.line import Line, Row
from blockworks.railway.line import Token as RailwayToken

# The fields that are mirrored. A plunger's are not: a beat must cost one insert and no more.
MIRRORED = {"sections": ("token_out",), "ends": ("key", "handle"), "tokens": ("place", "at")}

_SECTION = "SELECT id FROM blockworks_section WHERE run_id = %s AND name = %s"
_INSTRUMENT = 'SELECT id FROM blockworks_instrument WHERE run_id = %s AND "end" = %s'
_SET_SECTION = "UPDATE blockworks_section SET token_out = %s WHERE run_id = %s AND name = %s"
_SET_END = 'UPDATE blockworks_instrument SET "key" = %s, handle = %s WHERE run_id = %s AND "end" = %s'
_SET_TOKEN = (
    f'UPDATE blockworks_token SET place = %s, "at" = %s WHERE section_id = ({_SECTION}) AND number = %s'
)
_STRIKE = (
    "UPDATE blockworks_registerentry SET struck = %s"
    f' WHERE instrument_id = ({_INSTRUMENT}) AND "row" = %s AND "position" = %s'
)
_WRITE = (
    "INSERT INTO blockworks_registerentry"
    ' (instrument_id, "row", "position", "column", "text", ink, initials, struck, "time")'
    f" VALUES (({_INSTRUMENT}), %s, %s, %s, %s, %s, %s, %s, %s)"
)


def install(run: Run, line: Line, start: float) -> None:
    sections = {
        part.id: Section.objects.create(
            run=run, name=part.id, token_class=part.token_class, codes=part.codes, token_out=part.token_out
        )
        for part in line.sections.values()
    }
    Instrument.objects.bulk_create(
        Instrument(
            run=run,
            section=sections[end.section],
            end=end.id,
            kind=line.sections[end.section].instrument,
            key=end.key,
            handle=end.handle,
        )
        for end in line.ends.values()
    )
    Token.objects.bulk_create(_token(sections[token.section], token) for token in line.tokens.values())
    for row in line.rows.values():
        _write_row(run.pk, None, row, start)


def _token(section: Section, token: RailwayToken) -> Token:
    return Token(
        section=section, number=token.number, token_class=token.token_class, place=token.place, at=token.at
    )


def _add_token(run_id: UUID, token: RailwayToken) -> None:
    _token(Section.objects.get(run_id=run_id, name=token.section), token).save()


def writes(
    run_id: UUID, before: Line, after: Line, events: Iterable[Event]
) -> Iterator[Callable[[], object]]:
    """One write for each row whose values the events changed."""
    touched = {(group, name): event.time for event in events for group, name, _fields in event.changes}
    for (group, name), time in touched.items():
        old, new = getattr(before, group).get(name), getattr(after, group)[name]
        if group == "rows":
            yield partial(_write_row, run_id, old, new, time)
            continue
        if group == "tokens" and old is None:
            yield partial(_add_token, run_id, new)
            continue
        if all(getattr(new, field) == getattr(old, field) for field in MIRRORED.get(group, ())):
            continue
        run = sql.key(run_id)
        if group == "sections":
            yield partial(sql.write, _SET_SECTION, new.token_out, run, name)
        elif group == "ends":
            yield partial(sql.write, _SET_END, new.key, new.handle, run, name)
        else:
            yield partial(sql.write, _SET_TOKEN, new.place, new.at, run, new.section, new.number)


def _write_row(run_id: UUID, old: Row | None, new: Row, time: float) -> None:
    known, row = old.entries if old else (), (sql.key(run_id), new.end, new.number)
    for position, entry in enumerate(new.entries):
        if position >= len(known):
            sql.write(_WRITE, *row, position, *entry, time)
        elif entry != known[position]:
            sql.write(_STRIKE, entry[4], *row, position)
