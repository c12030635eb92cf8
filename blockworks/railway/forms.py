"""Printed forms: written at the desk, signed, handed to a loco pilot, and taken back."""

from . import fields
from .line import Line
from .turn import Act, BadAct, Refused, Turn, Verb
from .words import _


def write(turn: Turn, act: Act) -> None:
    form = turn.line.book.forms[act.what]
    if form.for_train:
        turn.set(turn.end(act), paper=act.what)
    turn.did(act, title=form.title, ink=form.ink, **fields.filled(turn.line, act, form, turn.time))


def handle(turn: Turn, act: Act) -> None:
    line, end = turn.line, turn.end(act)
    if act.what == "cancel":
        here = [line.trains.get(end.arrival), line.departing(end)]
        holder = next((train for train in here if train and train.papers and train.phase != "section"), None)
        if holder is None:
            raise Refused("nothing", _("No loco pilot here holds a form."))
        turn.set(holder, papers=())
        turn.did(act, train=holder.id)
        return
    train = line.departing(end)
    if train is None or not (end.paper or (act.what == "sign" and train.papers)):
        raise Refused("nothing", _("You have no form written out for a train that is here."))
    if act.what == "give":
        turn.set(train, papers=(*train.papers, end.paper))
        turn.set(end, paper="", tickets=end.tickets + (end.paper == "ticket"))
    authority = line.book.forms[end.paper].authority if end.paper in line.book.forms else ""
    turn.did(act, train=train.id, form=end.paper, authority=authority, serial=end.tickets + 1)


def _check(act: Act, line: Line, at_desk: bool) -> None:
    if act.what not in line.book.forms:
        raise BadAct(_("The forms of this drill are: %(forms)s."), forms=", ".join(line.book.forms) or "-")
    blanks = fields.blanks(line.book.forms[act.what].wording)
    fields.check(act, line, blanks if at_desk else (), blanks)


VERBS = {
    "form": Verb(write, "[a-z0-9-]{1,30}", None, check=_check),
    "paper": Verb(handle, "sign|give|cancel"),
}
