from types import SimpleNamespace

import pytest
from django.test import Client

from blockworks.live import presence
from tests.assessments.instructor.classroom.room import enrol
from tests.blockworks.live.conftest import wait  # noqa: F401
from trainees.models import Class, User


@pytest.fixture
def room(db, monkeypatch):
    """A class of five, and its instructor's client."""
    monkeypatch.setattr(presence, "_sockets", {})
    instructor = User.objects.create_user("I1", name="Instructor 01", role="instructor")
    group = Class.objects.create(name="Sample batch")
    group.instructors.add(instructor)
    client = Client()
    client.force_login(instructor)
    url = f"/classes/{group.pk}/live/"
    return SimpleNamespace(group=group, people=enrol(group, 5), instructor=instructor, client=client, url=url)
