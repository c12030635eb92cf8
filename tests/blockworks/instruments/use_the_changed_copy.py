"""Uses the instrument and the rule book that `test_new_folder.py` has made, as a trainee and an instructor would."""

import django
from django.core.management import call_command
from django.test import Client
from use_the_copy import drills_of, page, robots_get_full_marks

from assessments.content import conduct, tables
from assessments.content.drills import catalogue, circumstances
from assessments.scoring import customs
from assessments.transcripts.play import report
from blockworks.instruments import diagrams
from blockworks.site import paths

NEW = "tyer-no-9"


def its_content_is_its_own():
    drills, original = drills_of(NEW), drills_of("daido")
    assert drills.keys() ^ original.keys() == {"prove", "shift"}
    for drill in drills.values():
        robots_get_full_marks(drill, 3)
    used = [table for name, drill in drills.items() if name != "crossing" for table in drill.tables]
    used += [table.id for table in conduct.of_family(NEW).tables.values()]
    assert {table.partition("/")[0] for table in used} == {NEW, "lanka"}

    assert circumstances.of(NEW).keys() - circumstances.of("daido").keys() == {"bwm-5.11-more-a"}
    for family, rule in (NEW, "ISL"), ("daido", "BWM"):
        assert rule in {
            each.resuming[:3] for id, each in circumstances.known_to(family).items() if "4.29" in id
        }
    assert not any(each.resuming.startswith("ISL") for each in circumstances.of("neale").values())
    for instrument, own in (NEW, True), ("daido", False):
        assert ("Shall we cancel?" in str(catalogue.build(f"{instrument}/cancel"))) == own
        assert ("press pb3" in customs.grounds(instrument).timed["entered"]) == own
    assert "Pressed PB3." in str(report(f"drill {NEW}/send-train\nX key in\nX press pb3\nX release"))
    assert NEW in diagrams.MACHINES and diagrams.page().count("\n## ") == 5


def a_trainee_uses_it(client):
    course = page(client, f"/course/{NEW}/")
    places = [course.index(f"/drills/{NEW}/{name}/") for name in ("cancel", "prove", "push-back")]
    assert places == sorted(places)
    assert "number nine" in page(client, f"/tour/{NEW}/")
    asked = {"drill": f"{NEW}/prove", "seat": "X", "mode": "learn", "ends": "robot", "sender": "X"}
    desk = client.post("/start/", asked, follow=True).text
    assert 'data-control="button pb3"' in desk and "Proving button" in desk
    assert client.post(f"/suspend-or-carry-on/{NEW}/", {"start": ""}, follow=True).status_code == 200
    page(client, "/bells/lanka/")
    for name in tables.names():
        if name.startswith((NEW, "lanka")):
            page(client, f"/procedures/{name}/")
    assert "Island rule." in page(client, "/procedures/authorities/lanka/")
    assert "Island" not in page(client, "/procedures/authorities/india/")
    covered = page(client, "/coverage/")
    assert all(each in covered for each in ('id="bwm-5"', "Island index.", "The ninth failure"))


def an_instructor_uses_it(client):
    from assessments.instructor.classroom import pairing
    from assessments.instructor.custom_drills.models import OwnDrill
    from assessments.instructor.exams.models import Paper
    from trainees.models import Class, User

    instructor = User.objects.create_user("TI1", name="Devi", role="instructor")
    group = Class.objects.create(name="Batch 1")
    group.instructors.add(instructor)
    client.force_login(instructor)
    pair = {letter: User.objects.create_user(letter, name=letter) for letter in "XY"}
    pairing.seat(group, catalogue.build(f"{NEW}/prove"), "practise", pair)
    assert ">Shut<" in page(client, f"/classes/{group.pk}/live/")

    assert "Island manual" not in page(client, "/own-drills/new/?base=neale-ball/failure")
    client.post("/own-drills/new/", {"base": f"{NEW}/failure", "title": "Ninth", "fault": "bwm-5.11-more-a"})
    tried = f"/own-drills/{OwnDrill.objects.get().pk}/try/"
    assert "button pb3" in client.post(tried, {"seat": "X", "mode": "learn"}, follow=True).text

    terms = {"title": "Final", "opens": "2020-01-01T09:00", "closes": "2099-01-01T09:00"}
    papers = client.post(
        f"/classes/{group.pk}/exams/", terms | {"minutes": 7, "attempts": 1, "pass_mark": 65}
    ).url
    client.post(
        papers, {"drill": f"{NEW}/failure", "company": "robot", "seats": "X", "fault": "bwm-5.11-more-a"}
    )
    assert Paper.objects.get().key == f"{NEW}/failure"


def its_words_are_gathered_for_translation():
    from devtools import strings

    gathered = {message for _where, _context, message in strings.found()}
    assert {"Tyer's number nine", "Proving button", "Shut", "The ninth failure", "Press PB-3."} <= gathered


if __name__ == "__main__":
    paths.prepare_data_folder()
    django.setup()
    call_command("check")
    call_command("migrate", verbosity=0)
    call_command("collectstatic", interactive=False, verbosity=0)
    its_content_is_its_own()
    a_trainee_uses_it(Client(headers={"host": "localhost"}))
    an_instructor_uses_it(Client(headers={"host": "localhost"}))
    its_words_are_gathered_for_translation()
