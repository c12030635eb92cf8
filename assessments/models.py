from django.db import models
from django.utils.translation import gettext as _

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
    # The scorer's whole word on this seat: its findings and step tables.
    result = DocumentField()
    rubric = DocumentField()
    marked = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.score} {self.outcome}"

    @property
    def outcome(self) -> str:
        if self.passed:
            return _("Passed")
        if self.criticals:
            return _("Critical finding")
        return _("Below the pass mark") if self.finished else _("Not finished")


class Repeat(models.Model):
    """The run begun by "Go again", so that both partners come to the same one."""

    earlier = models.OneToOneField(Run, models.CASCADE, related_name="+")
    run = models.OneToOneField(Run, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.earlier} > {self.run}"
