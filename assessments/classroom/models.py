from django.db import models

from blockworks.models import Run
from trainees.models import Class


class ClassRun(models.Model):
    """A run that was set for a class, as an exercise or in an exam."""

    run = models.OneToOneField(Run, models.CASCADE, related_name="in_class")
    group = models.ForeignKey(Class, models.CASCADE, related_name="runs")

    def __str__(self) -> str:
        return f"{self.group}: {self.run}"
