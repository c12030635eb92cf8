"""A token's life outside the instrument: in hand, with the loco pilot, in safe custody, and back."""

from dataclasses import replace
from typing import Any

from . import controls, fields, instruments
from .line import End, Line, Token
from .turn import Act, Refused, Turn, Verb
from .words import _


def engraving(line: Line, token: Token) -> dict[str, Any]:
    return {
        "token": token.number,
        "token_class": token.token_class,
        "codes": line.sections[token.section].codes,
    }


def in_hand(line: Line, end: End, towards: str = "") -> Token | None:
    """This end's token; failing that, one from the station's other instrument. `towards` picks that one."""
    ends = [end, *line.ends_at(end.seat)]
    if towards:
        ends = [each for each in ends if line.far(each).seat == towards.upper()]
    return next(filter(None, (line.token_at("hand", each.id) for each in ends)), None)


def _held(turn: Turn, act: Act) -> Token:
    token = in_hand(turn.line, turn.end(act), act.args.get("of", ""))
    if token is None:
        raise Refused("nothing", _("You have no token in hand."))
    return token


def give(turn: Turn, act: Act) -> None:
    token, end = _held(turn, act), turn.end(act)
    train = turn.line.departing(end)
    if train is None:
        raise Refused(
            "nothing", _("No train is waiting to go to %(far)s."), far=turn.line.name(turn.line.far(end))
        )
    # The loco pilot reads what he is given, and hands back a token of another section (BWM 4.2(ii)).
    accepted = token.section == end.section and not token.void
    if accepted:
        turn.set(token, place="train", at=train.id)
    manner = {"args": {**train.handing, **act.args}, "meant": dict(train.handing)}
    turn.did(
        act,
        train=train.id,
        accepted=accepted,
        spent=token.spent,
        void=token.void,
        **manner,
        **engraving(turn.line, token),
    )


def take(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    leaving = line.departing(end)
    places = [
        ("ground", end.id),
        ("custody", end.id),
        # Staff who have not asked for it have no cause to keep it.
        ("technician", end.id),
        ("train", end.arrival),
        ("train", leaving and leaving.id),
        *(
            ("train", each.id)
            for each in line.trains.values()
            if each.phase == "arrived" and line.goal(each) is end
        ),
    ]
    token = next(
        (t for t in line.tokens_out() if t.section == end.section and (t.place, t.at) in places), None
    )
    if token is None:
        raise Refused("nothing", _("There is no loco pilot here with a token to hand in."))
    turn.set(token, place="hand", at=end.id, read=token.read and not token.spent)
    turn.did(act, spent=token.spent)


def check(turn: Turn, act: Act) -> None:
    token = _held(turn, act)
    turn.set(token, read=True)
    turn.did(act, **engraving(turn.line, token))


def insert(turn: Turn, act: Act) -> None:
    token, end = _held(turn, act), turn.end(act)
    if end.key != "in":
        raise Refused("key", _("The token receiver is locked while the station master's key is out."))
    if token.section != end.section:
        raise Refused("grooves", _("The token's grooves do not fit this instrument."))
    turn.set(token, place="instrument", at=end.id, read=False, spent=False)
    turn.set(end, magazine=(*end.magazine, token.id))
    section = turn.line.sections[end.section]
    strays = tuple(id for id in section.strays if id != token.id)
    turn.set(section, token_out="" if section.token_out == token.id else section.token_out, strays=strays)
    turn.did(act, void=token.void, balance=len(end.magazine) + 1, **engraving(turn.line, token))
    instruments.at(turn.line, end).token_inserted(turn, end)


def keep(turn: Turn, act: Act) -> None:
    token = _held(turn, act)
    turn.set(token, place="custody")
    turn.did(act, **engraving(turn.line, token))


def surrender(turn: Turn, act: Act) -> None:
    token = turn.line.token_at("custody", act.end) or _held(turn, act)
    turn.set(token, place="technician")
    turn.did(act, **engraving(turn.line, token))


def withdraw(turn: Turn, act: Act) -> None:
    instruments.at(turn.line, turn.end(act)).withdraw(turn, act)


HANDLING = {
    "withdraw": withdraw,
    "surrender": surrender,
    "give": give,
    "take": take,
    "check": check,
    "insert": insert,
    "keep": keep,
}


def _check(act: Act, line: Line, at_desk: bool) -> None:
    controls.fitted(replace(act, verb="withdraw", what="") if act.what == "withdraw" else act, line, at_desk)
    train = line.departing(line.ends[act.end])
    asked = train.handing if train and act.what == "give" else ()
    fields.check(
        act, line, asked if at_desk else (), ("of", "how", "to", "torch") if act.what == "give" else ("of",)
    )


VERBS = {
    "token": Verb(lambda turn, act: HANDLING[act.what](turn, act), "|".join(HANDLING), None, check=_check)
}
