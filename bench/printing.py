"""Bells while a class's registers print."""

import re
import time
from threading import Thread
from urllib.request import ProxyHandler, Request, build_opener

from django.conf import settings
from django.db import connection
from django.test import Client
from django.urls import reverse

from assessments.attempts.marking import mark
from assessments.instructor.records.models import Batch
from bench import live, pairs, scripts
from bench.site import Failed
from trainees.models import Class, Role, User

TRAINEES = 60


def fetch(port: int, path: str, headers: dict[str, str], body: bytes | None = None) -> bytes:
    request = Request(f"http://127.0.0.1:{port}{path}", body, headers)
    with build_opener(ProxyHandler({})).open(request, timeout=60) as response:
        return bytes(response.read())


def _class() -> tuple[Class, dict[str, str]]:
    group = Class.objects.create(name="Bench")
    for number in range(TRAINEES // 2):
        run = pairs.worked(scripts.model(scripts.DRILLS[0]))
        for seat in run.seats.all():
            seat.user = User.objects.create_user(f"T{number}{seat.letter}", name=f"Trainee {number}")
            seat.save()
            group.trainees.add(seat.user)
        run.refresh_from_db()
        mark(run)
    instructor = User.objects.create_user("I1", name="Instructor", role=Role.INSTRUCTOR)
    group.instructors.add(instructor)
    (browser := Client()).force_login(instructor, "django.contrib.auth.backends.ModelBackend")
    session, token = browser.cookies[settings.SESSION_COOKIE_NAME], "b" * 32
    cookie = f"{session.key}={session.value}; {settings.CSRF_COOKIE_NAME}={token}"
    return group, {"Cookie": cookie, "X-CSRFToken": token}


def printing(ports: list[int], count: int, seconds: float, route: str) -> live.Figures:
    group, headers = _class()
    quiet = live.desks(ports, pairs.prepare(count, seconds), seconds)
    prepared, printed = pairs.prepare(count, seconds), []

    def keep_printing() -> None:
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            fetch(ports[0], reverse("registers-print", args=[group.pk]), headers, b"")
            batch = Batch.objects.defer("pdf").latest("pk")
            while batch.under_way and time.monotonic() < until + 60:
                time.sleep(0.2)
                batch.refresh_from_db(fields=["state", "touched"])
            printed.append(len(re.findall(rb"/Type\s*/Page\b", bytes(batch.pdf))))
        connection.close()

    (printer := Thread(target=keep_printing)).start()
    busy = live.desks(ports, prepared, seconds)
    printer.join()
    if not printed or not all(printed):
        raise Failed("The registers were not printed.")
    table = {"quiet": live.figures(quiet), "printing": live.figures(busy)}
    return {"pairs": count, "registers": TRAINEES, "pages_of_each_pdf": printed, "table": table}
