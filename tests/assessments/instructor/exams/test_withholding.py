import json

import pytest
from asgiref.sync import sync_to_async
from django.urls import reverse

from assessments.instructor.exams.models import Paper
from assessments.models import Attempt
from blockworks.live import db_threads
from blockworks.models import Run
from tests.assessments.instructor.exams.candidates import begin, decide, hand_in
from tests.blockworks.live.support import Desk

DRILL = "neale-ball/send-train"


@pytest.fixture
def paper(hall):
    Paper.objects.update(key=DRILL, variant="stopping")
    hall.paper.refresh_from_db()
    return hall.paper


def pages(run):
    return [
        *(reverse(name) for name in ("my-work", "history", "course", "home")),
        reverse("drill", args=[DRILL]),
        *(reverse(name, args=[run.pk]) for name in ("run", "both", "transcript", "replay")),
        *(reverse(name, args=[run.pk, "X"]) for name in ("desk", "debrief", "register-page")),
    ]


def read(client, run, monkeypatch):
    monkeypatch.setattr("django.middleware.csrf._mask_cipher_secret", lambda secret: "token")
    return {page: client.get(page, follow=True).text for page in pages(run)}


def test_no_page_differs_between_a_pass_and_a_failure_until_release(hall, paper, monkeypatch):
    run = hand_in(hall.one, paper)
    failed = read(hall.one, run, monkeypatch)
    Attempt.objects.update(
        passed=True, finished=True, began=True, void=False, score=93, procedure=94, register=91
    )

    assert read(hall.one, run, monkeypatch) == failed
    for page, text in failed.items():
        for secret in (str(run.seed), "variant=stopping", "Go again", "Tried once", "left it unfinished"):
            assert secret not in text, page
    for name, args in (("my-work", []), ("history", []), ("transcript", [run.pk]), ("desk", [run.pk, "X"])):
        assert "Handed in" in failed[reverse(name, args=args)]
    assert 'id="score">93' in hall.instructor.get(reverse("debrief", args=[run.pk, "X"])).text

    decide(hall, "release")
    released = read(hall.one, run, monkeypatch)
    assert "Passed · 93" in released[reverse("my-work")]
    assert "Passed, best 93" in released[reverse("course")]
    assert str(run.seed) in released[reverse("transcript", args=[run.pk])]
    assert 'id="score">93' in released[reverse("debrief", args=[run.pk, "X"])]

    decide(hall, "withdraw")
    assert read(hall.one, run, monkeypatch) == failed


def test_an_exam_cannot_be_gone_through_again_or_joined_by_its_code(hall, paper):
    run = begin(hall.one, paper)
    assert "No run has that code" in hall.two.post(f"/join/{run.code}/", {"seat": "Y"}).text
    decide(hall, "close")
    assert "Handed in" in hall.one.post(reverse("again", args=[run.pk]), follow=True).text
    assert Run.objects.count() == 1


def test_while_sitting_the_procedures_and_practice_are_closed_and_the_desk_is_silent(
    hall, paper, monkeypatch
):
    run = begin(hall.one, paper)
    procedure = reverse("procedure", args=["neale/cancel"])
    assert "You are sitting an exam" in hall.one.get(procedure).text
    assert "You are sitting an exam" in hall.one.get(reverse("authorities", args=["india"])).text
    assert "You are sitting an exam" in hall.one.post("/start/", {"drill": DRILL}).text
    assert "You are sitting an exam" not in hall.two.get(procedure).text
    seen = read(hall.one, run, monkeypatch)
    assert not [page for page, text in seen.items() if str(run.seed) in text]
    desk = seen[reverse("desk", args=[run.pk, "X"])]
    assert 'data-mode="exam"' in desk
    assert not [word for word in ("coach.css", 'data-control="hint"', run.code) if word in desk]


async def test_the_socket_gives_no_hint_no_skip_and_nothing_of_the_drill_or_its_marks(hall, paper):
    run = await sync_to_async(begin)(hall.one, paper)
    session = await sync_to_async(lambda: hall.one.session.session_key)()
    desk = Desk(run, "X", session)
    try:
        assert await Desk(run, "Y", session).open() is None
        assert (await desk.open())["view"]["can_skip"] is False
        assert (await desk.ask({"type": "hint"}))["reason"] == "There are no hints in an exam."
        assert "cannot be skipped" in (await desk.act("skip"))["reason"]
        for act in (("key", "in"), ("signal", "lss off"), ("end",)):
            assert (await desk.act(*act))["type"] == "ack"
        assert (await desk.ask({"type": "sync"}))["view"]["over"]
    finally:
        await desk.close()
        await db_threads.close()
    heard = json.dumps(desk.heard)
    for secret in ("coach", "seed", str(run.seed), "variant", "score", "finding", '"step"', "BWM"):
        assert secret not in heard
