"""Set phrases, improper ones included: said on the block telephone, or told to other staff.

The rule book lists them. One with `to` is for that member of staff, and the other end does not hear it.
"""

from dataclasses import replace

from . import fields, private_numbers
from .blanks import offered
from .line import Line
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import _, minute


def say(turn: Turn, act: Act) -> None:
    end = turn.end(act)
    # A transcript's bare `repeat` reads back whatever was heard last.
    if act.what == "repeat" and "pn" not in act.args:
        act = replace(
            act, what="repeat-token" if "token" in act.args else end.heard.get("read-back") or "repeat"
        )
    phrase = turn.line.book.phrases[act.what]
    data = fields.filled(turn.line, act, phrase, turn.time)
    far, said, section = turn.line.far(end), data["args"], turn.line.sections[end.section]
    if section.means in section.dead:
        raise Refused("dead", _("The line is dead. Nobody hears you."))
    if end.sheet_lost and phrase.means.get("pn") == "sheet":
        raise Refused("dead", _("You cannot find your private number sheet."))
    if section.changed_by == end.id and phrase.suspends is None:
        turn.set(section, changed_by="", suspended=section.suspended != phrase.takes_back)
    if phrase.suspends is not None:
        changed_by = section.changed_by if section.suspended == phrase.suspends else end.id
        turn.set(section, suspended=phrase.suspends, changed_by=changed_by)
        data["permitted"] = section.may_resume
        # A line clear falls with the instrument, and its number is not used again.
        for each in (end, far):
            turn.set(each, given=())
    # A message that was wrongly numbered is sent again under the right number.
    if "message" in said and said["message"] == data["meant"]["message"]:
        turn.set(end, messages=end.messages + 1)
    if phrase.means.get("pn") == "sheet":
        private_numbers.use(turn, end, said.get("train") or offered(turn.line, end), said["pn"])
        turn.set(section, last_pn=said["pn"], answered_at=turn.time)
    elif act.what == "ask-paper":
        turn.set(section, asked_at=turn.time)
    elif act.what == "challenge":
        turn.set(far, given=())
    elif act.what in ("refuse", "consent"):
        # A line clear that is withdrawn or cancelled takes its number with it.
        for each in (end, far) if act.what == "consent" else (end,):
            turn.set(each, given=())
    if phrase.tells:
        figures = {name: said[name] for name in phrase.tells}
        turn.set(far, heard={**far.heard, **figures, "read-back": phrase.read_back})
    if phrase.suspends and "cause" in said:
        declared = {"cause": said["cause"], "failed": said.get("failed") or minute(turn.time)}
        for each in (turn.line.ends[end.id], turn.line.ends[far.id]):
            turn.set(each, heard={**each.heard, **declared})
    turn.did(act, **data)


def tell(turn: Turn, act: Act) -> None:
    phrase = turn.line.book.phrases[act.what]
    turn.did(act, to=turn.line.book.staff[phrase.to], **fields.filled(turn.line, act, phrase, turn.time))


def use(turn: Turn, act: Act) -> None:
    """Try another means of reaching the other end. If it works, both ends talk on it."""
    section = turn.line.sections[turn.end(act).section]
    works = act.what not in section.dead
    if works:
        turn.set(section, means=act.what)
    turn.did(act, works=works, name=turn.line.book.means_of_talking[act.what])


def _check_means(act: Act, line: Line, at_desk: bool) -> None:
    known = line.book.means_of_talking
    if act.what not in known:
        raise BadAct(
            _("After “%(verb)s” comes one of: %(phrases)s."), verb=act.verb, phrases=", ".join(known)
        )


def _check(act: Act, line: Line, at_desk: bool) -> None:
    phrases = {key: each for key, each in line.book.phrases.items() if bool(each.to) == (act.verb == "tell")}
    if act.what not in phrases:
        raise BadAct(
            _("After “%(verb)s” comes one of: %(phrases)s."), verb=act.verb, phrases=", ".join(phrases)
        )
    blanks = fields.blanks(phrases[act.what].wording)
    shorthand = ["planted", *(["token", "class"] if act.what == "repeat" else [])]
    fields.check(act, line, blanks if at_desk else (), blanks if at_desk else blanks + shorthand)


KEY = "[a-z0-9-]{1,30}"

VERBS = {
    "use": Verb(use, KEY, check=_check_means),
    "say": Verb(say, KEY, None, check=_check),
    "tell": Verb(tell, KEY, None, check=_check),
}
