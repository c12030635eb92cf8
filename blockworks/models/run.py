"""One working of a drill, and who sits where."""

import uuid

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from blockworks.datafiles import from_json
from blockworks.models.document import DocumentField
from blockworks.railway.layout import Heading, Opening


class Run(models.Model):
    class Mode(models.TextChoices):
        LEARN = "learn", _("Learn")
        PRACTISE = "practise", _("Practise")
        EXAM = "exam", _("Exam")
        WATCH = "watch", _("Watch")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    # A snapshot, so that editing a drill never alters a past run.
    drill = DocumentField()
    seed = models.BigIntegerField(null=True, blank=True)
    mode = models.CharField(max_length=10, choices=Mode.choices, default=Mode.PRACTISE)
    code = models.CharField(max_length=8, unique=True)
    created = models.DateTimeField(auto_now_add=True, db_index=True)
    ended = models.DateTimeField(null=True, blank=True)
    # It is ended after this many drill seconds, or at this moment, whichever comes first.
    limit = models.FloatField(null=True, blank=True)
    closes = models.DateTimeField(null=True, blank=True)
    # Who asked to watch robots work every seat: a user, or a guest's key.
    watcher = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="watched_runs"
    )
    watcher_guest = models.CharField(max_length=64, blank=True, db_index=True)
    # A retry begins with this many entries copied from another run's log, and is never marked.
    retry_from = models.PositiveIntegerField(null=True, blank=True)
    # The marked run that it goes back to, through any retries in between.
    retry_of = models.ForeignKey("self", models.SET_NULL, null=True, blank=True, related_name="+")

    def __str__(self) -> str:
        return self.code

    @property
    def is_retry(self) -> bool:
        return self.retry_from is not None

    @property
    def heading(self) -> Heading:
        return from_json(self.drill, Heading)

    @property
    def opening(self) -> Opening:
        """The layout is read afresh each time."""
        return from_json(self.drill, Opening)


class Seat(models.Model):
    """One station of a run. It is held by a user, by a guest's key, by the robot, or by nobody yet."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="seats")
    letter = models.CharField(max_length=1)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="seats"
    )
    guest = models.CharField(max_length=64, blank=True, db_index=True)
    name = models.CharField(max_length=150, blank=True)
    # A partner whom the robot relieved stays named here, and may look but not act.
    robot = models.BooleanField(default=False)

    class Meta:
        ordering = ("letter",)
        constraints = (models.UniqueConstraint(fields=("run", "letter"), name="one_seat_a_letter"),)

    def __str__(self) -> str:
        return self.letter

    @property
    def is_taken(self) -> bool:
        return self.user_id is not None or bool(self.guest) or self.robot
