"""Who may look at other people's runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from django.contrib.auth.base_user import AbstractBaseUser
    from django.contrib.auth.models import AnonymousUser

    from blockworks.models import Run


def instructs(user: AbstractBaseUser | AnonymousUser | None) -> bool:
    return bool(user and user.is_active and getattr(user, "is_instructor", False))


def supervises(user: AbstractBaseUser | AnonymousUser | None, run: Run) -> bool:
    """Every instructor of an installation supervises every run on it."""
    return instructs(user)
