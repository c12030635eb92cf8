"""Taking a message back undoes words that had no cause, and is no way round a real danger."""

import pytest

from assessments.transcripts.play import play, report
from assessments.transcripts.read import read
from tests.drills import model

TOKEN_DRAWN = "neale-ball/send-train", "stopping", "X say token"


def with_words(drill, variant, after, *words, going_on=True):
    """The model run, with these lines put in after the first line that begins with `after`."""
    lines = model(drill, variant).text.splitlines()
    place = next(n for n, line in enumerate(lines) if line.startswith(after)) + 1
    rest = lines[place:] if going_on else []
    return "\n".join([*lines[:place], *words, *rest]) + "\n"


def criticals(text, seat):
    return [
        each["kind"] for each in report(text)["seats"][seat]["findings"] if each["severity"] == "critical"
    ]


def test_a_train_may_go_on_its_line_clear_only_once_the_stray_words_are_taken_back():
    assert criticals(with_words(*TOKEN_DRAWN, "Y say suspend"), "X")
    taken_back = with_words(*TOKEN_DRAWN, "Y say suspend", "Y say disregard")
    assert criticals(taken_back, "X") == criticals(taken_back, "Y") == []


def test_only_the_speaker_takes_words_back_and_only_his_last():
    assert criticals(with_words(*TOKEN_DRAWN, "Y say suspend", "X say disregard"), "X")
    assert criticals(with_words(*TOKEN_DRAWN, "Y say suspend", "Y say time", "Y say disregard"), "X")


@pytest.mark.parametrize(
    ("six", "found"), [([], []), (["Y bell 6", "X bell 6"], ["line-clear-into-occupied"])]
)
def test_six_beats_stand_when_the_words_that_explained_them_are_taken_back(six, found):
    opening = ["drill neale-ball/obstruction", "option variant=after-line-clear", "X key in", "Y key in"]
    lines = [*opening, *six, "Y say obstructed", "Y say disregard", "X say ask", "Y say grant"]
    assert criticals("\n".join(lines), "Y") == found


def test_a_line_clear_that_is_taken_back_sends_no_train():
    run = "neale-ball/paper-line-clear", "", "X say repeat"
    assert criticals(with_words(*run), "X") == []
    assert criticals(with_words(*run, "Y say disregard"), "X") == ["start-without-authority"]


def test_taking_back_the_suspension_of_a_failed_instrument_is_critical():
    declaring = next(line for line in model("case/mirthal", "").text.splitlines() if " say failed" in line)
    seat = declaring[0]
    text = with_words("case/mirthal", "", declaring, f"{seat} say disregard", going_on=False)
    assert criticals(text, seat) == ["resumed-without-authority"]


@pytest.mark.parametrize(
    ("said", "suspended"),
    [
        (["X say failed cause=other", "X say disregard"], False),
        (["X say failed cause=other", "X say failed cause=other", "X say disregard"], False),
        (["X say failed cause=other", "X say time", "X say disregard"], True),
        (["X say failed cause=other", "Y say disregard"], True),
    ],
)
def test_the_instrument_is_in_use_again_when_its_suspension_is_taken_back(said, suspended):
    line = play(read("\n".join(["drill daido/send-train", *said]))).line
    assert [each.suspended for each in line.sections.values()] == [suspended]
