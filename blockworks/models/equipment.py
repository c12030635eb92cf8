"""The railway as rows. `blockworks.live.equipment_rows` keeps them in step with the log."""

from django.db import models

from blockworks.models.run import Run


class Section(models.Model):
    run = models.ForeignKey(Run, models.CASCADE, related_name="sections")
    name = models.CharField(max_length=20)
    token_class = models.CharField(max_length=10, blank=True)
    codes = models.CharField(max_length=40, blank=True)
    token_out = models.CharField(max_length=40, blank=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("run", "name"), name="one_section_a_name"),)

    def __str__(self) -> str:
        return self.name


class Instrument(models.Model):
    run = models.ForeignKey(Run, models.CASCADE, related_name="instruments")
    section = models.ForeignKey(Section, models.CASCADE, related_name="instruments")
    end = models.CharField(max_length=10)  # "X:Y" is X's instrument towards Y.
    kind = models.CharField(max_length=40)
    key = models.CharField(max_length=10)
    handle = models.CharField(max_length=10)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("run", "end"), name="one_instrument_an_end"),)

    def __str__(self) -> str:
        return self.end


class Token(models.Model):
    section = models.ForeignKey(Section, models.CASCADE, related_name="tokens")
    number = models.PositiveIntegerField()
    token_class = models.CharField(max_length=10, blank=True)
    place = models.CharField(max_length=40)  # instrument, hand, train, ground or custody...
    at = models.CharField(max_length=40, blank=True)  # ...at this end, or on this train.

    class Meta:
        constraints = (models.UniqueConstraint(fields=("section", "number"), name="one_token_a_number"),)

    def __str__(self) -> str:
        return str(self.number)


class RegisterEntry(models.Model):
    """One thing written in the Train Signal Register. It can be struck through, never erased."""

    instrument = models.ForeignKey(Instrument, models.CASCADE, related_name="entries")
    row = models.PositiveIntegerField()
    position = models.PositiveIntegerField(default=0)  # The order of writing within the row.
    column = models.CharField(max_length=40)
    text = models.TextField()
    ink = models.CharField(max_length=10, default="blue")
    initials = models.CharField(max_length=40, blank=True)
    struck = models.BooleanField(default=False)
    time = models.FloatField()  # Drill seconds.

    class Meta:
        ordering = ("row", "position", "id")
        verbose_name_plural = "register entries"

    def __str__(self) -> str:
        return self.text
