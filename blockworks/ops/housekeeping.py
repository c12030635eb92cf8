"""Clearing away what nobody will come back for. Any number of servers may do it at once."""

import logging
import time
from datetime import timedelta
from threading import Thread

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import connections
from django.db.models import Exists, OuterRef, ProtectedError, Q
from django.utils import timezone

from blockworks.models import LogEntry, Presence, Run, Seat

logger = logging.getLogger(__name__)

HOUR = 3600


def expire_guest_runs() -> int:
    """Delete the runs that only guests had a part in, and that have lain idle. Returns how many."""
    if not settings.BLOCKWORKS_GUEST_DAYS:
        return 0
    since = timezone.now() - timedelta(days=settings.BLOCKWORKS_GUEST_DAYS)
    seats = Seat.objects.filter(run=OuterRef("pk"))
    idle = Run.objects.filter(
        Exists(seats.exclude(guest="")) | ~Q(watcher_guest=""),
        ~Exists(seats.exclude(user=None)),
        ~Exists(LogEntry.objects.filter(run=OuterRef("pk"), wall__gt=since.timestamp())),
        ~Exists(Presence.objects.filter(run=OuterRef("pk"), seen__gt=since.timestamp())),
        watcher=None,
        created__lt=since,
    )
    gone = 0
    # One at a time, so that no bell waits long for SQLite's one writer.
    for run_id in list(idle.values_list("pk", flat=True)):
        try:
            gone += bool(idle.filter(pk=run_id).delete()[0])
        except ProtectedError:
            logger.info("Run %s is kept: an instructor's record refers to it.", run_id)
    return gone


def sweep() -> None:
    Session.objects.filter(expire_date__lt=timezone.now()).delete()
    if gone := expire_guest_runs():
        logger.info("Deleted %s idle guest runs.", gone)


def _every_hour() -> None:
    while True:
        try:
            sweep()
        except Exception:
            logger.exception("Housekeeping failed, and will be tried again in an hour.")
        finally:
            connections.close_all()
        time.sleep(HOUR)


def start() -> None:
    Thread(target=_every_hour, name="housekeeping", daemon=True).start()
