"""Events in plain words, for the journal on the desk and for the debrief."""

from collections.abc import Mapping
from typing import Any

from . import fields
from .events import Event
from .line import End, Line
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
    "signal section off": _("Cleared the section signal."),
    "signal section on": _("Put the section signal back to danger."),
    "signal distant off": _("Cleared the distant signal."),
    "signal distant on": _("Put the distant signal back to caution."),
    "token withdraw": _("Withdrew a key token."),
    "token surrender": _("Handed the token over to the signal staff."),
    "token keep": _("Locked the token away in safe custody."),
    "train start": _("Ordered train %(train)s away."),
    "press bell": _("Pressed the bell button."),
    "press lamp": _("Pressed the panel lamp button."),
    "press pb2": _("Pressed PB-2 as well."),
    "press tgt": _("Pressed Train Going To with the bell button."),
    "press line-closed": _("Pressed Line Closed with the bell button."),
    "press cancel": _("Pressed Cancel with the bell button."),
    "switch s1 on": _("Turned S-1. Its counter shows %(counter)s."),
    "switch s1 off": _("Put S-1 back to normal."),
    "switch s2 on": _("Turned S-2. Its counter shows %(counter)s."),
    "switch s2 off": _("Put S-2 back to normal."),
    "paper sign": _("Had the guard sign both copies of the form."),
    "paper give": _("Handed the form to the loco pilot of %(train)s."),
    "paper cancel": _("Took the form back from the loco pilot and cancelled it."),
    "skip": _("Skipped the waiting."),
    "sign-off": _("Signed off."),
    "end": _("Ended the run."),
}

BUTTONS = {
    "pb2": _("PB-2"),
    "tgt": _("Train Going To"),
    "line-closed": _("Line Closed"),
    "cancel": _("Cancel"),
}

INDICATIONS = {
    "tgt": _("The instrument shows Train Going To."),
    "tcf": _("The instrument shows Train Coming From."),
    "closed": _("The instrument shows Line Closed."),
    "on-line": _("Train On Line appears."),
    "buzzing": _("Train On Line appears, and the buzzer sounds."),
    "arrived": _("The arrival buzzer sounds."),
    "free": _("The time release shows Free."),
    "counter": _("The counter moves on to %(counter)s."),
}

POINTER = {
    "tgt": _("The pointer moves to Train Going To."),
    "tcf": _("The pointer moves to Train Coming From."),
    "closed": _("The pointer returns to Normal."),
}

KEY_MOVES = {
    "out": _("Took the %(key)s out of the instrument."),
    "in": _("Put the %(key)s back into the instrument."),
    "use": _("Put the %(key)s into its lock outside, and worked what it controls."),
    "free": _("Put back what the %(key)s controls, and took the key out."),
    "give": _("Handed the %(key)s over."),
    "take": _("Took the %(key)s back."),
    "keep": _("Locked the %(key)s away in safe custody."),
}

SIGHTS = {
    "tokens": _("Counted the tokens in the instrument: %(balance)s."),
    "nothing": _("Looked for the last vehicle: no train has come in yet."),
    "complete": _("Saw the last vehicle of %(train)s: the train is complete."),
    "incomplete": _("Saw the last vehicle of %(train)s: it has no tail lamp or tail board."),
}

MOVEMENTS = {
    "waiting": _("Train %(train)s stands at %(start)s, bound for %(goal)s."),
    "through": _("Train %(train)s is approaching %(start)s, and will run through to %(goal)s."),
    "missed": _("The loco pilot of %(train)s has missed the token, and stops at once."),
    "accounted": _("No part of train %(train)s is in the section."),
    "coupled": _("Train %(train)s is coupled up to the other."),
    "stopped": _("Train %(train)s has stopped in the section."),
    "siding": _("Train %(train)s is locked into the outlying siding."),
    "resumed": _("Train %(train)s is moving again, towards %(goal)s."),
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


def _filled(template: str, data: Mapping[str, Any]) -> Text:
    return Text(template, {name: value for name, value in data.items() if f"%({name})s" in template})


def _of_a_new_control(event: Event) -> Text | None:
    """A button or switch with no sentence of its own is called by the name that its manifest gives it."""
    name, _space, position = event.what.upper().partition(" ")
    if event.kind == "press":
        return text(_("Pressed %(button)s."), button=name)
    if event.kind == "switch":
        return text(
            _("Turned %(switch)s.") if position == "ON" else _("Put %(switch)s back to normal."), switch=name
        )
    return None


def deed(event: Event) -> Text | None:
    """What a station master did, if it is worth a sentence."""
    data = event.data
    match event.kind:
        case "bell" if (button := data.get("with")) and button != "lamp":
            return text(
                _("Rang %(beats)s, with %(button)s."),
                beats=beats(event.what, True),
                button=Text(BUTTONS[button]) if button in BUTTONS else button.upper(),
            )
        case "bell":
            return text(_("Rang %(beats)s."), beats=beats(event.what, data["held"]))
        case "say":
            return text(_("Said “%(words)s”"), words=fields.worded(data))
        case "tell":
            return text(_("To %(who)s: “%(words)s”"), who=Text(data["to"]), words=fields.worded(data))
        case "form":
            return text(
                _("Wrote %(title)s: “%(words)s”"), title=Text(data["title"]), words=fields.worded(data)
            )
        case "use":
            tried = (
                _("Reached the other end by %(means)s.")
                if data["works"]
                else _("Tried the %(means)s: it is dead.")
            )
            return text(tried, means=Text(data["name"]))
        case "refused":
            return Text.from_json(data["reason"])
        case "check":
            return _filled(SIGHTS[data["seen"]], data)
        case "lock-key":
            return text(KEY_MOVES[event.what.split()[1]], key=Text(data["name"]))
        case "write" if data.get("countersigns"):
            return text(_("Countersigned the entry."))
    if data.get("accepted") is False and data.get("void"):
        return text(_("The loco pilot will not accept that token, and hands it back."))
    if data.get("accepted") is False:
        return text(_("The loco pilot hands the token back: it is marked %(codes)s."), codes=data["codes"])
    template = DEEDS.get(f"{event.kind} {event.what}".strip())
    return _filled(template, data) if template else _of_a_new_control(event)


def movement(line: Line, event: Event) -> Text:
    data, phase = event.data, event.what
    if data.get("resumed") or (phase == "waiting" and data["train_kind"] == "through"):
        phase = "resumed" if phase == "section" else "through"
    start, goal = line.name(line.ends[event.end]), line.name(line.ends[data["goal"]])
    return text(MOVEMENTS[phase], train=data["train"], start=start, goal=goal)


def indication(line: Line, end: End, event: Event) -> Text | None:
    """What shows at this end. A dark panel shows nothing."""
    what, far_end = event.what, end.id != event.end
    if event.data.get("pointer"):
        return text(POINTER["tcf" if what == "tgt" and far_end else what])
    if (
        what in ("tgt", "closed")
        and far_end
        and not (end.always_lit or end.plunger != "up" or end.button == "lamp")
    ):
        return None
    if what == "on-line" and any(id == end.id and new.get("buzzer") for _group, id, new in event.changes):
        what = "buzzing"
    return _filled(INDICATIONS["tcf" if what == "tgt" and far_end else what], event.data)
