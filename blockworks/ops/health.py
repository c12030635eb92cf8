"""/health/, for a load balancer or a container's probe."""

import logging

from django.conf import settings
from django.core.cache import cache
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from redis import RedisError

from blockworks_utils.http import View

logger = logging.getLogger(__name__)


def _database() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")


def _redis() -> None:
    cache.get("health")


def report() -> JsonResponse:
    probes = {"database": _database, **({"redis": _redis} if settings.REDIS_URL else {})}
    found = dict.fromkeys(probes, "ok")
    for name, probe in probes.items():
        try:
            probe()
        except (Error, RedisError) as error:
            logger.warning("The health check failed on %s: %s", name, error)
            found[name] = "down"
    well = "down" not in found.values()
    return JsonResponse(
        {"status": "ok" if well else "down", **found},
        status=200 if well else 503,
        headers={"Cache-Control": "no-store"},
    )


def health_middleware(get_response: View) -> View:
    """A probe comes by plain HTTP to a bare address, which later middleware would redirect or refuse."""

    def middleware(request: HttpRequest) -> HttpResponse:
        return report() if request.path == "/health/" else get_response(request)

    return middleware
