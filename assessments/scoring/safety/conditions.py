"""The conditions that authorities are made of: each a test of the record, with the words for its failing."""

from collections.abc import Callable
from dataclasses import dataclass

from blockworks.railway.words import _, tidy

from .commitments import Act, Commitment
from .record import Fate, Record

Test = Callable[[Record, Commitment], bool]

HEAD_ON = _("Two trains in one single line section can meet head on.")
UNPROTECTED = _("Nothing then stops the other end from sending a train against it.")
RUNS_INTO_IT = _("The train may run into whatever the other end is protecting.")
FALSE_TICKET = _(
    "A ticket with false particulars proves nothing, and may stand for another train's line clear."
)
WRONG_TOKEN = _(
    "A train with the wrong token is unprotected: the right one can be given to a train coming the other way."
)
UNTRUSTED = _("Its locks and indications can no longer be trusted to keep two trains apart.")


@dataclass(frozen=True, slots=True)
class Condition:
    holds: Test
    # What must be so, what was so instead, and why that matters.
    wanted: str
    lacking: str = ""
    why: str = ""
    # The danger that its failing is, and the topic of its paragraph, where these are not the authority's own.
    danger: str = ""
    topic: str = ""


def _fate(*fates: Fate) -> Test:
    return lambda record, act: record.held is None or record.held.fate not in fates


def _not_obstructed(record: Record, act: Commitment) -> bool:
    giving = act.act is Act.GIVE_LINE_CLEAR
    signalled = (
        "own" in record.obstructing or record.obstructing.get("far", False)
        if giving
        else "far" in record.obstructing or record.obstructing.get("own", False)
    )
    return not (signalled or record.blocked or (giving and record.fouled))


def _not_promised(record: Record, act: Commitment) -> bool:
    taken = (
        record.stands("own") or "own" in record.has_leave or (record.shows == "tgt" and not record.suspended)
    )
    given = record.given if record.stands("far") else None
    return not taken and not (given and given.train and act.train and _differ(given.train, act.train))


def _differ(one: str, other: str) -> bool:
    return tidy(one) != tidy(other)


def _holds_line_clear(record: Record, act: Commitment) -> bool:
    held = record.held
    if held is None or not held.stands or not held.for_train:
        return False
    on_the_instrument = held.means == "instrument" and not record.suspended
    return on_the_instrument or not (held.train and _differ(held.train, act.train))


def _on_paper(authority: str) -> Test:
    return lambda record, act: act.paper is not None and act.paper.authority == authority


def _ticket_shows(test: Test) -> Test:
    """A ticket is read when it is handed over."""
    return lambda record, act: act.act is not Act.GIVE_PAPER or test(record, act)


def _right_number(record: Record, act: Commitment) -> bool:
    number = record.held.number if record.held else ""
    return bool(number and act.paper) and act.paper is not None and not _differ(act.paper.number, number)


def _token_protects(record: Record, act: Commitment) -> bool:
    with_failed_train = any(each.has_token and each.is_running for each in record.inside.values())
    return act.act is Act.GIVE_TOKEN or act.carries_token or with_failed_train


# These say which case an authority is for, and so are never what is lacking.
CASES = {
    "suspended": Condition(lambda r, a: r.suspended, _("Block working is suspended.")),
    "in-words": Condition(lambda r, a: a.in_words, _("It is given on the telephone.")),
    "shunt": Condition(lambda r, a: a.is_shunt, _("The movement is a shunt.")),
    "no-train": Condition(lambda r, a: not r.waiting, _("No train is waiting to go.")),
    "line-closed": Condition(
        lambda r, a: r.shows == "closed" and r.held is None,
        _("The lever is only being tried against its lock."),
    ),
    "on-ticket": Condition(_on_paper("line-clear"), _("The form is a paper line clear ticket.")),
    "on-order": Condition(_on_paper("blocked"), _("The form is an authority to enter a blocked section.")),
    "pilotman": Condition(lambda r, a: r.pilotman, _("The pilotman is at this end.")),
    "one-train": Condition(lambda r, a: r.one_train, _("The loco pilot has been told of one-train working.")),
    "line-blocked": Condition(lambda r, a: r.blocked, _("The line is known to be blocked.")),
    "leave-held": Condition(lambda r, a: "own" in r.has_leave, _("The other end has given its permission.")),
    "fetching": Condition(
        lambda r, a: a.puts_token_in and r.stranded and "far" in r.has_leave,
        _("The token is wanted for an assisting train that you have permitted."),
    ),
}

