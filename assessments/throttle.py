"""Limits on how often one address may do a thing. A whole class may share an address."""

import time
from dataclasses import dataclass

from django.core.cache import cache
from django.http import HttpRequest, HttpResponse

MINUTE = 60


@dataclass(frozen=True)
class Throttle:
    name: str
    per_minute: int

    def exhausted(self, request: HttpRequest) -> bool:
        return int(cache.get(self._key(request), 0)) >= self.per_minute

    def count(self, request: HttpRequest) -> None:
        key = self._key(request)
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
