"""The facts of `scoring/safety/facts.py` in words: when a step applies, and when a detour may open.

A fact that has no words here is quoted as its file has it.
"""

from django.utils.translation import gettext
from django.utils.translation import gettext_noop as _

from assessments.common import rulebook
from assessments.content.formats.tables import TableStep

# Each follows "only if", and is about the station whose letter is `who`.
OF_AN_END = {
    "signal-off": _("the lever of the last stop signal at %(who)s is reversed for a train that has not gone"),
    "lever-off": _("the lever of the last stop signal at %(who)s is reversed"),
    "home-off": _("the lever of the home signal at %(who)s is reversed"),
    "token-out": _("a token has been drawn at %(who)s"),
    "token-given": _("%(who)s has handed the token to the loco pilot"),
    "paper-given": _("%(who)s has handed a form to the loco pilot"),
    "shunt-key-given": _("%(who)s has handed the shunt key to a loco pilot who has not left"),
    "set": _("the instrument at %(who)s has been set for the train"),
    "tgt-key-out": _("the last stop signal control key at %(who)s is out of the instrument"),
    "tgt-key-used": _("the last stop signal control key at %(who)s is in use outside"),
    "tcf-key-out": _("the first stop signal key at %(who)s is out of the instrument"),
    "tcf-key-used": _("the first stop signal key at %(who)s is in use outside"),
    "slip-key-out": _("the slip siding key at %(who)s is out of the instrument"),
    "slip-key-used": _("the slip siding key at %(who)s is in use outside"),
    "catch-key-out": _("the catch siding key at %(who)s is out of the instrument"),
    "catch-key-used": _("the catch siding key at %(who)s is in use outside"),
}
OF_THE_SECTION = {
    "suspended": _("block working is suspended"),
    "not suspended": _("block working is not suspended"),
}
# As the station that opens the detour sees it.
OF_A_DETOUR = {
    "own holds": _("You hold line clear."),
    "own running": _("Your train is in the section."),
    "not own obstructing": _("No Obstruction danger of yours is standing."),
    "far offering": _("The other end has asked for line clear."),
    "far offering-or-holds": _("The other end has asked for line clear, or holds it."),
    "far holds": _("You have given line clear, and it has not been used."),
    "not far holds": _("You have not given it."),
    "not far refused": _("You have not refused it already."),
    "far obstructing": _("The other end has sent Obstruction danger."),
    "not far running": _("No train is on its way to you."),
    "not occupied": _("No train is in the section."),
    "suspended": _("Block working is suspended."),
    "not suspended": _("Block working is not suspended."),
}


def _of_a_step(condition: str, table: str) -> str:
    if condition in OF_THE_SECTION:
        return gettext(OF_THE_SECTION[condition])
    who, _space, fact = condition.partition(" ")
    return rulebook.worded(OF_AN_END[fact], table) % {"who": who} if fact in OF_AN_END else f"“{condition}”"


def of_step(step: TableStep, table: str) -> str:
    """Nothing, for a step that always applies."""
    sentences = (
        (step.only_if, gettext("Only if %(fact)s.")),
        (step.needed_if, gettext("It must be done if %(fact)s. Otherwise it may be left out.")),
    )
    return " ".join(words % {"fact": _of_a_step(fact, table)} for fact, words in sentences if fact)


def of_detour(condition: str, book: str) -> str:
    return rulebook.worded(OF_A_DETOUR[condition], book) if condition in OF_A_DETOUR else f"“{condition}”"
