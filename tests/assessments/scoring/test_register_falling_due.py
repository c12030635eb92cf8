"""A partner's slip puts no fault in the register, and a fault of one's own is still found beside it."""

import re

import pytest

from assessments.robot.robot import Robot
from assessments.transcripts.play import play, report
from assessments.transcripts.read import read
from tests.drills import model

SEND, PAPER, SHUNT = "neale-ball/send-train", "neale-ball/paper-line-clear", "push-button/shunt"


def changed(drill, *pairs):
    """The model run, with the first match of each pattern replaced."""
    text = re.sub(r" *#.*", "", model(drill).text)
    for old, new in pairs:
        text, count = re.subn(old, new, text, count=1)
        assert count, old
    return text


def kinds(text, seat):
    return [each["kind"] for each in report(text)["seats"][seat]["findings"] if each["area"] == "register"]


def dictated(text, seat):
    """What the coach would have written next."""
    run = play(read(text))
    robot = Robot(run.snapshot, seat)
    robot.hear(run.events)
    (clerk,) = robot.clerks.values()
    writing = clerk.next_entry()
    return writing and writing.act.args


NO_TOKEN = r'(Y write 1 .*) token="26 A"', r"\1"
NOT_YET_DRAWN = ("X say token\n", ""), ("X handle tgt\n", "X say token\nX handle tgt\n")


def test_a_token_is_not_due_from_a_station_that_was_never_told_its_number():
    assert kinds(changed(SEND, *NOT_YET_DRAWN, NO_TOKEN), "Y") == []
    assert kinds(changed(SEND, NO_TOKEN), "Y") == ["missed"]


def test_it_is_due_from_the_station_that_drew_it():
    assert kinds(changed(SEND, *NOT_YET_DRAWN, (' token="26 A"', "")), "X") == ["missed"]


@pytest.mark.parametrize(("wait", "found"), [(0, []), (200, ["late", "late"])])
def test_the_time_for_entering_a_figure_runs_from_when_it_is_known(wait, found):
    slow = "X say token\n", "X say token\nwait 200\n"
    text = changed(SEND, *NOT_YET_DRAWN, slow, ("X write 1 remarks", f"wait {wait}\nX write 1 remarks"))
    findings = report(text)["seats"]["X"]["findings"]
    assert [each["kind"] for each in findings if re.match("“(Token|Remarks)", each["text"])] == found


def test_an_answer_to_nothing_makes_no_entry_due():
    unasked = changed(PAPER, (r"(?s)wait 34.*", "Y say resume-ack\n"))
    assert kinds(unasked, "X") == []
    assert dictated(unasked, "X") is None
    asked = changed(PAPER, (r"(?s)X write 7.*", ""))
    assert kinds(asked, "X") == ["missed"]
    assert dictated(asked, "X")["note"] == "resumed"


def test_an_entry_made_on_such_an_answer_is_still_early():
    note = "X write 7 initials=SM ink=red note=resumed time=10:07\n"
    assert set(
        kinds(changed(PAPER, (note, ""), ("wait 34\n", f"Y say resume-ack\n{note}wait 32\n")), "X")
    ) == {"early"}


def test_a_train_is_not_entered_out_before_it_has_been_seen_to_arrive():
    too_soon = changed(PAPER, (r"(?s)Y signal home off.*", "Y say arrived\n"))
    assert kinds(too_soon, "X") == []
    assert dictated(too_soon, "X") is None
    assert kinds(changed(PAPER, (r"(?s)X write 6 initials.*", "")), "X") == ["missed", "missed"]


def told_twice(time, told="X say failed\n"):
    """X reports the failure before he has tried the instrument, and again some minutes later."""
    note = (
        f'Y write 4 detail="Cause as advised on 02-03-2026" initials=SM ink=red note=suspended time={time}\n'
    )
    return changed(
        PAPER,
        ("Y write 4.*\n", ""),
        ("X key in\n", f"wait 10\n{told}{note}wait 150\nX key in\n"),
        (r"(?s)X write 4.*", ""),
    )


def test_what_was_true_when_written_stays_right_when_the_partner_does_the_step_again():
    assert kinds(told_twice("10:01"), "Y") == []
    assert dictated(told_twice("10:01"), "Y") is None
    assert kinds(told_twice("09:58"), "Y") == ["wrong"]
    assert "early" in kinds(told_twice("10:01", told=""), "Y")


@pytest.mark.parametrize(("number", "found"), [(41, []), (11, ["wrong"])])
def test_a_figure_that_the_partner_has_put_right_is_entered_as_put_right(number, found):
    told = "Y say consent\n", "Y say consent pn=11\nY say consent pn=41\n"
    assert kinds(changed(SHUNT, told, ("Private number 41", f"Private number {number}")), "X") == found
    assert dictated(changed(SHUNT, told, (r"(?s)X write 1.*", "")), "X")["detail"].endswith("41")


@pytest.mark.parametrize(
    ("ending", "found"),
    [
        ("wait 40\nY end", []),
        ("wait 40\nend early", []),
        ("wait 200\nY end", ["missed"]),
        ("wait 40\nX end", ["missed"]),
        ("X sign-off\nY end", ["missed"]),
        ("X write 1 entered=10:20\nY end", ["wrong"]),
    ],
)
def test_an_entry_is_not_missed_if_someone_else_ends_the_run_within_its_allowance(ending, found):
    assert kinds(changed(SEND, (r"(?s)X write 1 entered.*", ending)), "X") == found


def test_such_an_entry_earns_no_mark_either():
    entries = [
        report(changed(SEND, (r"(?s)X write 1 entered.*", ending)))["seats"]["X"]["entries"]
        for ending in ("Y end", "X end")
    ]
    assert entries == [[9, 9], [9, 10]]


