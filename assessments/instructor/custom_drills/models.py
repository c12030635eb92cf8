from django.conf import settings
from django.db import models

from blockworks.models.document import DocumentField


class OwnDrill(models.Model):
    """A drill of the catalogue with an instructor's options. Runs keep a snapshot, and never point here."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="own_drills")
    title = models.CharField(max_length=80)
    base = models.CharField(max_length=100)
    options = DocumentField(default=dict)
    changed = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ("title", "pk")

    def __str__(self) -> str:
        return self.title

    @property
    def key(self) -> str:
        return f"own:{self.pk}"
