"""One section's rules for detours, and the tables that they make."""

from msgspec.structs import replace

from assessments.content.formats.conduct import Conduct, Detour, Effect
from assessments.content.formats.snapshot import CastWorking
from blockworks.railway.desk_words import DeskWords

from ..ledger import Ledger
from ..situation import Situation
from ..steps import Step, Working
from . import replanning as plans


def far(end: str) -> str:
    return ":".join(reversed(end.split(":")))


class Section:
    def __init__(self, id: str, ledger: Ledger, conduct: Conduct, book: DeskWords) -> None:
        self.id, self.ledger, self.plan, self.conduct = id, ledger, ledger.plan, conduct
        self.tables, self.detours = conduct.tables, conduct.detours
        self._offered = {*book.phrases, *book.forms}

    @property
    def workings(self) -> list[Working]:
        return self.plan.on[self.id]

    @property
    def cancelling(self) -> Detour:
        return next(each for each in self.detours if each.effect is Effect.CANCEL)

    def is_cancelling(self) -> bool:
        to_do = self.plan.compulsory & ~self.ledger.done & ~self.ledger.passed
        return any(each.detour == self.cancelling.id and each.mask & to_do for each in self.workings)

    def last_begun(self) -> Working | None:
        begun = (each for each in reversed(self.workings) if plans.is_begun(self.ledger, each))
        return next(begun, next(iter(self.workings), None))

    def asking(self, main: Working) -> list[Step]:
        return [step for step in main.steps.values() if step.data.do in self.conduct.asking]

    def is_preluded(self, main: Working) -> bool:
        """Whether it began with line clear already taken."""
        asks = any(step.do in self.conduct.asking for step in main.table.steps)
        return main.table.line_clear_taken or not asks

    def _has_line(self, main: Working) -> bool:
        """Whether its train has a line in the register to remark on."""
        entries = (each for each in main.table.register if each.column == "train")
        return self.is_preluded(main) or any(
            main.steps.get(each.due) in self.ledger.deeds for each in entries
        )

    def working(
        self, detour: Detour, key: str, opener: str, situation: Situation, main: Working | None
    ) -> Working:
        """One of the detour's tables as things stand, with the station at the end `opener` in the opener's role."""
        table = self.tables[key]
        ends = {role: opener if role == detour.opener else far(opener) for role in table.roles}
        data = CastWorking(
            table=table.id,
            seats={role: end.partition(":")[0] for role, end in ends.items()},
            train=main.train if main else "",
            code=main.data.code if main else "",
            # Other tables refer to a suspension's steps by this name.
            name="suspend" if detour.effect is Effect.SUSPEND else "",
        )
        table = plans.fitted(table, situation, ends, self._offered)
        if detour.effect is Effect.CANCEL and not (main and self._has_line(main)):
            table = replace(table, register=())
        return Working(0, data, table, detour=detour.id)
