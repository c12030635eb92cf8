"""What one station master hears and notices of each event."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from . import bells, faults, fields, instruments, narration
from .events import Event
from .line import End, Line
from .words import Text, Translate, _, text

# These travel along the block wire.
ON_THE_WIRE = ("beat", "lift", "bell", "release", "say", "handle", "press")
AT_THE_PLATFORM = ("waiting", "leaving", "missed")
FOR_EVERYONE = ("skip", "sign-off", "end")

Notice = tuple[str, Text | None, dict[str, Any]]


def perceived_at(line: Line, seat: str, event: Event) -> End | None:
    """The instrument of this station at which the event shows, if it shows here at all."""
    end = line.ends.get(event.end)
    if end is None:
        return None
    far = line.far(end)
    if event.kind == "movement":
        if end.seat == seat:
            return end
        return far if far.seat == seat and event.what not in AT_THE_PLATFORM else None
    if "heard_at" in event.data:
        return next(
            (each for each in (end, far) if each.seat == seat and each.id in event.data["heard_at"]), None
        )
    if end.seat == seat:
        return end
    if event.kind in FOR_EVERYONE:
        return line.ends_at(seat)[0]
    on_the_wire = (
        (event.kind in ON_THE_WIRE or event.what == "withdraw")
        and event.kind != "refused"
        and event.what != "lamp"
        and not event.data.get("lost")
    )
    return far if far.seat == seat and on_the_wire else None


def as_heard(event: Event) -> Event:
    """A code as a faulty line delivers it."""
    first, dash, rest = event.what.partition("-")
    return replace(event, what=f"{int(first) + 1}{dash}{rest}")


def _heard(line: Line, event: Event) -> Iterator[Notice]:
    station = line.stations[event.seat].name
    if event.kind == "bell":
        beats = narration.beats(event.what, event.data["held"])
        sentence = text(_("%(station)s rang %(beats)s."), station=station, beats=beats)
        yield "bell", sentence, {"code": event.what, "held": event.data["held"]}
    elif event.kind == "say":
        words = fields.worded(event.data)
        yield "say", text(_("%(station)s: “%(words)s”"), station=station, words=words), {"what": event.what}
    elif event.kind == "press":
        yield "press", text(_("The bell rings once, from %(station)s."), station=station), {}
    elif event.kind == "handle":
        if not faults.has(line.far(line.ends[event.end]), "dead-needle"):
            yield "jerk", text(_("The needle jerks.")), {}
    elif event.kind in FOR_EVERYONE:
        yield event.kind, text(_("%(station)s: %(did)s"), station=station, did=narration.deed(event)), {}


def _done(event: Event) -> Iterator[Notice]:
    more: dict[str, Any] = {"what": event.what}
    if event.kind == "bell":
        more = {"code": event.what, "held": event.data["held"]}
    elif event.kind == "refused":
        more["verb"] = event.data["verb"]
    if event.kind not in ("link", "button"):
        yield event.kind, None if event.kind == "release" else narration.deed(event), more
    if event.data.get("here"):
        number, token_class = event.data["token"], event.data["token_class"]
        yield (
            "token-out",
            text(_("Token %(number)s, class %(cls)s, comes out."), number=number, cls=token_class),
            {},
        )


def _sounded(event: Event, swing: str) -> Iterator[Notice]:
    """The beats of a code that was given whole, as a robot or a transcript gives it."""
    beats = bells.rhythm("1" if event.kind == "press" else event.what)
    for beat in beats:
        yield "beat", None, {"stamp": event.time + beat, "needle": swing}
        if beat != beats[-1] or not event.data["held"]:
            yield "lift", None, {"stamp": event.time + beat + bells.PRESS, "needle": "rest"}


def _notices(line: Line, end: End, event: Event) -> Iterator[Notice]:
    own = event.seat == end.seat
    if event.kind == "bell" and not own and event.data.get("garbled"):
        if not event.data.get("whole"):
            yield from _sounded(replace(event, what="1", data={"held": False}), "rest")
        event = as_heard(event)
    if event.kind == "beat" or event.data.get("whole"):
        swing = (
            "rest" if faults.has(end, "dead-needle") else instruments.at(line, end).needle(line, end, not own)
        )
        if event.kind == "beat":
            yield "beat", None, {"stamp": event.data["stamp"], "needle": swing}
            return
        yield from _sounded(event, swing)
    if event.kind == "lift":
        yield "lift", None, {"stamp": event.data["stamp"], "needle": "rest"}
    elif event.kind == "movement":
        yield "movement", narration.movement(line, event), {"what": event.what}
    elif event.kind == "indication":
        yield "indication", narration.indication(line, end, event), {"what": event.what}
    elif event.kind == "stray":
        yield (
            "bell",
            text(_("The bell rings by fits and starts: %(beats)s."), beats=narration.beats(event.what)),
            {"code": event.what, "held": False},
        )
    elif event.kind == "notice":
        yield (
            "cue",
            text(
                _("%(title)s: “%(words)s”"), title=Text(event.data["title"]), words=fields.worded(event.data)
            ),
            {},
        )
    elif event.kind == "cue":
        if words := event.data.get("words"):
            yield "cue", Text.from_json(words), {}
    else:
        if event.kind == "release" and event.data.get("whole_code"):
            yield "lift", None, {"stamp": event.time, "needle": "rest"}
        yield from _done(event) if own else _heard(line, event)


def notices(
    line: Line, seat: str, events: Iterable[Event], translate: Translate = str
) -> list[dict[str, Any]]:
    return [
        {
            "kind": kind,
            "time": event.time,
            "end": end.id,
            "own": event.seat == seat,
            "text": sentence.reworded(line.book.terms).render(translate) if sentence else "",
            **more,
        }
        for event in events
        if (end := perceived_at(line, seat, event))
        for kind, sentence, more in _notices(line, end, event)
    ]
