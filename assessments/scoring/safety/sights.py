"""What a station master learns with his own eyes and from other staff, whatever the instrument."""

from dataclasses import replace

from assessments.content.formats.conduct import Conduct
from blockworks.railway.events import Event
from blockworks.railway.line import End, Line, Script
from blockworks.railway.signals import lever_of
from blockworks.railway.words import tidy

from .record import Fate, Paper, Passage, Record, Side


def _enters(record: Record, event: Event, end: End) -> None:
    train = event.data["train"]
    side: Side = "own" if event.end == end.id else "far"
    is_shunt, has_token = event.data["train_kind"] == "shunt", bool(event.data.get("token"))
    record.last_in = train
    record.inside[train] = Passage("section", event.data["goal"] == end.id, is_shunt, has_token)
    if (line_clear := record.line_clear(side)) and line_clear.stands:
        record.set_line_clear(side, replace(line_clear, fate=Fate.USED))
    record.offers.pop(side, None)
    record.cancelling.discard(side)
    if not is_shunt:
        record.has_leave.discard(side)
    if side == "far":
        record.alert(event.time)
    elif train in record.waiting:
        record.waiting.remove(train)
        record.departures += 1
        record.leaving, record.token_with, record.token_drawn = "", "", False
        record.ordered.discard(train)
        record.papers.pop(train, None)


def _moves(record: Record, event: Event, end: End) -> None:
    train, phase = event.data["train"], event.what
    passage = record.inside.get(train)
    if phase in ("waiting", "leaving", "missed"):
        if phase == "leaving" or record.leaving == train:
            record.leaving = train if phase == "leaving" else ""
        record.waiting += [train] * (train not in record.waiting)
    elif phase == "section" and not event.data.get("resumed"):
        _enters(record, event, end)
    elif passage and phase == "accounted":
        passage.complete, passage.short, record.stranded = True, False, False
    elif passage and (phase == "coupled" or (phase == "arrived" and passage.written_off)):
        del record.inside[train]
    elif passage:
        passage.phase, passage.comes_here = phase, event.data["goal"] == end.id
        # The loco pilot's report, with the token in the auxiliary instrument, stands for seeing it complete.
        passage.complete |= phase == "siding"
        record.stranded |= phase == "stopped"
        if phase == "section" and not any(each.phase == "stopped" for each in record.inside.values()):
            record.stranded = False


def _looks(record: Record, event: Event) -> None:
    for train in record.inside.keys() & event.data.get("also_complete", ()):
        record.inside[train].complete = True
    if passage := record.inside.get(event.data.get("train", "")):
        passage.complete |= event.data["seen"] == "complete"
        passage.short = not passage.complete
        record.stranded = not passage.complete or any(
            each.phase == "stopped" for each in record.inside.values()
        )


def _writes(record: Record, event: Event, line: Line) -> None:
    form, said, true = line.book.forms[event.what], event.data["args"], event.data["meant"]
    if form.for_train:
        direction = tidy(said.get("ticket", "")) == tidy(true.get("ticket", ""))
        record.written = Paper(form.authority, said.get("train", ""), said.get("pn", ""), direction)


def _works_lever(record: Record, signal: str, position: str) -> None:
    if lever_of(signal) == "lss":
        record.signal_off = position == "off"
    elif signal == "home":
        record.home_off = position == "off"


def _works_key(record: Record, lock: str, move: str) -> None:
    if move == "in":
        record.keys.pop(lock, None)
    else:
        record.keys[lock] = move


def note(record: Record, event: Event, line: Line, end: End) -> None:
    own, data = event.end == end.id, event.data
    match event.kind, event.what:
        case "movement", _:
            _moves(record, event, end)
        case "indication", "tgt" | "closed":
            shown = (event.what, "tcf" if event.what == "tgt" else "closed")
            record.shows, record.far_shows = shown if own else shown[::-1]
        case "handle", _ if not own:
            record.far_shows = event.what
        case "handle", _:
            record.shows, record.token_drawn = event.what, bool(data.get("here"))
        case "token", "withdraw" | "insert" | "surrender" if own:
            record.token_drawn = event.what == "withdraw"
        case "signal", _:
            _works_lever(record, *event.what.split())
        case "lock-key", _:
            _works_key(record, *event.what.split())
        case "check", "complete":
            _looks(record, event)
        case "form", _:
            _writes(record, event, line)
        case "paper", "give":
            record.papers |= {data["train"]: data["authority"]} if data["authority"] else {}
            record.written = None
        case "paper", "cancel":
            record.papers.pop(data["train"], None)
        case "token", "give" if data["accepted"]:
            record.token_with = data["train"]
        case "token", "take":
            record.token_with = ""
        case "train", "start":
            record.ordered.add(data["train"])


def note_cue(record: Record, event: Event, script: Script, end: str, conduct: Conduct) -> None:
    """Whoever hears a cue knows what it brings about."""
    for effect, args in script.do:
        here = args.get("at", script.at) == end
        if effect == "fail":
            record.failure, record.put_right = "seen", False
            record.alert(event.time)
        elif effect == "set-fact" and args["name"] == "cause":
            record.blocked |= args["value"] in conduct.blocking
        elif effect == "authorise":
            record.blocked = False
            record.suspended &= "resumed" in conduct.meanings
            record.put_right = record.suspended
            record.failure = record.failure if record.suspended else ""
        elif effect == "restore":
            record.shows = record.far_shows = "closed"
        elif effect == "mark" and here:
            record.fouled = args["fouled"] == "yes" if "fouled" in args else record.fouled
            record.pilotman = args["pilotman"] == "yes" if "pilotman" in args else record.pilotman
        elif effect == "divide" and "no" not in args:
            record.stranded = True
        elif effect == "put-off" and args["train"] in record.waiting:
            record.waiting.remove(args["train"])
