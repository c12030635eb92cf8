"""What happened in a run, what is due next, and who is connected."""

from django.db import models

from blockworks.models.document import DocumentField
from blockworks.models.run import Run


class LogEntry(models.Model):
    """One act and its events. Entries are only ever added.

    Each also holds the clock and the attendance as it leaves them, so the one insert that
    orders acts between processes orders those too.
    """

    run = models.ForeignKey(Run, models.CASCADE, related_name="log", db_index=False)
    seq = models.PositiveIntegerField()
    key = models.CharField(max_length=80)  # The sender's id for the act.
    act = DocumentField(null=True)  # Null when only the clock or the attendance changed.
    events = DocumentField()
    time = models.FloatField()  # Drill seconds...
    wall = models.FloatField()  # ...at this Unix time.
    speed = models.FloatField()
    present = models.CharField(max_length=26, blank=True)  # Seat letters, and * for a watcher.
    robots = models.CharField(max_length=26, blank=True, default="")  # Seat letters.
    note = DocumentField(null=True)  # An instructor's message to the desks: `text` and `by`.

    class Meta:
        verbose_name_plural = "log entries"
        constraints = (
            models.UniqueConstraint(fields=("run", "seq"), name="one_entry_a_seq"),
            models.UniqueConstraint(fields=("run", "key"), name="one_entry_an_act"),
        )

    def __str__(self) -> str:
        return f"{self.run_id} #{self.seq}"


class Deadline(models.Model):
    """When a run must next be looked at. It may be early, and is never late."""

    run = models.OneToOneField(Run, models.CASCADE, primary_key=True, related_name="deadline")
    due = models.FloatField(null=True, db_index=True)  # Unix time.

    def __str__(self) -> str:
        return f"{self.run_id} at {self.due}"


class Presence(models.Model):
    """One open socket at a desk, vouched for by its process until that stops renewing `seen`."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="presences")
    letter = models.CharField(max_length=1)
    socket = models.CharField(max_length=32, unique=True)
    process = models.CharField(max_length=32)
    seen = models.FloatField()  # Unix time.

    def __str__(self) -> str:
        return f"{self.run_id} {self.letter}"
