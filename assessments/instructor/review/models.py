from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assessments.content.formats import results
from assessments.models import Attempt
from blockworks.datafiles import from_json
from blockworks.models.document import DocumentField
from trainees.models import Class

USER = settings.AUTH_USER_MODEL


class Amendment(models.Model):
    """One change to an attempt's marks. Amendments are only ever added, so the first holds the original."""

    class Action(models.TextChoices):
        WAIVE = "waive", _("Waived a finding")
        RESTORE = "restore", _("Undid a waiver")
        ADD = "add", _("Added a finding")
        RESCORE = "rescore", _("Marked again")

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="amendments")
    action = models.CharField(max_length=10, choices=Action.choices)
    key = models.CharField(max_length=40, blank=True)
    finding = DocumentField(null=True)
    reason = models.TextField()
    by = models.ForeignKey(USER, models.PROTECT, related_name="+")
    made = models.DateTimeField(default=timezone.now)
    # The marks, findings and rubric as they stood, and the marks that this left.
    before = DocumentField()
    after = DocumentField()

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.action} {self.key}"


class Query(models.Model):
    """A trainee's objection to one finding. It is open until it is answered."""

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="queries")
    key = models.CharField(max_length=40)
    finding = DocumentField()
    text = models.TextField()
    asked = models.DateTimeField(default=timezone.now)
    answer = models.TextField(blank=True)
    answered = models.DateTimeField(null=True)
    answered_by = models.ForeignKey(USER, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ("pk",)
        verbose_name_plural = "queries"
        constraints = (
            models.UniqueConstraint(
                fields=("attempt", "key"), condition=models.Q(answered=None), name="one_open_query_a_finding"
            ),
        )

    def __str__(self) -> str:
        return self.text


class Rubric(models.Model):
    """A class's own version of the rubric. It is never edited: the newest marks the class's runs."""

    group = models.ForeignKey(Class, models.CASCADE, related_name="rubrics")
    number = models.PositiveIntegerField()
    figures = DocumentField()
    reason = models.TextField()
    by = models.ForeignKey(USER, models.PROTECT, related_name="+")
    made = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("-number",)
        constraints = (models.UniqueConstraint(fields=("group", "number"), name="one_rubric_a_number"),)

    def __str__(self) -> str:
        return str(from_json(self.figures, results.Rubric).version)


class Rescoring(models.Model):
    """Chosen attempts marked again. Nothing changes until it is applied."""

    class State(models.TextChoices):
        WORKING = "working", _("Marking")
        READY = "ready", _("Waiting for your decision")
        APPLIED = "applied", _("Applied")
        DISCARDED = "discarded", _("Discarded")

    group = models.ForeignKey(Class, models.CASCADE, related_name="rescorings")
    rubric = DocumentField()
    overrules_exams = models.BooleanField(default=False)
    reason = models.TextField()
    by = models.ForeignKey(USER, models.PROTECT, related_name="+")
    made = models.DateTimeField(default=timezone.now)
    touched = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=10, choices=State.choices, default=State.WORKING)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.reason


class Proposal(models.Model):
    """What a rescoring would make of one attempt."""

    rescoring = models.ForeignKey(Rescoring, models.CASCADE, related_name="proposals")
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="+")
    done = models.BooleanField(default=False)
    failed = models.BooleanField(default=False)
    # How many amendments the attempt had. One more, and this is out of date.
    amendments = models.PositiveIntegerField(default=0)
    result = DocumentField(null=True)
    rubric = DocumentField(null=True)
    # The marks before and after, and the findings that come and go. Null if those are the same.
    change = DocumentField(null=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=("rescoring", "attempt"), name="one_proposal_each"),)

    def __str__(self) -> str:
        return f"{self.rescoring_id}: {self.attempt_id}"
