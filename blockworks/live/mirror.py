"""Keeps the Section, Instrument, Token and RegisterEntry rows as the log leaves the railway."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from uuid import UUID

from blockworks.models import Instrument, RegisterEntry, Run, Section, Token
from blockworks.railway.events import Event
from blockworks.railway.line import Line, Row
from blockworks.railway.line import Token as RailwayToken

# The fields that are mirrored. A plunger's are not: a beat must cost one insert and no more.
MIRRORED = {"sections": ("token_out",), "ends": ("key", "handle"), "tokens": ("place", "at")}


def install(run: Run, line: Line) -> None:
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
        _write_row(run.pk, None, row, run.drill["layout"]["start"])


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
        fields = {f: getattr(new, f) for f in MIRRORED.get(group, ()) if getattr(new, f) != getattr(old, f)}
        if not fields:
            continue
        if group == "sections":
            yield partial(Section.objects.filter(run_id=run_id, name=name).update, **fields)
        elif group == "ends":
            yield partial(Instrument.objects.filter(run_id=run_id, end=name).update, **fields)
        else:
            token = Token.objects.filter(section__run_id=run_id, section__name=new.section, number=new.number)
            yield partial(token.update, **fields)


def _write_row(run_id: UUID, old: Row | None, new: Row, time: float) -> None:
    instrument = Instrument.objects.get(run_id=run_id, end=new.end)
    known = old.entries if old else ()
    for position, (was, now) in enumerate(zip(known, new.entries, strict=False)):
        if was != now:
            instrument.entries.filter(row=new.number, position=position).update(struck=now[4])
    RegisterEntry.objects.bulk_create(
        RegisterEntry(
            instrument=instrument,
            row=new.number,
            position=position,
            column=column,
            text=text,
            ink=ink,
            initials=initials,
            struck=struck,
            time=time,
        )
        for position, (column, text, ink, initials, struck) in enumerate(new.entries)
        if position >= len(known)
    )
