import re
from random import Random

import pytest
from django.urls import reverse

from assessments.content.drills import catalogue
from assessments.practice.lessons import hearing, progress, rounds, tour, trainer
from blockworks.railway import bells

INDIA = catalogue.book("india")
# Drawn, but not among the parts that the manual describes.
UNTOURED = {"case", "section-plate"}
pytestmark = pytest.mark.django_db


def taps(code):
    return [stamp for beat in bells.rhythm(code) for stamp in (beat, beat + bells.PRESS)]


def bell_page():
    return reverse("bell-trainer", args=["india"])


@pytest.mark.parametrize("instrument", tour.toured())
def test_a_tour_describes_exactly_the_parts_that_are_drawn(client, instrument):
    page = client.get(reverse("tour", args=[instrument])).text
    parts = tour.read(instrument)["parts"]
    assert set(re.findall(r'data-part="([\w-]+)"', page)) - UNTOURED == {part["part"] for part in parts}
    assert all(part["name"] and part["purpose"] and part["rule"] for part in parts)


@pytest.mark.parametrize("instrument", ["neale-ball", "neale-tablet"])
def test_the_windows_have_room_for_every_token_and_a_spare(client, instrument):
    page = client.get(reverse("tour", args=[instrument])).text
    stock = re.search(r'<g class="stock".*', page)[0]
    assert len(re.findall("<circle|<rect", stock)) > catalogue.instruments()[instrument]["tokens"]


def test_a_tour_counts_only_when_every_part_was_seen(client):
    url, seen = reverse("tour", args=["neale-ball"]), [p["part"] for p in tour.read("neale-ball")["parts"]]
    assert progress.completed(client.post(url, {"seen": seen[1:]}).wsgi_request) == set()
    assert progress.completed(client.post(url, {"seen": seen}).wsgi_request) == {"tour:neale-ball"}


@pytest.mark.parametrize("name", ["tour", "bell-trainer"])
def test_an_unknown_lesson_is_not_found(client, name):
    assert client.get(reverse(name, args=["nothing"])).status_code == 404


@pytest.mark.parametrize("code", [*INDIA["codes"], "3-5-5", "2-1-2"])
def test_a_code_rung_well_is_heard_as_itself(code):
    assert hearing.decode(taps(code), INDIA["habits"]).is_just(code)


def test_the_books_own_habits_decide_what_is_a_pause():
    assert hearing.decode(taps("6-1"), INDIA["habits"] | {"pause": 1.5}).codes == ("7",)


@pytest.mark.parametrize(
    ("stamps", "said"),
    [
        (taps("3-5"), "Beats rung: 8. This signal has 13."),
        (taps("3-10"), "a pause was missing"),
        (taps("3-5-2-3"), "taken for a pause"),
        (taps("3-4-6"), "group 2 should be 5, not 4"),
        ([0, 1], "prolonged"),
        ([0, 0.1, 3, 3.1], "ends a code"),
    ],
)
def test_a_wrong_code_is_told_what_to_change(stamps, said):
    verdict = trainer.judge_taps(INDIA | {"codes": {"3-5-5": "Cancelling"}}, "3-5-5", stamps)
    assert not verdict["right"]
    assert said in verdict["said"]


def test_a_missed_code_comes_back_soon_and_leads_the_next_round():
    round = rounds.deal("send", INDIA["codes"], [], Random(1))
    missed = round.queue[0]
    round.answer(False)
    assert round.queue[2] == missed
    while round.queue:
        round.answer(True)
    assert round.score == round.size - 1
    assert rounds.deal("send", INDIA["codes"], round.misses, Random(2)).queue[0] == missed


def test_a_guest_sends_a_whole_round_and_it_is_remembered(client):
    codes = {name: code for code, name in INDIA["codes"].items()}
    response = client.post(bell_page(), {"mode": "send"})
    while "result" not in (asked := response.json()["next"]):
        assert progress.completed(response.wsgi_request) == set()
        rung = ",".join(map(str, taps(codes[asked["name"]])))
        response = client.post(bell_page(), {"turn": asked["turn"], "taps": rung})
    assert asked["result"] == "11 of 11 right first time"
    assert progress.completed(response.wsgi_request) == {"bells:india"}


@pytest.mark.parametrize("rung", ["", "x", "0", "1,0", "0,nan", "0,inf", ",".join(["0"] * 122)])
def test_malformed_taps_are_refused_and_cost_nothing(client, rung):
    client.post(bell_page(), {"mode": "send"})
    assert client.post(bell_page(), {"turn": 0, "taps": rung}).json()["error"].startswith("taps: ")
    assert client.session["school.round.india"]["turn"] == 0


def test_a_question_is_answered_only_once(client):
    assert "No round" in client.post(bell_page(), {"turn": 0, "choice": "1"}).json()["error"]
    asked = client.post(bell_page(), {"mode": "recognise"}).json()["next"]
    answer = {"turn": 0, "choice": asked["code"]}
    assert client.post(bell_page(), answer).json()["verdict"]["right"]
    assert "already" in client.post(bell_page(), answer).json()["error"]
