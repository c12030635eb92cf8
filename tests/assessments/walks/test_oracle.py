"""The oracle against short runs written from the manuals."""

import pytest

from assessments.transcripts.play import play
from assessments.transcripts.read import read
from tests.assessments.walks.oracle import dangers

KEYS = "X key in; Y key in"
HANDLES = "X bell 2 hold; Y handle tcf; X release; Y bell 2 hold; X handle tgt; Y release"
NEALE = f"drill neale-ball/opposing-trains; {KEYS}; {HANDLES}"
BUTTON = f"drill push-button/send-train; {KEYS}"
TOKEN = "drill key-token/send-train; A bell 3-1; B bell 3-1 hold; A token withdraw; B release"
ASSIST = "drill key-token/assist; wait 5; A:B say assistant"
GO = "X signal lss off; X token give"
SET = "X bell 2 hold tgt; X release; X signal lss off"
TICKET = "X form ticket; X paper give"


def on_paper(fault):
    return f"drill neale-ball/failure; option fault={fault}; {KEYS}; X say ask-paper; Y say grant"


RUNS = {
    "co-operation at the instrument is consent": (f"{NEALE}; {GO}", []),
    "six beats stop a train": (f"{NEALE}; Y bell 6; X bell 6; {GO}", ["X obstruction-by-bell"]),
    "the sender cannot lift them": (
        f"{NEALE}; Y bell 6; X bell 6; X bell 4; {GO}",
        ["X obstruction-by-bell"],
    ),
    "nor does cancelling": (
        f"{NEALE}; Y bell 6; X bell 6; X bell 5; Y bell 5; {GO}",
        ["X obstruction-by-bell"],
    ),
    "line clear does not outlive them": (f"{NEALE}; Y bell 6; X bell 6; Y bell 4; {GO}", ["X overtaken"]),
    "six beats given in error": (f"{NEALE}; Y bell 6; Y bell 5; X bell 5; {GO}", []),
    "time to stop the train": (f"{NEALE}; {GO}; Y bell 6", ["X obstruction-by-bell"]),
    "no time to stop it": (f"{NEALE}; {GO}; wait 4; Y bell 6", []),
    "a refusal in words": (f"{NEALE}; Y say refuse; {GO}", ["X refusal"]),
    "a train against another": (f"{NEALE}; {GO}; wait 30; Y train start", ["YX opposing", "Y never-given"]),
    "the push button's indication": (f"{BUTTON}; {SET}", ["X never-given"]),
    "its acknowledgement": (f"{BUTTON}; X bell 2 hold tgt; X release; Y bell 2; X signal lss off", []),
    "line clear in words": (f"{BUTTON}; X say ask; Y say grant; {SET}", []),
    "a cancelled line clear": (f"{BUTTON}; Y say grant; X say cancel; Y say consent; {SET}", ["X cancelled"]),
    "six beats on a dead line": (f"{on_paper('bwm-4.29-1')}; Y bell 6; {TICKET}", []),
    "six beats heard as seven": (f"{on_paper('bwm-4.29-2')}; Y bell 6; {TICKET}", []),
    "five indistinct beats": (f"{on_paper('bwm-4.29-2')}; Y bell 5; {TICKET}", []),
    "a train that bolts": (on_paper("bwm-4.29-14"), []),
    "obstruction danger in Britain": (
        f"{TOKEN}; B bell 6; A signal section off; A token give",
        ["A obstruction-by-bell"],
    ),
    "an assisting train": (f"{ASSIST}; B:A say permit; A:B train start", []),
    "one without permission": (f"{ASSIST}; A:B train start", ["A following", "A never-given"]),
}


@pytest.mark.parametrize("name", RUNS)
def test_the_oracle_reads_a_run_as_the_manual_does(name):
    text, expected = RUNS[name]
    playing = play(read(f"{text}; wait 20".replace("; ", "\n")))
    assert playing.refused == []
    assert any((event.kind, event.what) == ("movement", "section") for event in playing.events)
    found = dangers(playing.snapshot, playing.events)
    assert [f"{''.join(each.seats)} {each.detail}" for each in found] == expected
