"""Events in plain words, for the journal on the desk and for the debrief."""

from . import telephone
from .events import Event
from .line import Line
from .words import Text, _, text

DEEDS = {
    "key in": _("Put the station master's key in."),
    "key out": _("Took the station master's key out."),
    "release": _("Released the plunger."),
    "handle tgt": _("Turned the handle to Train Going To."),
    "handle tcf": _("Turned the handle to Train Coming From."),
    "handle closed": _("Turned the handle to Line Closed."),
    "signal lss off": _("Took the last stop signal OFF."),
    "signal lss on": _("Put the last stop signal back to ON."),
    "signal home off": _("Took the home signal OFF."),
    "signal home on": _("Put the home signal back to ON."),
    "token give": _("Gave the token to the loco pilot of %(train)s."),
    "token take": _("Took the token."),
    "token check": _("Read the token: number %(token)s, class %(token_class)s, %(codes)s."),
    "token insert": _("Put the token into the instrument."),
    "token keep": _("Locked the token away in safe custody."),
    "train start": _("Ordered train %(train)s away."),
    "skip": _("Skipped the waiting."),
    "sign-off": _("Signed off."),
    "end": _("Ended the run."),
}

SIGHTS = {
    "nothing": _("Looked for the last vehicle: no train has come in yet."),
    "complete": _("Saw the last vehicle of %(train)s: the train is complete."),
    "incomplete": _("Saw the last vehicle of %(train)s: it has no tail lamp or tail board."),
}

MOVEMENTS = {
    "waiting": _("Train %(train)s stands at %(start)s, bound for %(goal)s."),
    "leaving": _("Train %(train)s is starting for %(goal)s."),
    "section": _("Train %(train)s has entered the section."),
    "held": _("Train %(train)s has stopped at the home signal of %(goal)s."),
    "entering": _("Train %(train)s is passing the home signal of %(goal)s."),
    "arrived": _("Train %(train)s has arrived at %(goal)s."),
}


def beats(code: str, held: bool = False) -> Text:
    if code == "1":
        return text(_("1 beat, prolonged") if held else _("1 beat"))
    return text(_("%(code)s beats, the last prolonged") if held else _("%(code)s beats"), code=code)


def deed(event: Event) -> Text | None:
    """What a station master did, if it is worth a sentence."""
    data = event.data
    if event.kind == "bell":
        return text(_("Rang %(beats)s."), beats=beats(event.what, data["held"]))
    if event.kind == "say":
        return text(_("Said “%(words)s”"), words=telephone.spoken(event.what, data["args"]))
    if event.kind == "refused":
        return Text.from_json(data["reason"])
    if event.kind == "check":
        return text(SIGHTS[data["seen"]], train=data["train"])
    if data.get("accepted") is False:
        return text(_("The loco pilot hands the token back: it is marked %(codes)s."), codes=data["codes"])
    template = DEEDS.get(f"{event.kind} {event.what}".strip())
    return Text(template, {k: v for k, v in data.items() if f"%({k})s" in template}) if template else None


def movement(line: Line, event: Event) -> Text:
    end = line.ends[event.end]
    start, goal = line.name(end), line.name(line.far(end))
    return text(MOVEMENTS[event.what], train=event.data["train"], start=start, goal=goal)