NEEDS = {
    "instrument-sound": Condition(
        lambda r, a: not (r.failure or r.suspended),
        _("No failure of the instrument is known, and block working is not suspended."),
        _("Block working should have stopped by then."),
        UNTRUSTED,
        "worked-failed-instrument",
        "worked-failed-instrument",
    ),
    "working-suspended": Condition(
        lambda r, a: r.suspended,
        _("Block working has been suspended, and the other end told."),
        _("Block working had not been suspended."),
        _("The other end still relies on the instrument, which knows nothing of a train on paper."),
    ),
    "section-clear": Condition(
        lambda r, a: not (r.inside or r.warned),
        _("The section has been closed behind every train that entered it."),
        _("The section was occupied, or had not been closed behind the last train."),
        HEAD_ON,
    ),
    "not-warned": Condition(
        lambda r, a: not r.warned,
        _("No train or vehicle is known to be running away in the section."),
        _("You had been warned of a movement without authority."),
        HEAD_ON,
    ),
    "nothing-running": Condition(
        lambda r, a: not any(each.is_running for each in r.inside.values()),
        _("No train is in the section."),
        _("A train was still in the section."),
        HEAD_ON,
    ),
    "others-standing": Condition(
        lambda r, a: all(each.phase == "stopped" or not each.is_running for each in r.inside.values()),
        _("Any train in the section has failed, and is standing."),
        _("A train in the section was free to move."),
        HEAD_ON,
    ),
    "not-promised": Condition(
        _not_promised,
        _("Line clear has not been given or obtained for another train."),
        _("The section was already promised to another train."),
        HEAD_ON,
    ),
    "not-given": Condition(
        lambda r, a: not (r.stands("far") or "far" in r.has_leave),
        _("The section is not promised to a train from the other end."),
        _("You had promised the section to a train from the other end."),
        HEAD_ON,
    ),
    "not-obstructed": Condition(
        _not_obstructed,
        _("No obstruction is known, and any Obstruction danger has been lifted."),
        _("An obstruction stood against the section, and had not been lifted."),
        RUNS_INTO_IT,
        topic="obstruction",
    ),
    "not-signalled-against": Condition(
        lambda r, a: "far" not in r.obstructing,
        _("Any Obstruction danger from the other end has been lifted."),
        _("The other end had sent Obstruction danger, and had not lifted it."),
        RUNS_INTO_IT,
        topic="obstruction",
    ),
    "not-refused": Condition(
        lambda r, a: "own" not in r.refused,
        _("The other end has not refused the train, or has accepted it since."),
        _("The other end had refused the train."),
        RUNS_INTO_IT,
        topic="refusal",
    ),
    "not-overtaken": Condition(
        _fate(Fate.OBSTRUCTED, Fate.SUSPENDED),
        _("The line clear was given after any obstruction or suspension."),
        _("Your line clear had fallen with the obstruction or suspension, and no fresh one had been given."),
        _("It was given for the section as it was before."),
    ),
    "not-cancelled": Condition(
        _fate(Fate.CANCELLED),
        _("The line clear has not been cancelled."),
        _("You had cancelled the line clear."),
        UNPROTECTED,
    ),
    "line-clear-held": Condition(
        _holds_line_clear,
        _("The other end has given line clear for this train. An indication alone is not its consent."),
        _("The other end had not given line clear for that train."),
        UNPROTECTED,
    ),
    "token-released": Condition(
        lambda r, a: r.stands("own"),
        _("The other end has agreed to release the token."),
        _("The other end had not agreed to release a token for that."),
        UNPROTECTED,
    ),
    "leave-given": Condition(
        lambda r, a: "own" in r.has_leave,
        _("The other end has agreed to the movement, and has not withdrawn that."),
        _("The other end had not agreed to that movement."),
        UNPROTECTED,
    ),
    "entry-acknowledged": Condition(
        lambda r, a: r.entry_acknowledged,
        _("Train entering section has been sent for it, and acknowledged."),
        _("Train entering section had not been acknowledged."),
        _("The other end may not yet have stopped its own movements."),
    ),
    "carries-authority": Condition(
        lambda r, a: a.carries_authority,
        _(
            "The loco pilot holds his authority to proceed, with the signal OFF or a written order to pass it."
        ),
        _("It had no proper authority to enter the section."),
        UNPROTECTED,
    ),
    "carries-token": Condition(
        lambda r, a: a.carries_token or a.act is Act.GIVE_TOKEN,
        _("The loco pilot holds the token."),
        _("The loco pilot did not have the token."),
        UNPROTECTED,
    ),
    "token-protects": Condition(
        _token_protects,
        _("The token is with this train, or with the one that has failed."),
        _("Neither train had the token."),
        UNPROTECTED,
    ),
    "right-token": Condition(
        lambda r, a: a.token_fits,
        _("The token is this section's, and is neither damaged nor reported lost."),
        _("That token is no authority for this train in this section."),
        WRONG_TOKEN,
        "wrong-token",
        "wrong-token",
    ),
    "fresh-token": Condition(
        lambda r, a: not a.token_spent,
        _("The token has been through the instrument since its last train."),
        _("That token had come straight off a train."),
        WRONG_TOKEN,
        "wrong-token",
        "token-passed-on",
    ),
    "works-the-section": Condition(
        lambda r, a: a.is_special,
        _("The train is going in to work on the line, or to bring another train out."),
        _("That train had no work to do in a blocked section."),
        RUNS_INTO_IT,
    ),
    "ticket-train": Condition(
        _ticket_shows(lambda r, a: a.paper is not None and not _differ(a.paper.train, a.train)),
        _("The form names this train."),
        _("The form named another train."),
        FALSE_TICKET,
    ),
    "ticket-direction": Condition(
        _ticket_shows(lambda r, a: a.paper is not None and a.paper.right_direction),
        _("The ticket is on the form for this direction."),
        _("The ticket was on the form for the other direction."),
        FALSE_TICKET,
    ),
    "ticket-number": Condition(
        _ticket_shows(_right_number),
        _("The ticket bears the private number given for this train."),
        _("The ticket did not bear a private number given for this train."),
        FALSE_TICKET,
    ),
    "seen-complete": Condition(
        lambda r, a: all(r.inside[train].complete for train in a.behind),
        _("The last vehicle of each train has been seen, or the station ahead has reported it complete."),
        _("You had not seen the whole train arrive."),
        _("If part of the train is still in the section, the next train will run into it."),
    ),
    "nothing-loose": Condition(
        lambda r, a: not r.fouled or a.puts_token_in,
        _("Nothing else is known to be in the section."),
        _("You knew of vehicles in the section that had not been brought out."),
        _("The other end will take the line for clear, and offer a train."),
    ),
    "token-restored": Condition(
        lambda r, a: not a.cancels or r.shows == "closed" or r.suspended,
        _("Before Cancelling or Token replaced is sent, the token is back in the instrument."),
        _("The token was still out."),
        _("The other end will take the section for free while somebody holds the authority to enter it."),
        "closed-with-token-out",
        "cancelling",
    ),
    "token-working": Condition(
        lambda r, a: not (a.puts_token_in and r.suspended) or r.token_drawn,
        _("While token working is stopped, only a token that has not been used goes into the instrument."),
        _("Token working had been stopped, and had not been resumed."),
        _("Once it is in, a token can be drawn at either end, against a train that runs without one."),
        "worked-failed-instrument",
        "worked-failed-instrument",
    ),
    "accepted-train-out": Condition(
        lambda r, a: (
            a.takes_back or all(each.stood_before or not each.is_running for each in r.inside.values())
        ),
        _("Any train that could not be stopped has come clear of the section."),
        _("A train that could not be stopped was still in the section."),
        _("The other end will take the line for clear, and offer a train."),
    ),
    "token-sound": Condition(
        lambda r, a: not a.token_void,
        _("A token that goes into the instrument is neither damaged nor reported lost."),
        _("That token was for the signal staff to deal with."),
        UNTRUSTED,
        "worked-failed-instrument",
        "worked-failed-instrument",
    ),
    "obstruction-gone": Condition(
        lambda r, a: not (r.fouled or r.blocked or any(each.short for each in r.inside.values())),
        _("The obstruction has been reported removed."),
        _("Nobody had reported the obstruction removed."),
        _("The other end will take the line for clear, and offer a train."),
    ),
    "put-right": Condition(
        lambda r, a: a.agrees or r.put_right or r.failure in ("", "declared"),
        _("The cause is gone, and whoever the rule names has said so."),
        _("Nobody with the authority had yet allowed that."),
        _("The defect may still be there."),
    ),
}
