from datetime import timedelta

from django.db import models
from django.utils import timezone

from blockworks.models.document import DocumentField
from trainees.models import Class

# A batch that has shown no sign of life for so long has lost its worker.
STALLED_AFTER = timedelta(minutes=10)


class Batch(models.Model):
    """A class's registers as one PDF. Progress and the file are here, so that any process can serve them."""

    class State(models.TextChoices):
        WAITING = "waiting"
        WORKING = "working"
        READY = "ready"
        FAILED = "failed"

    group = models.ForeignKey(Class, models.CASCADE, related_name="register_batches")
    # Seat ids, in the order of printing.
    seats = DocumentField()
    language = models.CharField(max_length=15)
    state = models.CharField(max_length=10, choices=State.choices, default=State.WAITING)
    done = models.PositiveIntegerField(default=0)
    asked = models.DateTimeField(default=timezone.now)
    touched = models.DateTimeField(default=timezone.now)
    pdf = models.BinaryField(default=b"")

    class Meta:
        ordering = ("-pk",)
        verbose_name_plural = "batches"

    def __str__(self) -> str:
        return f"{self.group}: {self.state}"

    @property
    def total(self) -> int:
        return len(self.seats)

    @property
    def under_way(self) -> bool:
        unfinished = self.state in (self.State.WAITING, self.State.WORKING)
        return unfinished and timezone.now() - self.touched < STALLED_AFTER
