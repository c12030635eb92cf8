"""How many accounts one address may make. Kept in the database, so every process counts together."""

from datetime import timedelta

from django.utils import timezone

from blockworks_utils.rate_limit import RateLimit
from trainees.models import SignUp

# Room for a whole class behind one address.
PER_HOUR = 100
HOUR = timedelta(hours=1)


class SignUpLimit(RateLimit):
    seconds = int(HOUR.total_seconds())

    @property
    def most(self) -> int:
        return PER_HOUR

    def _used(self, address: str) -> int:
        return SignUp.objects.filter(address=address, at__gt=timezone.now() - HOUR).count()

    def _add(self, address: str) -> None:
        SignUp.objects.filter(at__lte=timezone.now() - HOUR).delete()
        SignUp.objects.create(address=address)


LIMIT = SignUpLimit()
