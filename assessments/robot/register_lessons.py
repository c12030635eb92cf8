"""Teaching the register: each kind of entry is first explained, then shown, and in the end asked for.

The values stay in the advice at every stage. It is the desk that hides those which are asked for.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Literal, TypedDict

from assessments.content.formats.teaching import EntrySource, EntrySources
from assessments.scoring import entry_kinds
from assessments.scoring.entries import DueRow, Entry
from assessments.scoring.entry_kinds import CORRECTION, RED_INK, Streak
from blockworks import rulebooks
from blockworks.datafiles import load
from blockworks.railway.words import Text, Translate, _, clock, minute, text

from .intent import Intent
from .writing import Clerk, Writing

# After so many right in a row, a kind of entry is asked for.
KNOWN_AFTER = 3
# These have no value to work out. The pen is always shown, since an entry in the wrong ink cannot be put right.
NEVER_ASKED = (RED_INK, CORRECTION, "note line")
# The value that is shown for these, and for the particulars of any note, is only an example.
IN_OWN_WORDS = ("initials", "reason", CORRECTION)

ROUNDED_UP = _(
    "%(source)s “Seen and heard” puts it at %(clock)s. Any fraction of a minute counts as a whole one: %(minute)s."
)
EITHER_MINUTE = _(
    "%(source)s “Seen and heard” puts it at %(clock)s. The minute on the clock and the next are both right."
)
NOW = _("The time on the clock as you write the note.")

Stage = Literal["explain", "show", "ask"]


class Lesson(TypedDict):
    # The key in the act's `args` that it is about.
    name: str
    stage: Stage
    source: str
    rule: str
    own_words: bool


class Taught(TypedDict, total=False):
    lessons: list[Lesson]
    why: str


def sources(book: str) -> EntrySources:
    path = rulebooks.by_id()[book].folder / "entry-sources.yaml"
    return load(path, EntrySources) if path.exists() else EntrySources(entries={}, across_the_page={})


def _stage(kind: str, streak: Streak) -> Stage:
    """A mistake ends the streak, so the explanation comes back with it."""
    if not streak.in_a_row:
        return "explain"
    return "ask" if streak.in_a_row >= KNOWN_AFTER and kind not in NEVER_ASKED else "show"


def _explained(entry: Entry, source: EntrySource) -> Text:
    """A time is worked out from this run's own clock."""
    check = entry.value.accepts
    if check.matter != "time":
        return Text(source.text)
    if check.exchange is None:
        return Text(NOW)
    exchange, model = check.exchange, entry.value.model
    # The exchange may run into another minute than that of the value which is shown.
    moments = exchange.ended, exchange.first.event.time, exchange.last.time
    moment = next((each for each in moments if minute(each) == model), exchange.ended)
    if exchange.must_round_up:
        return text(ROUNDED_UP, source=Text(source.text), clock=clock(moment), minute=model)
    return text(EITHER_MINUTE, source=Text(source.text), clock=clock(moment))


def _source(known: EntrySources, due: DueRow, entry: Entry) -> EntrySource | None:
    if entry.column in ("note", "detail"):
        return known.across_the_page.get(due.note)
    return known.entries.get(entry_kinds.kind_of(due, entry))


def _subjects(writing: Writing, known: EntrySources) -> Iterator[tuple[str, str, Text, str]]:
    """Each argument of the act, with its kind, its explanation and the paragraph for that."""
    args = writing.act.args
    for name, kind in (("column", CORRECTION), ("ink", RED_INK)):
        if name in args and (source := known.entries.get(kind)):
            yield name, kind, Text(source.text), source.rule
    for entry in writing.entries if writing.act.verb == "write" else ():
        if source := _source(known, writing.due, entry):
            kind = entry_kinds.kind_of(writing.due, entry)
            yield entry.column, kind, _explained(entry, source), source.rule or entry.data.rule
    if "by" in args and (source := known.entries.get(CORRECTION)):
        yield "by", CORRECTION, Text(source.text), source.rule


class RegisterLessons:
    def __init__(self) -> None:
        # Gives the streaks of earlier attempts under a rule book. It is called once, when an entry first falls due.
        self.recall: Callable[[str], Mapping[str, Streak]] = lambda book: {}
        self._earlier: Mapping[str, Streak] | None = None
        self._counted: tuple[object, dict[str, Streak]] | None = None

    def _streaks(self, writing: Writing, clerks: Mapping[str, Clerk], book: str) -> dict[str, Streak]:
        if self._earlier is None:
            self._earlier = self.recall(book)
        # Counting reads the whole register, so it is done once for each try at what is to be written.
        act = writing.act
        state = act, sum(map(len, clerks[act.end].mind.books.rows[act.end].get(act.what, {}).values()))
        if self._counted is None or self._counted[0] != state:
            lines = ((line.due, line.row) for clerk in clerks.values() for line in clerk.lines())
            self._counted = state, entry_kinds.joined([self._earlier, entry_kinds.streaks(lines)])
        return self._counted[1]

    def advice(self, intent: Intent, clerks: Mapping[str, Clerk], translate: Translate) -> Taught:
        """What to add to the advice for this intent. `why` is the first explanation that is due."""
        if not isinstance(intent, Writing):
            return {}
        book = clerks[intent.act.end].mind.plan.conduct.book
        streaks = self._streaks(intent, clerks, book)
        lessons = [
            Lesson(
                name=name,
                stage=_stage(kind, streaks.get(kind, Streak())),
                source=source.render(translate),
                rule=rule,
                own_words=name == "detail" or (kind in IN_OWN_WORDS and name != "column"),
            )
            for name, kind, source, rule in _subjects(intent, sources(book))
        ]
        why = next((each["source"] for each in lessons if each["stage"] == "explain"), "")
        return {"lessons": lessons, "why": why}
