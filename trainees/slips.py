"""First passwords: random, shown once on a slip, and good only for choosing a real one."""

import secrets
from copy import copy
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from axes.models import AccessAttempt
from django.contrib.auth.hashers import get_hasher, make_password
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from trainees.models import Class, Role, User

# Nothing that is misread on paper: no 0, o, 1, i or l.
LETTERS = "23456789abcdefghjkmnpqrstuvwxyz"
LIFE = timedelta(days=14)
# Slow hashing protects passwords that people choose. These have 59 random bits, so a class's can be hashed
# within a request. Django rehashes each at full strength when it is first used.
ITERATIONS = 1000


@dataclass(frozen=True)
class Slip:
    user: User
    password: str
    expires: datetime


def resettable(group: Class, by: User) -> QuerySet[User]:
    trainees = group.trainees.filter(role=Role.TRAINEE)
    return trainees if by.role == Role.ADMINISTRATOR else trainees.filter(entrusted_to=group)


@transaction.atomic
def issue(users: list[User]) -> list[Slip]:
    """Replace each password, which signs its holder out everywhere, and lift any lock."""
    hasher: Any = copy(get_hasher())
    hasher.iterations = ITERATIONS
    now = timezone.now()
    slips = [Slip(user, _password(), now + LIFE) for user in users]
    for slip in slips:
        slip.user.password = make_password(slip.password, hasher=hasher)
        slip.user.slip_issued = now
    User.objects.bulk_update(users, ["password", "slip_issued"], batch_size=100)
    AccessAttempt.objects.filter(username__in=[user.staff_number for user in users]).delete()
    return slips


def has_expired(user: User) -> bool:
    return user.slip_issued is not None and timezone.now() > user.slip_issued + LIFE


def _password() -> str:
    return "-".join("".join(secrets.choice(LETTERS) for _letter in range(4)) for _group in range(3))
