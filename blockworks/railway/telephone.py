"""The block telephone and its set phrases, improper ones included.

A phrase's event holds what was said (`args`) beside what was true (`meant`). Only the first reaches a desk.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from . import private_numbers
from .line import End, Line
from .turn import Act, BadAct, Turn, Verb
from .words import Text, _, minute, plain_digits, tidy


@dataclass(frozen=True, slots=True)
class Phrase:
    label: str
    wording: str

    @property
    def fields(self) -> tuple[str, ...]:
        return tuple(re.findall(r"%\((\w+)\)s", self.wording))


PHRASES = {
    "station": Phrase(_("Station name"), _("This is %(station)s.")),
    "ask": Phrase(_("Is line clear?"), _("Is line clear for train %(train)s?")),
    "grant": Phrase(_("Line is clear"), _("Line is clear for train %(train)s. Private number %(pn)s.")),
    "go-ahead": Phrase(_("Send it on"), _("Send it on. The number can wait.")),
    "refuse": Phrase(_("Line is not clear"), _("Line is not clear for train %(train)s.")),
    "repeat": Phrase(_("Repeat private number"), _("I repeat: private number %(pn)s.")),
    "token": Phrase(_("Token number"), _("Token number %(token)s, class %(class)s.")),
    "repeat-token": Phrase(_("Repeat token number"), _("I repeat: token number %(token)s, class %(class)s.")),
    "noted": Phrase(_("Noted"), _("Noted.")),
    "wrong": Phrase(_("That is wrong"), _("That is not right. Check it and say it again.")),
    "challenge": Phrase(_("Same number again"), _("You gave that private number last time. Give another.")),
    "time": Phrase(_("Time"), _("The time was %(time)s.")),
    "cancel": Phrase(_("Ask to cancel"), _("Train %(train)s is not going. May I cancel line clear?")),
    "consent": Phrase(_("Agree"), _("I agree.")),
}

FIELDS = {
    "station": _("Station name"),
    "train": _("Train number"),
    "pn": _("Private number"),
    "token": _("Token number"),
    "class": _("Class"),
    "time": _("Time"),
}

# The phrases whose figures the listener has to use, and the one that reads them back.
READ_BACK = {"ask": "", "grant": "repeat", "token": "repeat-token", "cancel": ""}


def spoken(phrase: str, said: Mapping[str, str]) -> Text:
    return Text(PHRASES[phrase].wording, {field: said.get(field) or "…" for field in PHRASES[phrase].fields})


def _same_token(typed: str) -> str:
    return typed.lstrip("0") or typed


def meant(line: Line, end: End, phrase: str, time: float) -> dict[str, str]:
    """The right value of each of the phrase's fields, or "" where there is none."""
    known = {**end.heard, "station": line.name(end), "time": minute(time)}
    if phrase in ("ask", "cancel"):
        train = line.departing(end)
        known["train"] = train.id if train else ""
    elif phrase in ("grant", "refuse"):
        offered = line.departing(line.far(end))
        known["train"] = end.heard.get("train") or (offered.id if offered else "")
        known["pn"] = private_numbers.next_number(end, known["train"])
    elif phrase == "token":
        token = line.tokens.get(line.sections[end.section].token_out)
        known |= {"token": str(token.number) if token else "", "class": token.token_class if token else ""}
    return {field: known.get(field, "") for field in PHRASES[phrase].fields}


def _said(turn: Turn, act: Act, right: Mapping[str, str]) -> dict[str, str]:
    said = {field: act.args.get(field, value) for field, value in right.items()}
    for field, typed in said.items():
        if field == "station":
            station = turn.line.stations[act.seat]
            if tidy(typed) in (tidy(station.name), station.code, station.id):
                said[field] = station.name
        else:
            said[field] = plain_digits(typed) if field == "time" else tidy(typed)
    if "token" in said and (whole := re.fullmatch(r"([A-Z]?)([0-9]+)([A-Z]?)", said["token"])):
        said |= {"token": _same_token(whole[2]), "class": whole[1] or whole[3] or said["class"]}
    return said


def say(turn: Turn, act: Act) -> None:
    end = turn.end(act)
    # A transcript's bare `repeat` reads back whatever was heard last.
    of_token = "token" in act.args or end.heard.get("read-back") == "repeat-token"
    if act.what == "repeat" and "pn" not in act.args and of_token:
        act = replace(act, what="repeat-token")
    right = meant(turn.line, end, act.what, turn.time)
    said = _said(turn, act, right)
    far = turn.line.far(end)
    if act.what == "grant":
        private_numbers.use(turn, end, said["train"], said["pn"])
    elif act.what == "challenge":
        turn.set(far, given=())
    if act.what in READ_BACK:
        figures = {k: v for k, v in said.items() if (act.what, k) != ("grant", "train")}
        turn.set(far, heard={**far.heard, **figures, "read-back": READ_BACK[act.what]})
    planted = {"planted": ""} if "planted" in act.args else {}
    turn.did(act, args=said | planted, meant=right)


def _check(act: Act, at_desk: bool) -> None:
    fields = PHRASES[act.what].fields
    if at_desk:
        for field in fields:
            if not tidy(act.args.get(field, "")):
                raise BadAct(_("Fill in “%(field)s” before you speak."), field=Text(FIELDS[field]))
    else:
        fields += ("planted", "token", "class") if act.what == "repeat" else ("planted",)
    for name in act.args:
        if name not in fields:
            raise BadAct(_("The phrase “%(phrase)s” has no %(name)s."), phrase=act.what, name=name)


VERBS = {"say": Verb(say, "|".join(PHRASES), (*FIELDS, "planted"), check=_check)}
