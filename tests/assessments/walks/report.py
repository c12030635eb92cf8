"""Counts what a series of walks met, and writes out its failures by kind."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from tests.assessments.walks.judge import Failure, judge
from tests.assessments.walks.oracle import CONDITIONS
from tests.assessments.walks.shrink import shrunk
from tests.assessments.walks.walker import Walk, walk

NUMBERS_SHOWN = 12


class Report:
    def __init__(self, removed: str = "") -> None:
        self.removed = removed
        self.walks = self.with_robots = self.acts = 0
        self.drills: set[str] = set()
        # Each is a count of walks.
        self.conditions: Counter[str] = Counter()
        self.details: Counter[tuple[str, str]] = Counter()
        self.failures: dict[tuple[str, str], dict[int, Failure]] = defaultdict(dict)
        self.instruments: dict[int, str] = {}

    def add(self, walked: Walk) -> None:
        found, failures = judge(walked, self.removed)
        self.walks += 1
        self.with_robots += bool(walked.robots)
        self.acts += len(walked.run.done) - walked.fork
        self.drills.add(walked.run.snapshot["id"])
        self.conditions.update({each.condition for each in found})
        self.details.update({(each.condition, each.detail) for each in found})
        for failure in failures:
            self.failures[failure.check, failure.kind].setdefault(walked.number, failure)
            self.instruments[walked.number] = next(iter(walked.run.line.sections.values())).instrument

    def counts(self) -> Iterator[str]:
        yield f"{self.walks} walks over {len(self.drills)} drills; {self.with_robots} with a robot's seat; {self.acts} acts."
        for condition in CONDITIONS:
            details = [f"{detail} {n}" for (of, detail), n in sorted(self.details.items()) if of == condition]
            yield f"{condition}: {self.conditions[condition]} walks ({', '.join(details)})"
        yield f"{len(self.instruments)} walks failed."
        for (check, kind), failures in sorted(self.failures.items()):
            where = ", ".join(
                f"{name} {n}" for name, n in Counter(map(self.instruments.get, failures)).items()
            )
            numbers = " ".join(map(str, list(failures)[:NUMBERS_SHOWN]))
            yield f"  {len(failures)} {check}, {kind} ({where}): walks {numbers}"

    def transcripts(self, each: int) -> Iterator[tuple[str, int, str]]:
        """The kind, number and shrunk transcript of the first few failures of each kind on each instrument."""
        for (check, kind), failures in sorted(self.failures.items()):
            shown: Counter[str] = Counter()
            for number, failure in failures.items():
                shown[self.instruments[number]] += 1
                if shown[self.instruments[number]] <= each:
                    small, failure = shrunk(walk(number), failure, self.removed)
                    text = f"# Walk {number}: {check}, {kind}\n# {failure.text}\n{small.run.transcript()}"
                    yield f"{check} {kind}", number, text
