"""A rule book's authorities. A committing act is forbidden unless one of them holds."""

from collections.abc import Iterable
from dataclasses import dataclass

from assessments.content.formats.conduct import Authority
from blockworks.railway.words import _

from .commitments import Act, Commitment
from .conditions import CASES, NEEDS, UNPROTECTED, Condition
from .record import Record

# For each act: its name, and the danger that it is when nothing authorises it.
ACTS = {
    Act.GIVE_LINE_CLEAR: (_("Giving line clear"), "line-clear-into-occupied"),
    Act.TAKE_LINE_CLEAR: (_("Setting the instrument for a train"), "worked-failed-instrument"),
    Act.CLEAR_SIGNAL: (_("Clearing the last stop signal"), "start-without-authority"),
    Act.GIVE_TOKEN: (_("Handing over a token"), "start-without-authority"),
    Act.GIVE_PAPER: (_("Handing over a written authority"), "start-without-authority"),
    Act.GIVE_KEY: (_("Handing over the shunt key"), "start-without-authority"),
    Act.START_TRAIN: (_("Starting a train, or letting it go"), "start-without-authority"),
    Act.CLOSE_SECTION: (_("Closing the section"), "closed-before-complete"),
    Act.LIFT_OBSTRUCTION: (_("Sending Obstruction removed"), "obstruction-not-removed"),
    Act.RESUME: (_("Resuming block working"), "resumed-without-authority"),
}
UNLISTED = Condition(
    lambda record, act: False,
    _("The rule book lists an authority for it."),
    _("No authority in the rule book covers that."),
    UNPROTECTED,
)


@dataclass(frozen=True, slots=True)
class Breach:
    commitment: Commitment
    # The authority that came nearest, and the first thing that it lacked.
    authority: Authority | None
    lacking: Condition

    @property
    def danger(self) -> str:
        return self.lacking.danger or ACTS[self.commitment.act][1]


def breach(authorities: Iterable[Authority], record: Record, commitment: Commitment) -> Breach | None:
    """None if the act is authorised. A book lists the general case first, so the last that applies is the nearest."""
    nearest = Breach(commitment, None, UNLISTED)
    for authority in authorities:
        if commitment.act in authority.acts and all(
            CASES[name].holds(record, commitment) for name in authority.when
        ):
            lacking = next(
                (NEEDS[name] for name in authority.needs if not NEEDS[name].holds(record, commitment)), None
            )
            if lacking is None:
                return None
            nearest = Breach(commitment, authority, lacking)
    return nearest
