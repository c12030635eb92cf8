"""Somebody who works a failure drill beside the robot is the one who sees the symptom."""

import re

import pytest

from blockworks.models import Run

FAILURE = {"drill": "neale-ball/failure", "variant": ""}


@pytest.mark.parametrize(
    ("asked", "seat"),
    [
        ({"ends": "robot", "seat": "X"}, "X"),
        ({"ends": "robot", "seat": "Y", "sender": "Y"}, "Y"),
        ({"ends": "one"}, None),
        ({"ends": "both"}, None),
        ({"ends": "robot", "watch": "on"}, None),
        ({"ends": "robot", "drill": "neale-ball/paper-line-clear"}, None),
    ],
)
def test_only_a_lone_trainee_s_seat_is_recorded(client, start, asked, seat):
    assert start(client, **FAILURE | asked).drill["options"].get("symptom-at") == seat


def test_going_again_keeps_the_symptom_at_the_trainee_s_seat(client, start, end):
    end(run := start(client, **FAILURE, ends="robot", seat="Y"))
    client.post(f"/runs/{run.pk}/again/")
    assert Run.objects.get(ended=None).drill["options"] == {"symptom-at": "Y"}


def test_neither_the_desk_nor_the_run_s_page_names_the_failure_or_where_it_will_show(client, start):
    run = start(client, **FAILURE, ends="robot", seed=3)
    fault = run.drill["fault"]
    pages = client.get(f"/runs/{run.pk}/X/").text + client.get(f"/runs/{run.pk}/").text
    assert "Train Signal Register" in pages
    assert not re.search(
        "|".join(map(re.escape, ["symptom-at", fault["id"], fault["title"], fault["symptom"]])), pages
    )
