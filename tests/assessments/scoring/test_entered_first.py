"""BWM 4.24 and 4.25, and SCR 8.4: the register is written up before the next line clear."""

import re

import pytest

from assessments.attempts import current_marks
from assessments.content.formats.results import SeatResult
from assessments.robot.demonstrate import Demonstration
from assessments.scoring.verdict import standard_rubric
from assessments.transcripts.play import report
from blockworks.datafiles import from_json
from tests.drills import snapshot
from tests.runs import OBSTRUCTED

STUCK_TOKEN = ("neale-ball/failure", "bwm-4.29-8")


def model_lines(drill, fault=""):
    return Demonstration(snapshot(drill, **({"fault": fault} if fault else {}))).run().text.splitlines()


def place(lines, pattern, start=0):
    return next(at for at, line in enumerate(lines) if at >= start and re.match(pattern, line))


def put_off(lines, entries, until, *then):
    """The first line that matches each of `entries`, moved to just after the next that matches `until`."""
    places = [place(lines, pattern) for pattern in entries]
    after = place(lines, until, max(places))
    kept = [line for at, line in enumerate(lines[: after + 1]) if at not in places]
    return [*kept, *then, *(lines[at] for at in places), *lines[after + 1 :]]


def seat(lines, letter):
    return report("\n".join(lines))["seats"][letter]


def found(lines, letter):
    return [(each["kind"], each["rule"]) for each in seat(lines, letter)["findings"]]


@pytest.mark.parametrize("case", [STUCK_TOKEN, ("neale-ball/lost-token",), ("daido/failure", "bwm-5.11-iv")])
def test_a_model_run_enters_the_clearance_and_the_suspension_before_the_next_line_clear(case):
    lines = model_lines(*case)
    asked = place(lines, "X say ask-paper")
    for letter, line_clear in (("X", asked), ("Y", place(lines, "Y say grant", asked))):
        for entry in ("out=", "note=suspended", "note=identified"):
            assert place(lines, f"{letter} write .*{entry}") < line_clear


@pytest.mark.parametrize(
    ("case", "letter", "entry", "line_clear", "rule"),
    [
        (STUCK_TOKEN, "X", "out=", "ask-paper", "BWM 4.24"),
        (STUCK_TOKEN, "Y", "out=", "grant", "BWM 4.25"),
        (STUCK_TOKEN, "X", "note=suspended", "ask-paper", "SCR 8.4"),
        (STUCK_TOKEN, "Y", "note=identified", "grant", "SCR A 8.7(b)"),
        (("daido/failure", "bwm-5.11-iv"), "Y", "out=", "grant", "BWM 5.7"),
    ],
)
def test_an_entry_made_only_after_the_line_clear_is_one_finding_with_its_paragraph(
    case, letter, entry, line_clear, rule
):
    lines = put_off(model_lines(*case), [f"{letter} write .*{entry}"], f"{letter} say {line_clear}")
    assert found(lines, letter) == [("out-of-order", rule)]
    assert found(lines, "Y" if letter == "X" else "X") == []


def test_obstruction_removed_is_entered_before_line_clear_is_asked_again():
    lines = [OBSTRUCTED.heading, *OBSTRUCTED.lines]
    removed = lines.index("X bell 4")
    lines.insert(removed + 1, "X write 3 note=obstruction-removed time=10:02 initials=AK")
    assert ("out-of-order", "BWM 4.24") not in found(lines, "X")
    assert ("out-of-order", "BWM 4.24") in found(put_off(lines, ["X write"], "X say ask"), "X")


def test_several_entries_put_off_past_one_line_clear_are_one_mistake():
    lines = put_off(model_lines(*STUCK_TOKEN), ["X write .*note=suspended", "X write .*out="], "X say repeat")
    (finding,) = seat(lines, "X")["findings"]
    assert finding["area"] == "register"
    assert set(finding["rule"].split(", ")) == {"SCR 8.4", "BWM 4.24"}
    assert finding["text"].startswith("You asked for line clear before you had entered")
    assert "“Block working suspended”" in finding["text"] and "“Train out of section”" in finding["text"]


def test_an_entry_that_is_also_minutes_late_is_still_one_finding_and_a_waiver_gives_all_of_it_back():
    lines = put_off(model_lines(*STUCK_TOKEN), ["X write .*note=suspended"], "Y say arrived +# 10", "wait 20")
    result = from_json(seat(lines, "X"), SeatResult)
    assert [each.kind for each in result.findings] == ["out-of-order"]
    right, due = result.entries
    assert due - right == 4
    waived = current_marks.in_force(result, standard_rubric(), current_marks.keys(result.findings), [])
    assert waived.entries == (due, due)


def test_an_entry_that_is_never_made_is_only_missed():
    lines = model_lines(*STUCK_TOKEN)
    del lines[place(lines, "X write .*note=suspended")]
    assert found(lines, "X") == [("missed", "SCR 8.4")]


def test_an_entry_made_in_time_and_corrected_afterwards_is_no_finding():
    lines = model_lines(*STUCK_TOKEN)
    at = place(lines, "X write .*out=")
    row, time = re.match(r"X write (\d+) .*out=(\S+)", lines[at]).groups()
    lines[at] = lines[at].replace(time, "09:00")
    at = place(lines, "X say ask-paper") + 1
    lines[at:at] = [f"X strike {row} column=out", f"X write {row} out={time} by=AK"]
    assert found(lines, "X") == []


@pytest.mark.parametrize(
    ("drill", "findings"), [("push-button/shift", [("out-of-order", "BWM 5.18")]), ("daido/shift", [])]
)
def test_only_the_push_button_s_paragraph_wants_the_previous_line_complete(drill, findings):
    lines = model_lines(drill)
    grant = place(lines, ". say grant", place(lines, ". write .*out="))
    letter = lines[grant][0]
    at = place(lines, f"{letter} write .*out=")
    lines[at] = lines[at].replace(" initials=SM", "")
    lines.insert(grant + 1, f"{letter} write {lines[at].split()[2]} initials=SM")
    assert [each for each in found(lines, letter) if each[0] != "late"] == findings


def test_ts4_has_no_such_rule():
    lines = model_lines("key-token/shift")
    lines = put_off(lines, ["A write .*out="], "A token (withdraw|take)|B token withdraw")
    assert "out-of-order" not in [kind for kind, _rule in found(lines, "A")]
