"""The key token instrument, and what TS4's exceptions do and do not allow."""

import pytest

from assessments.content.drills import injection
from assessments.content.drills.catalogue import build
from blockworks.instruments.key_token import machine
from blockworks.railway import notices, setup, signals
from tests.assessments.robot.partners import Desk
from tests.blockworks.instruments.search import moves, reachable
from tests.blockworks.instruments.test_neale_search import carried_over, out, summary
from tests.drills import model
from tests.runs import Script

WORDS = [
    ("bell", "1", {"hold": ""}),
    ("release", "", {}),
    *(("token", what, {}) for what in ("withdraw", "insert", "keep", "take")),
    *(("signal", f"section {position}", {}) for position in ("on", "off")),
]


def search():
    start = setup.start({**build("key-token/send-train")["layout"], "trains": []})
    balances = set()

    def state(line):
        return summary(line), tuple(end.lss for end in line.ends.values())

    for _, _, line in reachable(start, moves(start, WORDS), state, carried_over):
        stock = [id for end in line.ends.values() for id in end.magazine]
        if len(out(line)) > 1:
            return "two tokens out", balances
        if sorted(stock + [token.id for token in out(line)]) != sorted(start.tokens):
            return "a token lost or made", balances
        if sum(signals.aspect(line, end, "lss") == "off" for end in line.ends.values()) > len(out(line)):
            return "a section signal clear with no token for it", balances
        balances.add(len(line.ends["A:B"].magazine))
    return None, balances


def test_no_reachable_state_has_two_tokens_out_or_a_signal_clear_without_one():
    assert search() == (None, set(range(31)))


def test_the_search_finds_a_second_token_once_the_token_out_lock_is_removed(monkeypatch):
    monkeypatch.delitem(machine.LOCKS, "token-out")
    assert search()[0] == "two tokens out"


def script(drill, variant=""):
    lines = model(f"key-token/{drill}", variant).lines
    heading = [line for line in lines if line.startswith(("drill", "option"))]
    return Script(
        ["wait 2" if " write " in line else line for line in lines[len(heading) :]], "\n".join(heading)
    )


SEND = script("send-train")


def test_the_plunger_may_be_held_after_the_acknowledgement():
    assert SEND.instead("2", "B bell 3-1", "B bell 1 hold").findings() == []


def test_another_classs_code_is_wrong():
    assert SEND.instead("1", "A bell 4").instead("2", "B bell 4 hold").findings() == ["A wrong 1"]


def test_the_british_desk_and_debrief_use_british_words():
    run = SEND.up_to("2", "A train start")
    played = SEND.played()
    said = " ".join(notice["text"] for notice in notices.notices(played.line, "A", played.events))
    said += " ".join(finding["text"] for finding in run.report()["seats"]["A"]["findings"])
    assert "Gave the token to the driver" in said
    assert not any(word in said for word in ("loco pilot", "last stop", "station master", "OFF"))


@pytest.mark.parametrize(
    ("run", "danger"),
    [
        (SEND.up_to("6c", "A bell 1", "B bell 1", "B bell 2-1"), "B closed-before-complete"),
        (script("clearing-point").up_to("1", "B bell 3-1"), "B line-clear-into-occupied"),
        (script("assist", "pushed-on").up_to("1b", "A train start"), "A start-without-authority"),
        (script("no-tail-lamp", "gone-on").up_to("1", "B:A token insert"), "B closed-before-complete"),
        (script("through-train").up_to("9", "B:C token give of=A"), "B wrong-token"),
        (script("equipment-failure", "pilotman").up_to("2", "A train start"), "A start-without-authority"),
    ],
)
def test_dangers_are_caught(run, danger):
    assert run.findings(["safety"]) == [danger]


def test_an_assisting_train_is_lawful_only_with_permission_and_an_acknowledged_signal():
    run = script("assist", "pushed-on")
    assert run.findings() == []
    for left_out in ("say permit", "B:A bell 2 "):
        lacking = Script([line for line in run.lines if left_out not in line], run.heading)
        assert "A start-without-authority" in lacking.findings(["safety"])


def test_what_a_regulation_forbids_is_a_finding():
    assert script("clearing-point").after("c1", "B tell shunter-go").findings() == ["B extra c2"]


@pytest.mark.parametrize("fault", ["ts4-8.1", "ts4-8.2", "ts4-8.4", "ts4-4.1"])
def test_a_fault_can_be_injected_into_a_british_run(fault):
    snapshot = build("key-token/failure", 2, {"fault": "none"})
    desk = Desk(snapshot, "AB")
    desk.apply(injection.act(snapshot, [], fault))
    desk.wait(7200, most=600)
    assert [(seat["score"], seat["fault"]["id"]) for seat in desk.result().values()] == [(100, fault)] * 2
