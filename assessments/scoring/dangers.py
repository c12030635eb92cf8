"""The dangers that fail an attempt, in the words of their findings."""

from blockworks.railway import narration
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .findings import Finding

# For each danger: what was the case, what was due, and why it matters.
DANGERS = {
    "line-clear-into-occupied": (
        _("%(did)s The section was occupied, or already promised to another train."),
        _("Line clear had to be refused until the section was closed behind that train."),
        _("Two trains in one single line section can meet head on."),
    ),
    "start-without-authority": (
        _("%(did)s It had no proper authority to enter the section."),
        _(
            "A train may go only with its authority to proceed, and with the signal OFF or a written order to pass it."
        ),
        _("Nothing then stops the other end from sending a train against it."),
    ),
    "wrong-token": (
        _("%(did)s That token is no authority for this train in this section."),
        _("The loco pilot must get the token just drawn for his train from this section's instrument."),
        _(
            "A train with the wrong token is unprotected: the right one can be given to a train coming the other way."
        ),
    ),
    "worked-failed-instrument": (
        _("%(did)s Block working should have stopped by then."),
        _("Once the instrument has failed or the section is obstructed, no train may be worked on it."),
        _("Its locks and indications can no longer be trusted to keep two trains apart."),
    ),
    "resumed-without-authority": (
        _("%(did)s Nobody with the authority had yet allowed that."),
        _(
            "Block working starts again only when the cause is gone, and on the word of whoever the rule names."
        ),
        _("The defect may still be there."),
    ),
    "closed-before-complete": (
        _("%(did)s You had not seen the whole train arrive."),
        _("The last vehicle had to be seen before anything was done to close the section."),
        _("If part of the train is still in the section, the next train will run into it."),
    ),
}


def finding(kind: str, deed: Deed, rule: str) -> Finding:
    happened, due, why = DANGERS[kind]
    did = text(happened, did=narration.deed(deed.event))
    return Finding(
        deed.seat, "safety", kind, "critical", rule, deed.time, deed.index, did, Text(due), Text(why)
    )
