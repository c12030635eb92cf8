import pytest
from django.urls import reverse

from assessments.content.drills import circumstances
from assessments.practice.lessons import suspending

URL = "/suspend-or-carry-on/daido/"


@pytest.mark.parametrize("family", ["neale", "daido", "push-button"])
def test_every_question_is_worded_in_full_and_enough_are_no_failure(family):
    pool = suspending.questions(family).values()
    assert not [each for each in pool if "%" in suspending.shown(each)["symptom"]]
    assert sum(each["answer"] == "carry-on" for each in pool) >= max(suspending.SOUND)


def test_a_round_gives_each_paragraph_then_the_score_and_asks_the_miss_again(client, db):
    pool = suspending.questions("daido")
    client.post(URL, {"start": ""})
    dealt = client.session["school.suspend.daido"][0]
    for turn, id in enumerate(dealt):
        assert pool[id]["rule"] not in client.get(URL).text
        wrong = "self" if pool[id]["answer"] != "self" else "carry-on"
        page = client.post(URL, {"turn": turn, "answer": pool[id]["answer"] if turn else wrong}, follow=True)
        assert pool[id]["rule"] in page.text
        assert ("✓ Right" in page.text) == bool(turn)
    assert "You scored 9 of 10" in client.get(URL).text
    assert "suspend:daido" in client.session["school.completed"]
    client.post(URL, {"start": ""})
    assert dealt[0] in client.session["school.suspend.daido"][0]


def test_a_question_takes_one_of_its_answers_once(client, db):
    client.post(URL, {"start": ""})
    assert "Choose one" in client.post(URL, {"turn": 0, "answer": "perhaps"}).text
    client.post(URL, {"turn": 0, "answer": "self"})
    assert "no longer open" in client.post(URL, {"turn": 0, "answer": "carry-on"}).text


def test_the_coverage_page_gives_a_drill_for_every_item_of_the_indian_failure_lists(client, db):
    chapters = client.get(reverse("coverage")).context["chapters"]
    drilled = {item["rule"] for chapter in chapters for item in chapter["items"] if item["drills"]}
    listed = {each["rule"] for each in circumstances.everything().values() if each["book"] in ("bwm", "scr")}
    named = {
        f"BWM {n}"
        for n in [
            "4.14",
            "4.29",
            "4.30",
            "4.31",
            "4.32",
            "5.11",
            "5.12",
            "5.13",
            "5.23",
            "5.23(xiii)",
            "5.24",
            "5.25",
        ]
    }
    assert not (listed | named | {f"SCR 8.{n}" for n in range(1, 5)}) - drilled
