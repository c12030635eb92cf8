from django.db import models

from assessments.content.formats.results import Findings, Rubric, StoredFinding
from assessments.models.marks import COLUMNS, Marks
from blockworks.datafiles import from_json
from blockworks.models import Run, Seat
from blockworks.models.document import DocumentField


class Attempt(models.Model):
    """One seat's marks for a run that is over, as now in force. Its `amendments` keep the earlier ones."""

    seat = models.OneToOneField(Seat, models.CASCADE, related_name="attempt")
    passed = models.BooleanField()
    finished = models.BooleanField()
    score = models.PositiveSmallIntegerField()
    procedure = models.PositiveSmallIntegerField()
    register = models.PositiveSmallIntegerField()
    criticals = models.PositiveIntegerField()
    began = models.BooleanField(default=True)
    void = models.BooleanField(default=False)
    cause = models.CharField(max_length=20, blank=True, default="")
    scorer = models.PositiveSmallIntegerField(default=1)
    # The scorer's whole word on this seat: its findings and step tables.
    result = DocumentField()
    rubric = DocumentField()
    marked = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.score} {self.outcome}"

    @property
    def marks(self) -> Marks:
        return Marks(**{name: getattr(self, name) for name in COLUMNS})

    @property
    def findings(self) -> tuple[StoredFinding, ...]:
        return from_json(self.result, Findings).findings

    @property
    def marked_by(self) -> Rubric:
        return from_json(self.rubric, Rubric)

    @property
    def outcome(self) -> str:
        return self.marks.outcome


class Repeat(models.Model):
    """The run begun by "Go again", so that both partners come to the same one."""

    earlier = models.OneToOneField(Run, models.CASCADE, related_name="+")
    run = models.OneToOneField(Run, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.earlier} > {self.run}"
