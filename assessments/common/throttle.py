"""Limits on how often one address may do a thing. A whole class may share an address."""

import logging
import time
from contextlib import suppress
from dataclasses import dataclass

from django.core.cache import cache
from django.http import HttpRequest, HttpResponse
from redis import RedisError

logger = logging.getLogger(__name__)

MINUTE = 60


@dataclass(frozen=True)
class Throttle:
    name: str
    per_minute: int

    def exhausted(self, request: HttpRequest) -> bool:
        try:
            return int(cache.get(self._key(request), 0)) >= self.per_minute
        except RedisError as error:
            # A class must be able to start its drills while Redis restarts.
            logger.warning("The limit on %s is not applied: %s", self.name, error)
            return False

    def count(self, request: HttpRequest) -> None:
        key = self._key(request)
        with suppress(RedisError):
            cache.add(key, 0, 2 * MINUTE)
            cache.incr(key)

    def _key(self, request: HttpRequest) -> str:
        return f"throttle:{self.name}:{request.META.get('REMOTE_ADDR')}:{_this_minute()}"


def _this_minute() -> int:
    return int(time.time() // MINUTE)


def too_many(response: HttpResponse) -> HttpResponse:
    response.status_code = 429
    response["Retry-After"] = MINUTE
    return response


WRONG_CODES = Throttle("wrong-codes", 20)
NEW_RUNS = Throttle("new-runs", 120)
