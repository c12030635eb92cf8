"""Uses a copied instrument as a trainee would. `test_new_folder.py` runs it in a checkout that has the copy."""

import re
import sys

import django
from django.core.management import call_command
from django.test import Client

from assessments.content.drills import catalogue
from assessments.robot.demonstrate import Demonstration
from assessments.scoring.assess import assess
from blockworks import instruments
from blockworks.site import paths


def drills_of(instrument):
    return {
        id.partition("/")[2]: each
        for each in catalogue.drills()
        if (id := each.id).startswith(f"{instrument}/")
    }


def robots_get_full_marks(drill, seed):
    snapshot = catalogue.build(drill.id, seed)
    seats = assess(snapshot, Demonstration(snapshot).run().playing.events)["seats"]
    assert {(each["score"], each["passed"]) for each in seats.values()} == {(100, True)}, (drill.id, seats)


def page(client, url):
    response = client.get(url, follow=True)
    assert response.status_code == 200, (url, response.status_code)
    return response.text


def its_own_files_are_served(client, html):
    own = set(re.findall(r'"(/static/instruments/[^"]+)"', html))
    assert own == {f"/static/instruments/new_type/drawing.{kind}" for kind in ("css", "js")}, own
    assert {client.get(url).status_code for url in own} == {200}


def main(family, copy):
    paths.prepare_data_folder()
    django.setup()
    call_command("check")
    call_command("migrate", verbosity=0)
    call_command("collectstatic", interactive=False, verbosity=0)
    instrument = next(id for id, each in instruments.by_id().items() if each.family.id == copy)
    drills, client = drills_of(instrument), Client(headers={"host": "localhost"})
    assert list(drills) == list(drills_of(instrument.replace(copy, family)))
    assert set(instruments.families()[family].manifest.shared_drills) <= set(drills)
    for drill in drills.values():
        robots_get_full_marks(drill, 3)
        assert not any(table.startswith(f"{family}/") for table in drill.tables if "crossing" not in drill.id)

    course = page(client, f"/course/{instrument}/")
    assert all(f"/drills/{each.id}/" in course for each in drills.values())
    its_own_files_are_served(client, page(client, f"/tour/{instrument}/"))
    drill = drills["send-train"]
    asked = {
        "drill": drill.id,
        "seat": drill.seats[0],
        "mode": "learn",
        "ends": "robot",
        "sender": drill.seats[0],
    }
    desk = client.post("/start/", asked, follow=True)
    assert desk.status_code == 200 and 'data-control="plunger"' in desk.text, desk.status_code
    its_own_files_are_served(client, desk.text)
    assert f"/procedures/{copy}/send-train/" in page(client, "/procedures/")
    page(client, f"/procedures/{copy}/send-train/")
    print(instrument)


if __name__ == "__main__":
    main(*sys.argv[1:])
