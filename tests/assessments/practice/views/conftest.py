"""The cast: an owner at X, a partner at Y, an outsider and an instructor."""

from types import SimpleNamespace

import pytest
from django.core.cache import cache
from django.test import Client

from assessments.common import throttle
from blockworks.live import runs
from blockworks.models import Run
from trainees.models import User


@pytest.fixture(autouse=True)
def one_quiet_minute(monkeypatch):
    cache.clear()
    monkeypatch.setattr(throttle, "_this_minute", lambda: 0)


@pytest.fixture
def account(db):
    def sign_in(staff_number, name, role="trainee"):
        client = Client()
        client.force_login(User.objects.create_user(staff_number, name=name, role=role))
        return client

    return sign_in


@pytest.fixture
def start_form():
    return {
        "drill": "neale-ball/send-train",
        "seat": "X",
        "sender": "X",
        "ends": "one",
        "variant": "stopping",
    }


@pytest.fixture
def start(db, start_form):
    def start(client, **fields):
        response = client.post("/start/", {**start_form, **fields})
        assert response.status_code == 302, response.text
        return Run.objects.get(pk=response.url.split("/")[2])

    return start


@pytest.fixture(params=["guests", "accounts"])
def cast(request, account, start):
    if request.param == "guests":
        owner, partner, outsider = Client(), Client(), Client()
    else:
        owner, partner, outsider = account("SM1", "Asha"), account("SM2", "Bala"), account("SM3", "Chandra")
    run = start(owner, name="Asha", seed=7)
    partner.post(f"/join/{run.code}/", {"seat": "Y", "name": "Bala"})
    return SimpleNamespace(
        run=run,
        owner=owner,
        partner=partner,
        outsider=outsider,
        other_run=start(outsider, name="Chandra"),
        instructor=account("TI1", "Devi", "administrator"),
        stranger=Client(),
    )


@pytest.fixture
def end(django_capture_on_commit_callbacks):
    def end(run):
        with django_capture_on_commit_callbacks(execute=True):
            runs.end(run)

    return end
