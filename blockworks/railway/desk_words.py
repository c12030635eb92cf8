"""The part of a rule book's words that a run keeps for its desks: codes, phrases, forms and the register's headings."""

from blockworks.datafiles import Format, Indexable


class Blank(Format, frozen=True, kw_only=True):
    """A blank that phrases and forms may have. A rule book lists them under `fields`."""

    label: str
    # How what is typed there is read: one of `fields.READ_AS`.
    kind: str = ""
    numeric: bool = False
    # It asks after an earlier train, and takes "Nil" when there was none.
    nil: bool = False
    choices: dict[str, str] = {}
    # What a transcript puts there, if it has no true value.
    example: str = ""


class Wording(Indexable, frozen=True, kw_only=True):
    wording: str
    # Where a blank's true value comes from, if not from the source or the fact that has its name.
    means: dict[str, str] = {}


class Phrase(Wording, frozen=True, kw_only=True):
    """A set phrase for the telephone or, with `to`, for a member of staff."""

    label: str
    to: str = ""
    # The blanks that the listener has to use, and the phrase with which he reads them back.
    tells: tuple[str, ...] = ()
    read_back: str = ""
    # True if it suspends block working, and false if it resumes it.
    suspends: bool | None = None
    # It takes back its speaker's last message.
    takes_back: bool = False


class Form(Wording, frozen=True, kw_only=True):
    """A printed form."""

    title: str
    ink: str
    for_train: bool = False
    # What it lets a loco pilot do: line-clear or blocked.
    authority: str = ""


class StaffNotice(Format, frozen=True, kw_only=True):
    """A form that staff write."""

    title: str
    ink: str
    wording: str


class Folded(Format, frozen=True, kw_only=True):
    """What is on a desk only in case block working is suspended."""

    phrases: tuple[str, ...]
    forms: tuple[str, ...]
    duties: tuple[str, ...]


class CommonWords(Indexable, frozen=True, kw_only=True):
    """What every desk of a rule book has."""

    codes: dict[str, str]
    columns: dict[str, str]
    note_columns: dict[str, str]
    notes: dict[str, str]
    staff: dict[str, str]
    fields: dict[str, Blank]
    # What the robot and the coach sign with.
    initials: str


class DeskWords(CommonWords, frozen=True, kw_only=True):
    phrases: dict[str, Phrase]
    forms: dict[str, Form]
    notices: dict[str, StaffNotice]
    # The label of each act that has no place on the instrument or the platform.
    duties: dict[str, str]
    terms: dict[str, str]
    edition: str
    balance_in_remarks: bool
    folded: Folded | None = None

    @property
    def means_of_talking(self) -> dict[str, str]:
        return self.fields["means"].choices if "means" in self.fields else {}
