"""The part of a run's snapshot that the railway and the desk need. `assessments.content.formats` adds the rest."""

from blockworks.datafiles import Format, Indexable, Number

from .desk_words import DeskWords
from .line import Cue, End, Habits, Row, Section, Station, Token, Train
from .words import Text


class Layout(Indexable, frozen=True, kw_only=True, omit_defaults=False):
    """A line as its drill begins."""

    date: str
    # Seconds after midnight.
    start: Number = 0
    habits: Habits
    book: DeskWords
    facts: dict[str, str]
    stations: tuple[Station, ...]
    sections: tuple[Section, ...]
    ends: tuple[End, ...]
    tokens: tuple[Token, ...]
    trains: tuple[Train, ...]
    rows: tuple[Row, ...]
    cues: tuple[Cue, ...]


class Heading(Format, frozen=True, kw_only=True, forbid_unknown_fields=False, omit_defaults=False):
    """Which drill a snapshot is of. Reading this alone costs next to nothing, and works in every format."""

    id: str = ""
    title: str = ""
    seed: int | None = None
    options: dict[str, str] = {}
    variant: str = ""
    # The paragraphs that its tables follow.
    rules: tuple[str, ...] = ()
    seats: tuple[str, ...] = ()
    # An instructor may put a fault into it.
    injectable: bool = False


class Opening(Heading, frozen=True, kw_only=True):
    """All that it takes to work a run, without marking it."""

    layout: Layout
    # What each seat is told.
    briefs: dict[str, Text] = {}