@pytest.mark.parametrize(("wait", "found"), [(0, set()), (200, {"late"})])
def test_a_time_falls_due_no_sooner_than_one_of_its_steps(wait, found):
    """The instrument is set by a signal that is then withdrawn, and line clear is asked only later."""
    text = f"""drill push-button/send-train
        X key in
        Y key in
        X bell 2 hold tgt
        wait 3
        X release
        Y bell 5
        X bell 5
        Y write 1 date=02-03-2026 train=56439 description=Passenger direction=Up
        wait 200
        X bell 1
        Y bell 1
        X say ask
        Y say grant pn=41
        wait {wait}
        Y write 1 asked=10:04 given=10:04 pn=41
    """
    assert set(kinds(text, "Y")) == found


@pytest.mark.parametrize(("time", "found"), [("10:02", []), ("10:05", []), ("10:09", ["wrong"])])
def test_a_time_may_be_that_of_words_that_were_said_again(time, found):
    again = "X write 1 ", "wait 150\nX say shunted\nY say understood\nX write 1 "
    assert kinds(changed(SHUNT, again, ("time=10:02", f"time={time}")), "X") == found


@pytest.mark.parametrize(("told", "is_clean"), [("Y say failed\n", True), ("", False)])
def test_a_note_may_record_words_that_the_partner_said_out_of_turn(told, is_clean):
    note = 'X write 5 detail="Cause as advised on 02-03-2026" initials=SM ink=red note=suspended time=10:01\n'
    text = re.sub(r" *#.*", "", model("daido/obstruction", "before-line-clear").text)
    text = text.partition("X write 5")[0].replace("Y say station\n", f"{told}{note}wait 130\nY say station\n")
    assert (kinds(text.replace("danger time=10:01", "danger time=10:03"), "X") == []) is is_clean


@pytest.mark.parametrize(
    ("rung", "written", "found"),
    [("8", "", []), ("8", "Y write 1 entered=10:30", ["wrong"]), ("3", "", ["missed"])],
)
def test_a_signal_that_never_came_rightly_need_not_be_entered(rung, written, found):
    assert kinds(changed(SEND, (r"(?s)X bell 3.*", f"X bell {rung}\n{written}")), "Y") == found


def test_the_coach_has_a_test_entered_although_its_answer_was_queried_and_never_given_again():
    queried = "Y bell 2\nX bell 5\nY bell 5\n"
    drill = "neale-ball/replace-instrument"
    assert dictated(changed(drill, (r"(?s)Y bell 1.*", queried)), "X") is None
    text = changed(drill, (r"(?s)Y bell 1.*", f"{queried}X write 1 initials=SM ink=red\n"))
    assert dictated(text, "X")["note"] == "tested"
    assert kinds(text, "X") == []


def test_a_train_signalled_out_just_before_a_suspension_is_entered_once():
    suspended = changed(SEND, (r"(?s)Y release\nX bell 4.*", "Y say failed\nY release\n"))
    assert dictated(suspended, "X")["out"] == "10:06"
    told_again = "wait 170\nY say identify\nX say identify\nY say suspend\nX say suspend-ack\nY say arrived\n"

    def about_the_train(text):
        findings = report(text)["seats"]["X"]["findings"]
        return [each["kind"] for each in findings if each["text"].startswith("“Train out")]

    assert about_the_train(f"{suspended}X write 1 out=10:06 initials=SM\n{told_again}") == []
    assert about_the_train(suspended + told_again) == ["missed"]


@pytest.mark.parametrize(("time", "found"), [("10:03", []), ("10:09", ["wrong"])])
def test_a_time_may_be_that_of_the_right_code_when_it_came_at_last(time, found):
    rung = "Y bell 2\nX bell 5\nY bell 5\nY bell 5\nwait 120\nX bell 1\nY bell 1\n"
    note = f'X write 2 detail="In order" initials=SM ink=red note=tested time={time}\n'
    assert kinds(changed("neale-ball/replace-instrument", (r"(?s)Y bell 1.*", rung + note)), "X") == found


def test_the_coach_does_not_turn_a_true_note_into_a_later_one_of_the_same_kind():
    """Y's refusal and X's six beats are lifted in the opposite order."""
    text = """drill push-button/shunt
        X key in
        Y key in
        X say ask-paper
        Y say refuse
        Y bell 6
        X bell 1-5
        Y bell 5
        X bell 5
        Y write 1 detail="Section not clear" initials=SM note=refused time=10:01
        X bell 6
        Y bell 6
        Y write 2 detail="Line obstructed" initials=SM note=obstruction-danger time=10:01
        X bell 4
        Y bell 4
        Y write 3 initials=SM note=obstruction-removed time=10:01
        wait 100
        Y bell 1
        X bell 1
        Y bell 4
        X bell 4
    """
    assert dictated(text, "Y") == {"note": "obstruction-removed", "time": "10:03", "initials": "SM"}


@pytest.mark.parametrize(
    ("seat", "told", "column", "value"),
    [("Y", "X say token token=11 class=B", "token", '"11 B"'), ("X", "Y say grant pn=11", "pn", "11")],
)
def test_a_figure_that_is_told_again_much_later_may_be_taken_for_a_correction(seat, told, column, value):
    amended = f"{seat} strike 1 column={column}\n{seat} write 1 by=SM {column}={value}\n"
    assert kinds(changed(SEND, ("Y token take\n", f"{told}\n{amended}Y token take\n")), seat) == []
    assert kinds(changed(SEND, ("Y token take\n", f"{told}\nY token take\n")), seat) == []
    assert kinds(changed(SEND, ("Y token take\n", f"{amended}Y token take\n")), seat) == ["wrong"]
