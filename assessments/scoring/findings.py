"""A finding: what happened, what was due, and why it matters."""

from collections.abc import Mapping
from dataclasses import dataclass

from assessments.content.formats.results import StoredFinding
from blockworks.railway.words import Text

from .steps import Step


@dataclass(frozen=True, slots=True)
class Finding:
    seat: str
    area: str
    kind: str
    severity: str
    rule: str
    time: float
    # The place among the run's events of the moment that it concerns.
    event: int | None
    happened: Text
    due: Text | None = None
    why: Text | None = None
    step: Step | None = None
    # How many of the register's times, private numbers and tokens it cost.
    particulars: int = 0
    # Its step is what the drill exists to teach, and was not done.
    vital: bool = False

    def stored(self, terms: Mapping[str, str]) -> StoredFinding:
        """In the rule book's own terms."""
        happened, due, why = (part and part.reworded(terms) for part in (self.happened, self.due, self.why))
        return StoredFinding(
            area=self.area,
            kind=self.kind,
            severity=self.severity,
            rule=self.rule,
            step=self.step.id if self.step else None,
            table=self.step.working.table.id if self.step else None,
            time=self.time,
            event=self.event,
            text=" ".join(part.render() for part in (happened, due, why) if part),
            happened=happened,
            due=due,
            why=why,
            particulars=self.particulars,
            vital=self.vital,
        )
