"""The circumstances in which block working is suspended, and the moments at which they can show.

These are laid over one another, so a key that is not given is None.
"""

from typing import Literal

from msgspec import field

from blockworks.datafiles import Format, Indexable, Number

Resumer = Literal["self", "technician", "officer"]


class StoppingPoint(Format, frozen=True, kw_only=True):
    """The last step of a table that is worked, or the one that is tried and refused."""

    to: str | None = None
    tries: str | None = None
    without: tuple[str, ...] | None = None


class Stage(StoppingPoint, frozen=True, kw_only=True):
    """A moment in sending a train."""

    # The event that shows the failure, and whether that is a lock's refusal.
    when: str | None = None
    by_lock: bool | None = None
    # The last stop signal's lever is reversed; the train has left; it has arrived.
    lever: bool | None = None
    gone: bool | None = None
    in_: Literal["home", "checked"] | None = field(default=None, name="in")
    # The ends whose instrument will then give up the shunt key.
    shunt_key: tuple[str, ...] | None = None
    # How far a cancellation has got.
    cancel: StoppingPoint | None = None


class FaultItem(Stage, frozen=True, kw_only=True):
    """An item of a list of failures. It may give any key of its stage afresh."""

    # Another circumstance, from which to borrow the rest.
    like: str | None = None
    # Its number in the manual, if that is not its key.
    item: str | None = None
    title: str | None = None
    covers: tuple[str, ...] | None = None
    # What is seen, who says so, and whether a refusal says it already.
    symptom: str | None = None
    who: str | None = None
    silent: bool | None = None
    # The end that notices, at which stage or on which event, and how many seconds later.
    at: str | None = None
    stage: str | None = None
    shown_by: str | None = None
    delay: Number | None = None
    # The test of a lock that does not hold.
    turns: str | None = None
    # Effects at the start, with the symptom, and at the cure.
    arm: tuple[str, ...] | None = None
    strike: tuple[str, ...] | None = None
    clear: tuple[str, ...] | None = None
    # The right choice in messages and forms.
    cause: str | None = None
    # What else is due: token or keys to keep, a report, forms, and other telephones than the dead ones.
    custody: str | tuple[str, ...] | None = None
    accident: bool | None = None
    t369: bool | None = None
    trolley: bool | None = None
    dead: tuple[str, ...] | None = None
    # The token is lost, and comes back before working is resumed.
    lost: bool | None = None
    returned: bool | None = None
    # It calls for Obstruction danger; a train comes that nobody accepted.
    danger: bool | None = None
    stray: bool | None = None
    # Which train goes, and on what, if not the waiting one on a ticket.
    special: str | None = None
    form: str | None = None
    on_ticket: str | None = None
    no_train: bool | None = None
    # Who may resume, by which paragraph, and what tells the station masters that the cause is gone.
    resume: Resumer | None = None
    resuming: str | None = None
    cleared: str | None = None
    technician: str | None = None
    # In place of all that, the drill whose story it is.
    drill: str | None = None
    variant: str | None = None


class FaultList(Format, frozen=True, kw_only=True):
    """A manual's list of failures."""

    # The list's paragraph, or a pattern in which %s stands for an item's key.
    rule: str = ""
    cite: str = ""
    # The edition that it belongs to.
    book: str
    # With none, it is the first family whose manifest names the list.
    family: str = ""
    technician: str = "Signal technician"
    resuming: dict[Resumer, str]
    items: dict[str, FaultItem]


class Circumstance(FaultItem, Indexable, frozen=True, kw_only=True):
    """An item with all that it borrows, and all that its list says of it."""

    id: str
    rule: str
    family: str
    book: str
    title: str
    symptom: str
    at: str
    stage: str
    resume: Resumer
    resuming: str
    technician: str


class RevealedFault(Format, frozen=True, kw_only=True):
    """What the debrief says of the circumstance that arose."""

    id: str
    rule: str
    title: str
    symptom: str
    resume: str
    resuming: str
