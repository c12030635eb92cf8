"""Rate limits by the minute, counted in the cache."""

import logging
import time
from contextlib import suppress
from dataclasses import dataclass

from django.core.cache import cache
from django.utils.translation import gettext as _
from redis import RedisError

from blockworks_utils.rate_limit import RateLimit

logger = logging.getLogger(__name__)

MINUTE = 60


@dataclass(frozen=True)
class Throttle(RateLimit):
    name: str
    per_minute: int
    seconds = MINUTE

    @property
    def most(self) -> int:
        return self.per_minute

    def _used(self, address: str) -> int:
        try:
            return int(cache.get(self._key(address), 0))
        except RedisError as error:
            # A class must be able to start its drills while Redis restarts.
            logger.warning("The limit on %s is not applied: %s", self.name, error)
            return 0

    def _add(self, address: str) -> None:
        key = self._key(address)
        with suppress(RedisError):
            cache.add(key, 0, 2 * MINUTE)
            cache.incr(key)

    def _key(self, address: str) -> str:
        return f"throttle:{self.name}:{address}:{_this_minute()}"


def _this_minute() -> int:
    return int(time.time() // MINUTE)


WRONG_CODES = Throttle("wrong-codes", 20)
NEW_RUNS = Throttle("new-runs", 120)


def new_runs_message() -> str:
    reason = _("Your network may start %(limit)s runs a minute. Wait a minute and try again.")
    return reason % {"limit": NEW_RUNS.per_minute}
