import pytest

from assessments.content.drills.catalogue import BadDrill, build, corrected
from assessments.robot.demonstrate import Demonstration
from assessments.transcripts.play import report

OWN = {"x-name": 'कल्याण "जं" 100%', "y-code": "KYN", "token-class": "C", "tokens": "24"}
OWN |= {
    "train1": "12127",
    "train1-from": "Y",
    "train2": "LE1",
    "train2-description": "Light engine",
    "train2-from": "Y",
}


def test_an_instructors_names_tokens_and_trains_are_worked_and_survive_a_transcript():
    run = Demonstration(build("neale-tablet/shift", 5, OWN)).run()
    line = run.playing.line
    assert (line.stations["X"].name, line.stations["Y"].code) == (OWN["x-name"], "KYN")
    assert [(train.id, train.end) for train in line.trains.values()] == [("12127", "Y:X"), ("LE1", "Y:X")]
    assert [len(end.magazine) for end in line.ends.values()] == [14, 10]
    assert {token.token_class for token in line.tokens.values()} == {"C"}
    assert [seat["score"] for seat in report(run.text)["seats"].values()] == [100, 100]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"x-code": "kyn"}, "x-code must be 1 to 5 capital letters"),
        ({"x-name": "a\nb"}, "x-name must be"),
        ({"tokens": "3"}, "tokens must be"),
        ({"train2": "1"}, "has no option train2"),
        ({"x-name": "Pune", "y-name": "PUNE"}, "given to two stations"),
    ],
)
def test_a_bad_setting_is_refused_by_name(options, cause):
    with pytest.raises(BadDrill, match=cause):
        build("neale-ball/send-train", 1, options)


def test_correcting_a_snapshot_renews_its_tables_and_leaves_its_line():
    fresh = build("neale-ball/send-train", 1, {"variant": "stopping"})
    old = {**fresh, "tables": {"neale/send-train": {"steps": []}}, "layout": {"as": "it was"}}
    assert corrected(old) == {**fresh, "layout": {"as": "it was"}}
