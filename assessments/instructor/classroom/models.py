from django.db import models

from blockworks.models import Run
from blockworks.models.document import DocumentField
from trainees.models import Class


class Assignment(models.Model):
    """One round of drills set for a class."""

    group = models.ForeignKey(Class, models.CASCADE, related_name="assignments")
    mode = models.CharField(max_length=10, choices=Run.Mode.choices)
    # For each drill its `key`, `title` and `teams`: user ids in the order of the seats, null for the robot.
    plan = DocumentField()
    round = models.PositiveSmallIntegerField(default=1)
    earlier = models.OneToOneField("self", models.SET_NULL, null=True, blank=True, related_name="later")
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.group}: {self.round}"


class ClassRun(models.Model):
    """A run that was set for a class, as an exercise or in an exam."""

    run = models.OneToOneField(Run, models.CASCADE, related_name="in_class")
    group = models.ForeignKey(Class, models.CASCADE, related_name="runs")
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, blank=True, related_name="runs")

    def __str__(self) -> str:
        return f"{self.group}: {self.run}"
