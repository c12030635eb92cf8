"""What holds whichever table is being worked: a rule book's conduct, authorities and detours."""

from enum import StrEnum
from typing import Literal

from blockworks.datafiles import Format, Indexable, Number, partial

from .tables import Table, TablePart


class Authority(Indexable, frozen=True, kw_only=True):
    """What makes a committing act lawful. `scoring/safety` has the acts and the conditions."""

    id: str
    title: str
    # One paragraph, or one for each family. With None, the families' manifests cite it.
    rule: str | dict[str, str] | None = None
    acts: tuple[str, ...]
    # The case that it is for, and what must then be so.
    when: tuple[str, ...] = ()
    needs: tuple[str, ...]


class AuthoritiesFile(Format, frozen=True, kw_only=True):
    """A rule book's authorities, the general case before the special ones."""

    authorities: tuple[Authority, ...]


class Effect(StrEnum):
    """What a detour makes of the main table."""

    NONE = ""
    CANCEL = "cancel"
    REFUSE = "refuse"
    OBSTRUCT = "obstruct"
    DESCRIBE = "describe"
    SUSPEND = "suspend"
    RESUME = "resume"
    FOLLOW = "follow"


class Needless(Format, frozen=True, kw_only=True):
    """The finding for opening a detour with no cause."""

    severity: Literal["minor", "major"]
    rule: str
    text: str
    why: str


class Detour(Format, frozen=True, kw_only=True):
    """A procedure that may open in any drill."""

    id: str
    # The acts that open it, and the facts of `scoring/situation.py` that must hold.
    opened_by: tuple[str, ...]
    when: tuple[str, ...]
    # Its table, the opener's role in that, and a second table that ends it.
    table: str = ""
    opener: str
    lifted_by: str = ""
    effect: Effect = Effect.NONE
    # The acts at which it takes effect. Until then it may lapse.
    takes_effect: tuple[str, ...] = ()
    # The fact that gives cause for it.
    forced_by: str = ""
    needless: Needless | None = None


class DetoursFile(Format, frozen=True, kw_only=True):
    """A rule book's detours. The first that fits is taken."""

    tables: dict[str, TablePart]
    detours: tuple[Detour, ...]
    # Acts that need not be done again when a table is begun afresh. After a refusal, nor need those of the other two.
    not_repeated: tuple[str, ...]
    asking: tuple[str, ...]
    not_redone: tuple[str, ...]


class Codes(Format, frozen=True, kw_only=True):
    """The bell codes that the scorer must know by their purpose."""

    call: str
    danger: str
    error: str = ""
    refuse: str = ""


class ConductFile(Indexable, frozen=True, kw_only=True):
    """A rule book's conduct."""

    # The folder already says which, so this is not read.
    book: str = ""
    codes: Codes
    # Seconds before an unanswered signal may be repeated, and in which a starting train must be stopped.
    repeat_after: Number
    to_stop: Number
    # The paragraph to cite, by topic.
    rules: dict[str, str] = {}
    harmless: tuple[str, ...]
    # An improper act, and the step's act that it stands in for.
    mistaken: dict[str, str]
    # Acts that are major findings when out of place, and the topic of each.
    serious: dict[str, str]
    # The acts that end a train's hold on the section, and those that suspend block working.
    closings: tuple[str, ...]
    suspends: tuple[str, ...] = ()
    # The phrases that ask for line clear, and those that give it.
    asks: tuple[str, ...]
    gives: tuple[str, ...]
    # The causes of a suspension that leave the section blocked.
    blocking: tuple[str, ...]
    # The spellings of each meaning in `scoring/safety/meanings.py`.
    meanings: dict[str, tuple[str, ...]]


# A family's conduct.yaml, which is laid over its rule book's.
FamilyConduct = partial("FamilyConduct", ConductFile)


class Conduct(ConductFile, frozen=True, kw_only=True):
    """A family's whole conduct, as a snapshot stores it."""

    book: str
    authorities: tuple[Authority, ...]
    detours: tuple[Detour, ...]
    tables: dict[str, Table]
    not_repeated: tuple[str, ...]
    asking: tuple[str, ...]
    not_redone: tuple[str, ...]
    # By section, where one has another family's instrument.
    elsewhere: dict[str, "Conduct"] = {}

    def at(self, section: str) -> "Conduct":
        return self.elsewhere.get(section, self)
