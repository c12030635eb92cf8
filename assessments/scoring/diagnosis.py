"""Why each kind of fault in procedure matters, and what was really wrong with a deed."""

from collections.abc import Mapping

from blockworks.railway import fields, narration
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .steps import Step

WHY_CALL = _("The other station master must be at his instrument before anything is sent or said.")
WHY_ANSWER = _("A signal is not complete until it has been repeated back.")
WHY_LOCK = _("A lock is the last defence. It must not be what tells you that an act is out of turn.")
WHY_EXTRA = _("An act that the procedure does not call for can mislead the other end.")
WHY_HASTY = _("Beats that come too close together can be heard as another code.")
WHY_CODE = _("The other end acts on the code that it hears, and not on the one that you meant.")
WHY_HOLD = _(
    "The other end's instrument is free only while your last beat is held, with any button that goes with it."
)
WHY_FIGURE = _(
    "The other end records and acts on what you say, so both of you would hold a false particular."
)
WHY_SLOW = _(
    "Until it is done, the other end cannot know how the section stands, or go on with its own work."
)
WHY_UNHEARD = _("It reports something that had not yet happened, and the other end will believe it.")
WHY_ECHO = _("An acknowledgement tells the other end that what it asked for has been done.")
WHY_TRIES = _("After several wrong tries, the other end cannot tell which one you meant.")
WHY_VITAL = _("%(why)s This step is what the drill is for, so the attempt fails without it.")
# By the act that took a step back before its work was done.
WHY_UNDONE = {
    "signal lss": _("The train had not left. Putting the signal back takes away its authority as it starts."),
    "signal section": _(
        "The train had not left. Putting the signal back takes away its authority as it starts."
    ),
    "signal home": _(
        "The train was not yet in. A signal put back in its face stops it short, in the section."
    ),
    "token take": _("The train had not left, and cannot go without the token."),
    "handle closed": _("The other end cannot take its line clear once your handle has gone back."),
    "switch": _("The switch must stay turned until the instrument has responded."),
}


def why(step: Step) -> Text:
    """Why the step is there."""
    return Text(step.data.why or (WHY_CALL if step.purposes else WHY_ANSWER))


def did(deed: Deed) -> Text:
    return narration.deed(deed.event) or Text(deed.act)


def label(step: Step) -> Text:
    if not step.seat:
        return text(_("“%(text)s”"), text=Text(step.data.text))
    return text(_("step %(step)s (“%(text)s”)"), step=step.id, text=Text(step.data.text))


def why_undone(deed: Deed) -> Text:
    return Text(next((words for act, words in WHY_UNDONE.items() if deed.act.startswith(act)), WHY_EXTRA))


def why_early(step: Step, other: Step) -> Text:
    """What was put at risk is what the overtaken step is there for."""
    if step.verb == "release":
        return why(step)
    if not other.seat:
        return Text(WHY_UNHEARD) if step.verb in ("bell", "say") else why_undone_or_own(step)
    return why(other)


def why_undone_or_own(step: Step) -> Text:
    undoes = step.act.endswith(" on") and step.verb == "signal"
    return Text(WHY_UNDONE[step.act.removesuffix(" on")]) if undoes else why(step)


def wrong(deed: Deed, step: Step, codes: Mapping[str, str]) -> tuple[Text, Text]:
    """What was wrong with a deed that was meant for this step, and why that matters."""
    data = deed.event.data
    if deed.verb == "bell" and not step.rings(deed.what):
        due = narration.beats(step.what)
        if deed.what in codes:
            template = _("%(did)s That code is “%(meaning)s”. The code due was %(due)s.")
            return text(template, did=did(deed), meaning=Text(codes[deed.what]), due=due), Text(WHY_CODE)
        template = _("%(did)s There is no such code. The code due was %(due)s.")
        return text(template, did=did(deed), due=due), Text(WHY_CODE)
    if deed.verb == "bell" and step.hold:
        return text(_("%(did)s The last beat was not held as the step asks."), did=did(deed)), Text(WHY_HOLD)
    if deed.slips and deed.act == step.act and "wording" in data:
        right = fields.worded(data, data["meant"])
        happened = text(_("%(did)s It should have been “%(right)s”"), did=did(deed), right=right)
        return happened, Text(WHY_FIGURE) if deed.verb == "say" and not step.what.startswith(
            "repeat"
        ) else why(step)
    return did(deed), why(step)
