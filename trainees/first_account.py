"""The one-time link that makes the first instructor, who is also the administrator."""

import hashlib
import secrets

from django.db import transaction
from django.db.models import QuerySet

from trainees.models import Role, SetupKey, User


def offer() -> str | None:
    """A new key, which voids any earlier one; None once there is an administrator."""
    SetupKey.objects.all().delete()
    if _has_administrator():
        return None
    key = secrets.token_urlsafe(24)
    SetupKey.objects.create(digest=_digest(key))
    return key


def is_open(key: str) -> bool:
    return _stored(key).exists() and not _has_administrator()


@transaction.atomic
def claim(key: str, user: User) -> bool:
    """Save the user as administrator. Of two who hold the key, only the one who deletes it succeeds."""
    deleted, _ = _stored(key).delete()
    if deleted:
        user.role = Role.ADMINISTRATOR
        user.save()
    return bool(deleted)


def _has_administrator() -> bool:
    return User.objects.filter(role=Role.ADMINISTRATOR, is_active=True).exists()


def _stored(key: str) -> QuerySet[SetupKey]:
    return SetupKey.objects.filter(digest=_digest(key))


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()
