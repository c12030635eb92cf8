from html import escape

import pytest
from django.test import Client

from assessments.content import coverage, procedures
from assessments.content.drills import catalogue
from assessments.models import Attempt
from assessments.practice.course import syllabus
from blockworks.live.seats import seat_robot
from blockworks.models import Run
from blockworks.railway.words import Text

pytestmark = pytest.mark.django_db


def robots(run):
    return [seat.letter for seat in run.seats.filter(robot=True)]


def finding(table=None, step=None, kind="missed", severity="major", rule="BWM 4.28(i)"):
    cause = {"table": table, "step": step, "kind": kind, "severity": severity, "rule": rule}
    return {**cause, "area": "procedure", "happened": Text("It went amiss.").as_json()}


@pytest.fixture
def worked(client, start, end):
    def worked(name, *findings, **fields):
        end(run := start(client, drill=f"neale-ball/{name}", variant="", **fields))
        marks = {"passed": not findings, "finished": True, "score": 70 if findings else 96}
        marks |= {"began": True, "void": False}
        Attempt.objects.filter(seat__run=run).update(**marks, result={"began": True, "findings": findings})
        return client.get("/course/").context["suggestion"]

    return worked


def test_the_quick_start_is_coached_and_against_the_robot(client, start):
    page = client.get("/").text
    assert 'name="ends" value="robot"' in page and 'name="variant" value="stopping"' in page
    run = start(client, ends="robot")
    assert (run.mode, robots(run), run.drill["variant"]) == ("learn", ["Y"], "stopping")


def test_the_robot_gets_no_attempt_and_comes_along_again(client, start, end):
    end(run := start(client, ends="robot", errs="on", mode="practise"))
    assert [attempt.seat.letter for attempt in Attempt.objects.all()] == ["X"]
    assert "/procedures/neale/send-train/" in client.get(f"/runs/{run.pk}/X/debrief/").text
    client.post(f"/runs/{run.pk}/again/")
    new = Run.objects.get(ended=None)
    assert (new.mode, robots(new), new.drill["options"]["errs"]) == ("practise", ["Y"], "yes")


def test_two_people_and_the_robot_share_three_stations(client, start, end):
    run, partner = start(client, drill="neale-ball/crossing", variant="", sender="W", robots="W"), Client()
    page = partner.get(f"/join/{run.code}/").text
    assert "Take seat Y" in page and "Take seat W" not in page
    assert partner.post(f"/join/{run.code}/", {"seat": "W"}).status_code == 409
    partner.post(f"/join/{run.code}/", {"seat": "Y"})
    assert "Every seat in that run is taken" in Client().get(f"/join/{run.code}/").text
    end(run)
    assert client.get(f"/runs/{run.pk}/X/debrief/").text.count("What you did at X") == 4


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"robots": "X"}, "cannot have your own seat"),
        ({"robots": "Y"}, "Leave a seat for your partner"),
        ({"errs": "on"}, "can make no mistakes"),
        ({"variant": "flying"}, "no such variant"),
        ({"mode": "exam"}, "exam is not one of"),
    ],
)
def test_choices_that_cannot_be_met_are_named(client, start_form, fields, reason):
    response = client.post("/start/", {**start_form, **fields})
    assert response.status_code == 400 and reason in response.text and not Run.objects.exists()


def test_a_demonstration_shows_every_desk_to_its_watcher_and_leads_on(client, start, end):
    run = start(client, watch="yes")
    assert robots(run) == ["X", "Y"] and client.get(f"/runs/{run.pk}/both/").text.count("<iframe") == 2
    assert Client().get(f"/runs/{run.pk}/both/").status_code == 404
    poll = {"path": f"/runs/{run.pk}/both/", "headers": {"HX-Request": "true"}}
    assert "HX-Redirect" not in client.get(**poll)
    end(run)
    assert client.get(**poll)["HX-Redirect"] == f"/runs/{run.pk}/"
    assert "Try it yourself" in client.get(f"/runs/{run.pk}/X/debrief/", follow=True).text
    assert not Attempt.objects.exists() and not client.get("/history/").context["rows"]


def test_a_seat_that_the_robot_took_over_is_credited_to_nobody(cast, end):
    seat_robot(cast.run, "Y")
    end(cast.run)
    Attempt.objects.update(void=False)
    assert "Tried once" in cast.owner.get("/course/").text
    assert "Tried once" not in cast.partner.get("/course/").text


