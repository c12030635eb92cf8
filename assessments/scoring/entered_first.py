"""The entries that must stand in the register before the next line clear is asked or given."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from assessments.content.formats.conduct import Conduct
from blockworks.railway import register
from blockworks.railway.line import Line
from blockworks.railway.words import Text, _, clock, text

from . import customs
from .deeds import Deed
from .entries import DueRow, Entry
from .ledger import Ledger
from .miswriting import Fault
from .steps import Step

# Each is also the topic under which a conduct cites its paragraph.
Occasion = Literal["asking", "giving"]

HAPPENED = {
    "asking": _("You asked for line clear before you had entered %(entries)s in your register."),
    "giving": _("You gave line clear before you had entered %(entries)s in your register."),
}
WHY = _(
    "Line clear is asked and given on what the register shows. Until it is written up, it misstates the section."
)


def _occasion(step: Step, conduct: Conduct) -> Occasion | None:
    # A prolonged code that repeats the other end's asks for nothing.
    spelt = {f"{step.act} hold"} if step.hold and not step.prompt else {step.act, f"own {step.act}"}
    phrase = step.what if step.verb == "say" else ""
    if phrase in conduct.asks or spelt.intersection(conduct.meanings.get("offer", ())):
        return "asking"
    return (
        "giving"
        if phrase in conduct.gives or spelt.intersection(conduct.meanings.get("accept", ()))
        else None
    )


@dataclass(frozen=True, slots=True)
class LineClear:
    """A step by which one end asks for line clear, or gives it."""

    step: Step
    occasion: Occasion
    conduct: Conduct

    @classmethod
    def of(cls, step: Step, ledger: Ledger) -> "LineClear | None":
        conduct = ledger.plan.conduct.at(ledger.plan.section_of[step.end])
        occasion = _occasion(step, conduct) if step.seat else None
        return cls(step, occasion, conduct) if occasion else None

    def wants(self, due: DueRow, entry: Entry) -> str:
        """The paragraph that wants this entry written first, if there is one."""
        own = self.conduct.rules.get(self.occasion, "")
        for each in customs.entered_first(self.conduct.rules["register"]):
            if due.note:
                wanted = due.note in each.notes and entry.column != "initials"
            else:
                is_previous = due.train != self.step.working.train
                wanted = entry.column in each.columns or (is_previous and own in each.whole_line_under)
            if wanted:
                return each.rule or own
        return ""


def begun_by(step: Step, ledger: Ledger) -> LineClear | None:
    """The line clear that this step, or the call for it, would begin. Words and then beats are one line clear."""
    steps = (each for each in (step, *step.purposes) if each.end == step.end)
    found = next(filter(None, (LineClear.of(each, ledger) for each in steps)), None)
    done = (each for each in step.working.steps.values() if each.end == step.end and each in ledger.deeds)
    return None if found is None or any(LineClear.of(each, ledger) for each in done) else found


def line_clears(ledger: Ledger, end: str) -> list[tuple[Deed, LineClear]]:
    """Each one that this end asked for or gave, with the deed that began it, in order."""
    first: dict[object, tuple[Deed, LineClear]] = {}
    for step, deed in sorted(ledger.deeds.items(), key=lambda each: each[1].order):
        if step.end == end and not deed.refused and (found := LineClear.of(step, ledger)):
            first.setdefault(step.working, (deed, found))
    return list(first.values())


@dataclass(frozen=True, slots=True)
class Made:
    """A true entry, and the deed by which it was first written."""

    due: DueRow
    entry: Entry
    deed: Deed


@dataclass(frozen=True, slots=True)
class Overtaken:
    """One line clear that went before its entries. However many those were, it is one mistake."""

    fault: Fault
    rule: str
    # All that was due before it and written after it, on the lines concerned.
    put_off: list[Made]


def _names(line: Line, wanted: Iterable[Made]) -> Text:
    columns = register.columns(line)
    names = dict.fromkeys(
        line.book.notes[each.due.note] if each.due.note else columns[each.entry.column] for each in wanted
    )
    slots = {f"entry{place}": Text(name) for place, name in enumerate(names)}
    return Text(", ".join(f"“%({slot})s”" for slot in slots), slots)


def overtaken(line: Line, asked: Iterable[tuple[Deed, LineClear]], made: list[Made]) -> Iterator[Overtaken]:
    """An entry that was put off past several line clears is held against the first."""
    for deed, line_clear in asked:
        put_off = [each for each in made if each.entry.due.index < deed.index < each.deed.index]
        wanted = [
            each for each in put_off if line_clear.wants(each.due, each.entry) and not each.entry.is_doubtful
        ]
        if not wanted:
            continue
        put_off = [each for each in put_off if any(each.due is other.due for other in wanted)]
        made = [each for each in made if not any(each is other for other in put_off)]
        happened = text(HAPPENED[line_clear.occasion], entries=_names(line, wanted))
        due = text(
            _("Due: the register first. The line clear was at %(asked)s, and you wrote at %(written)s."),
            asked=clock(deed.time),
            written=clock(max(each.deed.time for each in wanted)),
        )
        rules = dict.fromkeys(line_clear.wants(each.due, each.entry) for each in wanted)
        yield Overtaken(Fault("out-of-order", deed, happened, due, Text(WHY)), ", ".join(rules), put_off)
