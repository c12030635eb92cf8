"""Every act there is, and the check that one is well formed."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from blockworks_utils.text import has_control_characters

from . import bells, controls, duty, forms, lock_keys, register, signals, telephone, timers, tokens, trains
from .line import Line
from .turn import Act, BadAct, Verb
from .words import _

__all__ = ["TICK", "VERBS", "Act", "BadAct", "checked", "from_desk"]

VERBS: dict[str, Verb] = {
    name: verb
    for module in (
        bells,
        controls,
        duty,
        forms,
        lock_keys,
        register,
        signals,
        telephone,
        timers,
        tokens,
        trains,
    )
    for name, verb in module.VERBS.items()
}

TICK = Act("", "tick")

# These concern a station, not one of its instruments.
AT_ANY_END = ("skip", "sign-off", "end", "link")
LONG_VALUES = ("remarks", "detail")
LONGEST_VALUE, LONGEST_REMARK = 40, 200


def _check_value(name: str, value: str) -> None:
    longest = LONGEST_REMARK if name in LONG_VALUES else LONGEST_VALUE
    if len(value) > longest:
        raise BadAct(_("“%(name)s” is longer than %(longest)s characters."), name=name, longest=longest)
    if has_control_characters(value):
        raise BadAct(_("“%(name)s” holds a line break or control character."), name=name)


def _own_end(act: Act, line: Line) -> str:
    if act.seat not in line.stations:
        raise BadAct(
            _("This drill has no seat %(seat)s. Its seats are %(seats)s."),
            seat=act.seat,
            seats=", ".join(line.stations),
        )
    ends = [end.id for end in line.ends_at(act.seat)]
    if act.end in ends:
        return act.end
    if not act.end and (len(ends) == 1 or act.verb in AT_ANY_END):
        return ends[0]
    raise BadAct(_("Name an instrument of this station: %(ends)s."), ends=", ".join(ends))


def checked(act: Act, line: Line, at_desk: bool = False) -> Act:
    """The act with its end filled in. Raises BadAct."""
    verb = VERBS.get(act.verb)
    if verb is None or (at_desk and not verb.at_desk):
        raise BadAct(_("There is no act called “%(verb)s”."), verb=ascii(act.verb[:LONGEST_VALUE])[1:-1])
    if not re.fullmatch(verb.whats, act.what):
        shown = ascii(act.what[:LONGEST_VALUE])[1:-1]
        raise BadAct(_("“%(verb)s” cannot be followed by “%(what)s”."), verb=act.verb, what=shown)
    for name, value in act.args.items():
        if (name not in verb.args) if verb.args is not None else not re.fullmatch("[a-z0-9-]{1,20}", name):
            raise BadAct(
                _("“%(verb)s” takes no “%(name)s”."), verb=act.verb, name=ascii(name[:LONGEST_VALUE])[1:-1]
            )
        _check_value(name, value)
    act = replace(act, end=_own_end(act, line))
    if verb.check:
        verb.check(act, line, at_desk)
    return act


def from_desk(seat: str, message: Mapping[str, Any], line: Line) -> Act:
    """A browser's message as an act of this seat, without its stamp."""
    verb, what, end = (message.get(name, "") for name in ("verb", "what", "end"))
    args = message.get("args", {})
    if not isinstance(args, dict) or not all(isinstance(v, str) for v in (verb, what, end, *args.values())):
        raise BadAct(_("An act's verb, what and end are strings, and its args an object of strings."))
    return checked(Act(seat, verb, what, end, args), line, at_desk=True)