def test_a_drill_that_the_course_does_not_name_still_appears(monkeypatch):
    plan = syllabus.plan()
    monkeypatch.setattr(syllabus, "plan", lambda: {**plan, "stages": plan["stages"][:1]})
    last = syllabus.stages("neale-tablet")[-1]
    assert last.title == "More drills" and "neale-tablet/shift" in [lesson.id for lesson in last.lessons]


def test_the_course_begins_with_the_bells_and_moves_on_after_a_pass(client, worked):
    assert client.get("/course/").context["suggestion"].lesson.id == "bells:india"
    assert worked("send-train", mode="learn").lesson.id == "neale-ball/cancel"
    assert "Passed with the coach, best 96" in client.get("/course/").text
    assert Client().get("/course/").context["done"] == 0


def test_a_finding_leads_to_the_drill_of_its_table_until_that_is_passed(worked):
    suggestion = worked("shift", finding("neale/send-run-through", "18b"))
    assert suggestion.url == "/drills/neale-ball/send-train/?variant=run-through"
    assert "Work a shift" in suggestion.why and "It went amiss." in suggestion.why
    assert worked("send-train").lesson.id == "neale-ball/cancel"


def test_a_wrong_code_leads_to_the_bells_but_a_danger_comes_first(worked):
    wrong = finding("neale/send-train", "21", kind="wrong")
    assert worked("opposing-trains", wrong).lesson.id == "bells:india"
    danger = finding(severity="critical", rule="BWM 4.5")
    assert worked("opposing-trains", wrong, danger).lesson.id == "neale-ball/crossing"


def test_every_drill_has_a_page_that_links_its_procedures(client):
    for drill in catalogue.drills():
        page = client.get(f"/drills/{drill.id}/").text
        assert all(f"/procedures/{name}/" in page for name in drill.tables), drill.id


def test_every_procedure_shows_all_its_steps_and_entries(client):
    for name in procedures.names():
        response, table = client.get(f"/procedures/{name}/"), procedures.table(name)
        assert all(escape(step["text"]) in response.text for step in table["steps"]), name
        assert response.text.count('href="#step-') == len(table["register"])


@pytest.mark.parametrize("path", ["/procedures/neale/conduct/", "/drills/neale-ball/none/", "/course/none/"])
def test_what_does_not_exist_is_not_found(client, path):
    assert client.get(path).status_code == 404


def test_coverage_counts_a_part_of_a_paragraph_but_not_a_longer_number():
    (chapter,) = [c for c in coverage.chapters([catalogue.drill("neale-ball/testing")]) if c["id"] == "bwm-4"]
    assert len(chapter["items"]) == 34
    assert [item["rule"] for item in chapter["items"] if item["drills"]] == ["BWM 4.28(iii)"]
    assert coverage.is_within("BWM 4.11(ii)", "BWM 4.11") and not coverage.is_within("BWM 4.11", "BWM 4.1")


def test_the_coverage_page_says_which_paragraphs_have_no_drill(client, monkeypatch):
    monkeypatch.setattr(syllabus, "all_drills", lambda: [catalogue.drill("neale-ball/testing")])
    page = client.get("/coverage/").text
    token_chapter = page.partition('id="bwm-5"')[0]
    assert token_chapter.count("No drill") == 33 and "/drills/neale-ball/testing/" in token_chapter


def test_chapter_five_is_indexed_whole_and_each_of_its_tables_has_a_drill():
    (chapter,) = [c for c in coverage.chapters(catalogue.drills()) if c["id"] == "bwm-5"]
    rules = [item["rule"] for item in chapter["items"]]
    assert {rule.partition("(")[0] for rule in rules} == {f"BWM 5.{number}" for number in range(1, 26)}
    tables = {rule for rule in rules if "(" in rule}
    assert len(tables) == 11 and not tables & set(chapter["bare"])


def test_coverage_tells_drills_of_one_title_apart(client):
    assert "Send a train (Push button tokenless instrument)" in client.get("/coverage/").text


@pytest.mark.parametrize("instrument", ["daido", "push-button"])
def test_every_tokenless_drill_has_its_place_in_the_course(instrument):
    assert "More drills" not in [stage.title for stage in syllabus.stages(instrument)]
    names = [drill.id.partition("/")[2] for drill in syllabus.drills(instrument)]
    assert names[:3] == ["send-train", "cancel", "push-back"]
