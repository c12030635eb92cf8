from django.test import Client

from assessments.content.drills import catalogue
from assessments.instructor.classroom import pairing
from blockworks.live import presence
from tests.drills import snapshot
from trainees.models import User

DRILL = "neale-ball/send-train"


def three_stations():
    return next(drill.id for drill in catalogue.drills() if len(drill.seats) == 3)


def enrol(group, count):
    first = group.trainees.count() + 1
    people = User.objects.bulk_create(
        User(staff_number=f"T{n:03}", name=f"Trainee {n:02}") for n in range(first, first + count)
    )
    group.trainees.add(*people)
    return people


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


def pair(room, at="XY", mode="practise", people=None, **limits):
    seated = dict(zip("XY", people or room.people, strict=False))
    run = pairing.seat(room.group, snapshot(DRILL, "stopping"), mode, seated, **limits)
    for letter in at:
        presence.arrive(run.pk, letter, socket(run, letter))
    return run


def socket(run, letter):
    return run.pk.hex[1:] + letter


def order(room, run=None, **asked):
    url = f"/pairs/{run.pk}/order/" if run else f"{room.url}order/"
    return room.client.post(url, asked, headers={"HX-Request": "true"}, follow=True).text
