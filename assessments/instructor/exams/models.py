from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from blockworks.models import Run
from trainees.models import Class


class Exam(models.Model):
    group = models.ForeignKey(Class, models.CASCADE, related_name="exams")
    title = models.CharField(_("title"), max_length=80)
    opens = models.DateTimeField(_("opens"))
    closes = models.DateTimeField(_("closes"))
    minutes = models.PositiveSmallIntegerField(_("minutes for each drill"), default=30)
    attempts = models.PositiveSmallIntegerField(_("attempts at each drill"), default=1)
    pass_mark = models.PositiveSmallIntegerField(_("pass mark"), default=80)
    released = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ("-opens", "-pk")

    def __str__(self) -> str:
        return self.title

    @property
    def stage(self) -> str:
        if self.released:
            return "released"
        now = timezone.now()
        return "coming" if now < self.opens else "open" if now < self.closes else "closed"


class Paper(models.Model):
    """One drill of an exam."""

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="papers")
    key = models.CharField(max_length=120)
    title = models.CharField(max_length=240)
    # What a candidate works, beside the robot. Empty when the instructor makes pairs.
    seats = models.CharField(max_length=8, blank=True)
    variant = models.CharField(max_length=60, blank=True)
    # For a failure drill. Candidates are never shown the fault.
    fault = models.CharField(max_length=60, blank=True)
    rules = models.CharField(max_length=20, blank=True)
    # Whose custom drills `key` may name.
    setter = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.title

    @property
    def paired(self) -> bool:
        return not self.seats


class Sitting(models.Model):
    """One candidate's attempt at a paper. A pair has two for one run."""

    paper = models.ForeignKey(Paper, models.PROTECT, related_name="sittings")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="sittings")
    number = models.PositiveSmallIntegerField()
    run = models.ForeignKey(Run, models.CASCADE, related_name="sittings")

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=("paper", "user", "number"), name="one_run_an_attempt"),
        )

    def __str__(self) -> str:
        return f"{self.user}: {self.paper} {self.number}"


class Decision(models.Model):
    """What an instructor did to an exam, kept so that it can be accounted for."""

    class Kind(models.TextChoices):
        EXTRA = "extra", _("Extra attempt granted")
        CHANGED = "changed", _("Exam changed")
        CLOSED = "closed", _("Closed early")
        RELEASED = "released", _("Results released")
        WITHDRAWN = "withdrawn", _("Results withdrawn")

    exam = models.ForeignKey(Exam, models.CASCADE, related_name="decisions")
    kind = models.CharField(max_length=10, choices=Kind.choices)
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    # For an extra attempt.
    paper = models.ForeignKey(Paper, models.CASCADE, null=True, blank=True, related_name="+")
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.kind
