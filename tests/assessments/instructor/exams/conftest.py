from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.test import Client
from django.utils import timezone

from assessments.instructor.exams.models import Exam, Paper
from blockworks.live import presence
from tests.blockworks.live.conftest import wait  # noqa: F401
from trainees.models import Class, User


def signed_in(user):
    client = Client()
    client.force_login(user)
    client.user = user
    return client


@pytest.fixture
def hall(transactional_db, monkeypatch):
    """An open exam of one drill at X, its instructor and two candidates."""
    monkeypatch.setattr(presence, "_sockets", {})
    group = Class.objects.create(name="Sample class")
    instructor = User.objects.create_user("I1", name="Instructor", role="instructor")
    trainees = [User.objects.create_user(f"T{n}", name=f"Trainee {n}") for n in (1, 2)]
    group.instructors.add(instructor)
    group.trainees.add(*trainees)
    now = timezone.now()
    exam = Exam.objects.create(
        group=group,
        title="Final",
        opens=now - timedelta(minutes=1),
        closes=now + timedelta(hours=3),
        minutes=10,
    )

    def add(seats="X", key="neale-ball/cancel"):
        return Paper.objects.create(exam=exam, key=key, title=key, seats=seats, setter=instructor)

    return SimpleNamespace(
        group=group,
        exam=exam,
        paper=add(),
        add=add,
        url=f"/classes/{group.pk}/exams/{exam.pk}/",
        instructor=signed_in(instructor),
        one=signed_in(trainees[0]),
        two=signed_in(trainees[1]),
    )
