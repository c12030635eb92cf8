"""The coach explains each kind of entry, then shows it, and in the end asks for it."""

from dataclasses import replace

import pytest

from assessments.content import tables
from assessments.content.drills import catalogue
from assessments.robot.coach import Coach
from assessments.robot.register_lessons import sources
from assessments.scoring.entry_kinds import Streak, joined
from blockworks.railway.acts import Act
from tests.assessments.robot.partners import Desk
from tests.drills import snapshot


def written(drill, seat, slip=lambda act: act, earlier=None, **options):
    """Each piece of advice about the register, to a trainee who obeys the coach, and the trainee's result."""
    built = snapshot(drill, **options)
    desk, coach, told = Desk(built, set(built["seats"]) - {seat}), Coach(built, seat), []
    coach.lessons.recall = lambda book: earlier or {}
    desk.listeners.append(coach)
    for _ in range(2000):
        advice = coach.advice(desk.playing.line, desk.playing.time)
        if advice["control"] == "sign-off":
            return told, desk.result()[seat]
        if act := advice["act"]:
            told += [advice] * ("lessons" in advice)
            args = act["args"] | ({"hold": ""} if act["hold"] else {})
            desk.apply(slip(Act(seat, act["verb"], act["what"], act["end"], args)))
        desk.wait(3 if act else 10)
    raise AssertionError("The drill was not finished.")


def lessons(told, name):
    return [each for advice in told for each in advice["lessons"] if each["name"] == name]


def stages(told, name):
    return [each["stage"] for each in lessons(told, name)]


def test_a_kind_is_explained_once_shown_twice_and_then_asked_for_with_its_value_still_in_the_act():
    told, result = written("neale-ball/shift", "X")
    for name in ("date", "train", "asked", "pn", "token", "remarks", "entered", "out", "initials"):
        assert stages(told, name)[:4] == ["explain", "show", "show", "ask"], name
    assert all(advice["act"]["args"][each["name"]] for advice in told for each in advice["lessons"])
    assert told[0]["why"].startswith("Today's date") and told[-1]["why"] == ""
    assert result["findings"] == []
    assert tuple(result["streaks"]["pn"]) == (len(stages(told, "pn")),) * 2


def test_a_time_is_rounded_up_from_this_run_s_own_clock_and_the_balance_is_accounted_for():
    told, _result = written("neale-ball/send-train", "X")
    (out,), (balance,) = lessons(told, "out"), lessons(told, "remarks")
    value = told[-1]["act"]["args"]["out"]
    hour, minute = map(int, value.split(":"))
    assert f"puts it at {hour}:{minute - 1:02}:" in out["source"]
    assert out["source"].endswith(f"counts as a whole one: {value}.") and out["rule"] == "GR 14.07(3)"
    assert "one fewer after a token comes out" in balance["source"] and balance["rule"] == "BWM 4.11(i)"


def test_a_british_time_is_not_said_to_be_rounded_up():
    told, _result = written("key-token/send-train", "A")
    (offered,) = lessons(told, "asked")
    assert offered["source"].startswith("When the train was offered.")
    assert offered["source"].endswith("are both right.") and offered["rule"] == ""


def test_red_ink_is_explained_at_the_first_red_entry_and_never_held_back():
    told, _result = written("neale-ball/paper-line-clear", "X")
    assert stages(told, "ink")[0] == "explain" and set(stages(told, "ink")[1:]) == {"show"}
    assert len(stages(told, "ink")) > 4 and lessons(told, "ink")[0]["rule"] == "SCR A 2.6(i)"


def test_earlier_attempts_count_and_a_mistake_brings_the_explanation_back():
    def wrong_number(act):
        return replace(act, args=act.args | {"pn": "100"}) if "pn" in act.args and "date" in act.args else act

    earlier = {"pn": Streak(5, 5), "train": Streak(3, 7), "date": Streak(2, 2)}
    told, result = written("neale-ball/send-train", "X", wrong_number, earlier)
    assert (stages(told, "train"), stages(told, "date")) == (["ask"], ["show"])
    assert stages(told, "pn") == ["ask", "explain"]
    assert "strike it through" in lessons(told, "column")[0]["source"] and stages(told, "by") == ["explain"]
    assert tuple(result["streaks"]["pn"]) == (0, 1)


def test_a_false_balance_is_explained_though_it_need_not_be_struck_through():
    false = iter(["Balance 3"])

    def wrong_once(act):
        if "remarks" not in act.args:
            return act
        return replace(act, args=act.args | {"remarks": next(false, act.args["remarks"])})

    told, _result = written("neale-ball/send-train", "X", wrong_once, {"balance": Streak(3, 3)})
    assert stages(told, "remarks") == ["ask", "explain"]


def test_a_streak_runs_on_through_attempts_until_a_mistake():
    assert joined([{"pn": (2, 2)}, {}, {"pn": (1, 1)}])["pn"].in_a_row == 3
    assert joined([{"pn": (9, 9)}, {"pn": (1, 2)}])["pn"].in_a_row == 1


def test_the_coach_says_why_the_register_comes_before_the_line_clear():
    told, result = written("neale-ball/failure", "Y", fault="bwm-4.29-8")
    assert any(advice["text"].startswith("Before you give line clear, write up") for advice in told)
    assert result["findings"] == []


@pytest.mark.parametrize("name", [name for name in tables.names() if tables.table(name).register])
def test_every_entry_that_a_table_can_make_due_has_its_explanation(name):
    owner = name.partition("/")[0]
    book = next((each.book for each in catalogue.summaries().values() if each.family == owner), owner)
    known = sources(book)
    for entry in tables.table(name).register:
        remark = "balance" if entry.balance else "ticket" if entry.serial else "reason"
        if entry.note:
            assert entry.note in known.across_the_page
        else:
            assert (remark if entry.column == "remarks" else entry.column) in known.entries
        assert entry.ink != "red" or "red-ink" in known.entries
