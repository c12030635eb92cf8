"""What must hold on either database."""

import json
from datetime import timedelta

import pytest
from django.utils import timezone

from assessments.attempts.marking import mark
from assessments.content.drills import catalogue
from blockworks.live import runs
from blockworks.models import LogEntry, Run
from blockworks.ops import housekeeping
from trainees.models import User

pytestmark = pytest.mark.django_db


def test_a_document_keeps_its_order_and_can_be_searched():
    drill = {"title": "a\x00b", "id": "neale-ball/x", "columns": {"train": 1, "pn": 2.0, "a": None}}
    Run.objects.create(drill=drill, code="ONE")
    Run.objects.create(drill={"id": "other"}, code="TWO")
    for lookup in (
        {"drill__id": "neale-ball/x"},
        {"drill__id__in": ["neale-ball/x"]},
        {"drill__id__startswith": "neale"},
    ):
        assert json.dumps(Run.objects.get(**lookup).drill) == json.dumps(drill)


def test_a_nul_in_an_address_finds_nothing(client):
    run = runs.create(catalogue.build("neale-ball/send-train", 7, {}))
    assert client.get(f"/runs/{run.pk}/%00/debrief/").status_code == 404


def test_only_runs_that_guests_alone_left_idle_expire(settings):
    def run(made, touched, partner=None):
        run = runs.create(catalogue.build("neale-ball/send-train", 7, {}))
        run.seats.filter(letter="X").update(guest="key")
        run.seats.filter(letter="Y").update(user=partner)
        runs.end(run)
        run.refresh_from_db()
        mark(run)
        Run.objects.filter(pk=run.pk).update(created=timezone.now() - timedelta(made))
        LogEntry.objects.filter(run=run).update(wall=(timezone.now() - timedelta(touched)).timestamp())
        return run

    run(40, 31)
    kept = {run(40, 29), run(1, 1), run(40, 40, User.objects.create_user("T1", name="Trainee"))}
    settings.BLOCKWORKS_GUEST_DAYS = 0
    assert housekeeping.expire_guest_runs() == 0
    settings.BLOCKWORKS_GUEST_DAYS = 30
    assert housekeeping.expire_guest_runs() == 1
    assert set(Run.objects.all()) == kept
