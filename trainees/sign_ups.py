"""How many accounts one address may make. Kept in the database, so every process counts together."""

from datetime import timedelta

from django.http import HttpRequest
from django.utils import timezone

from trainees.models import SignUp

# Room for a whole class behind one address.
PER_HOUR = 100
HOUR = timedelta(hours=1)


def exhausted(request: HttpRequest) -> bool:
    return SignUp.objects.filter(address=_address(request), at__gt=timezone.now() - HOUR).count() >= PER_HOUR


def count(request: HttpRequest) -> None:
    SignUp.objects.filter(at__lte=timezone.now() - HOUR).delete()
    SignUp.objects.create(address=_address(request))


def _address(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))[:64]
