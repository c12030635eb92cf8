"""Runs for pairs to work, each begun at a different point, so that a short measure meets every kind of act."""

from dataclasses import dataclass
from importlib import import_module
from random import Random
from uuid import UUID

from django.conf import settings
from django.db import transaction

from bench import scripts
from blockworks.live import log, log_writer, runs, seats
from blockworks.models import Run


@dataclass(frozen=True)
class PreparedRun:
    """A run, each seat's cookie, and the lines that are left to send."""

    run: UUID
    cookies: dict[str, str]
    lines: tuple[scripts.Line, ...]


def worked(script: scripts.Script, upto: int | None = None) -> Run:
    """A stored run with its first lines done."""
    run = runs.create(script.snapshot)
    for line in script.lines[:upto]:
        log_writer.append(run.pk, lambda state: log_writer.Step(line.act, jump=line.time))  # noqa: B023
    return run


def prepare_run(script: scripts.Script, begun: int = 0) -> PreparedRun:
    run, cookies = worked(script, begun), {}
    with transaction.atomic():
        for seat in run.heading.seats:
            session = import_module(settings.SESSION_ENGINE).SessionStore()
            seats.take(run, seat, seats.Visitor(session=session), seat)
            session.save()
            cookies[seat] = f"{settings.SESSION_COOKIE_NAME}={session.session_key}"
    return PreparedRun(run.pk, cookies, script.lines[begun:])


def prepare(count: int, seconds: float) -> list[list[PreparedRun]]:
    """For each pair, enough runs to last."""
    chance, pairs = Random(count), []
    for number in range(count):
        script = scripts.model(scripts.DRILLS[number % len(scripts.DRILLS)])
        queue = [prepare_run(script, chance.choice([n for n, line in enumerate(script.lines) if line.fresh]))]
        while sum(line.gap for each in queue for line in each.lines) < seconds:
            queue.append(prepare_run(script))
        pairs.append(queue)
    log.forget()
    return pairs
