"""The register's findings and tallies, and the blanks of forms, in whole runs."""

import re

import pytest

from assessments.scoring import books
from assessments.transcripts.play import report
from blockworks.railway.blanks import in_words
from blockworks.railway.hindi import NUMBERS
from tests.drills import model
from tests.runs import Script

RUN = Script()
FULL = RUN.written_up()
PN = re.search(r"pn=(\d+)", FULL.text)[1]
TOKEN = re.search(r"token=(\d+)A", FULL.text)[1]
PAPER, BRITISH, SHIFT = "neale-ball/paper-line-clear", "key-token/send-train", "neale-ball/shift"


def changed(text, *pairs):
    for old, new in pairs:
        text, count = re.subn(old, new, text)
        assert count, old
    return text


def faults(text, seat="X"):
    return [each for each in report(text)["seats"][seat]["findings"] if each["area"] == "register"]


def only_fault(old, new):
    (fault,) = faults(changed(FULL.text, (old, new)))
    return fault


def tally(text, seat="X"):
    result = report(text)["seats"][seat]
    return result["entries"], result["particulars"]


@pytest.mark.parametrize(
    "drill",
    [
        "neale-tablet/send-train",
        "daido/send-train",
        "push-button/send-train",
        BRITISH,
        PAPER,
        "neale-ball/lss-key",
    ],
)
def test_a_register_written_as_people_write_is_right_on_every_instrument(drill):
    text = re.sub(r"\b(asked|given|entered|out|time)=(\d\d):(\d\d)", r'\1="\2.\3 a.m."', model(drill).text)
    text = re.sub(r"(write .*)\bpn=(\d+)", r'\1pn="Pvt No. \2"', text)
    text = re.sub(r'token="(\d+) (\w)"', r'token="No. \1 class \2"', text)
    text = re.sub(r"direction=(\w+)(.*) train=(\w+)", r'direction="\1 line"\2 train="\3 \1"', text)
    assert "a.m." in text
    assert [each for seat in report(text)["seats"].values() for each in seat["findings"]] == []


def test_a_wrong_time_says_which_moments_were_right_and_how_they_round():
    text = FULL.after("7", "wait 70").text
    fault = faults(changed(text, ("asked=10:01", "asked=10:09")))[0]
    assert re.search(
        r"Due: 10:02\. Any moment from 10:00:\d\d \(\w+: Said “Is line clear for train 56439\?”\) "
        r"to 10:01:\d\d \(\w+: Rang 2 beats, the last prolonged\.\) would have been right\. That gives 10:01 or 10:02\. "
        r"A fraction of a minute counts as a whole one \(GR 14\.07\(3\)\)\.",
        fault["text"],
    )


def test_rounding_is_not_laid_at_the_door_of_the_british_book():
    (fault,) = faults(changed(model(BRITISH).text, (r"entered=\S+", "entered=11:11")), "A")
    assert "does not say how to round" in fault["text"]
    assert "GR" not in fault["text"]


def test_a_time_that_is_only_rounded_down_is_told_so():
    assert "rounded down" in only_fault("asked=10:01", "asked=10:00")["text"]
    assert "rounded down" not in only_fault("asked=10:01", "asked=09:59")["text"]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        (f"pn={PN}", f"pn={PN}/11", f"more than one number: {PN}, 11"),
        ("asked=10:01", "asked=10:01/10:02", "more than one time"),
        (f"token={TOKEN}A", f"token={TOKEN}", "no class"),
        ("Balance 17", "Balance 15 16 17 18", "more than one number"),
        ("Balance 17", "Balance 16, balance 17", "more than one number: 16, 17"),
    ],
)
def test_an_ambiguous_entry_is_called_so_with_the_reason(old, new, reason):
    said = only_fault(old, new)["text"]
    assert "which is ambiguous" in said
    assert reason in said


@pytest.mark.parametrize(
    ("before", "after", "kinds"), [([16], [], []), ([], [16], ["wrong"]), ([14, 15, 16], [], ["wrong"])]
)
def test_a_later_remark_may_put_a_balance_right_but_they_cannot_all_be_tried(before, after, kinds):
    early, late = ([f'X write 1 remarks="Balance {n}"' for n in some] for some in (before, after))
    assert [each["kind"] for each in faults(FULL.after("16", *early).after("19", *late).text)] == kinds


UNWRITTEN = Script([line.replace("X write 1 entered=10:02", "wait 0") for line in FULL.lines])
# Each fault, and how many particulars it costs.
FAULTS = {
    "missing": (UNWRITTEN.text, 1),
    "time": (changed(FULL.text, ("entered=10:02", "entered=10:09")), 1),
    "rounded down": (changed(FULL.text, ("asked=10:01", "asked=10:00")), 1),
    "private number": (changed(FULL.text, (f"pn={PN}", "pn=11")), 1),
    "token": (changed(FULL.text, (f"token={TOKEN}A", f"token={TOKEN}B")), 1),
    "ambiguous": (changed(FULL.text, (f"pn={PN}", f"pn={PN}/11")), 1),
    "train": (changed(FULL.text, ("train=56439", 'train="56439 Dn"')), 0),
    "balance": (changed(FULL.text, ("Balance 17", "Balance 18")), 0),
    "early": (UNWRITTEN.after("16", "X write 1 entered=10:02").text, 0),
    "late": (UNWRITTEN.after("28c", "X write 1 entered=10:02").text, 0),
    "ink": (changed(FULL.text, ("X write 1 entered", "X write 1 ink=red entered")), 0),
    "correction": (FULL.after("21", "X write 1 entered=9:00", "X strike 1 column=entered").text, 0),
}


def test_each_kind_of_fault_has_its_own_reason():
    assert len({faults(text)[0]["why"]["template"] for text, _ in FAULTS.values()}) == len(FAULTS)


@pytest.mark.parametrize("name", FAULTS)
def test_only_an_untrue_time_private_number_or_token_costs_a_particular(name):
    text, cost = FAULTS[name]
    (fault,) = faults(text)
    assert fault.get("particulars") == (cost or None)
    assert "column" in fault["happened"]["params"]
    assert tally(text) == ([11, 12], [6 - cost, 6])


def test_a_blank_register_has_no_true_particulars():
    (fault,) = faults(RUN.text)
    assert tally(RUN.text) == ([0, 12], [0, 6])
    assert (fault["particulars"], fault["due"]["params"]["count"]) == (6, 12)


def test_the_time_of_a_note_is_a_particular():
    text = model("neale-ball/lss-key").text
    true, due = tally(text)[1]
    assert true == due
    assert tally(changed(text, (r"(note=key-testing.*)time=\S+", r"\1time=11:11")))[1] == [due - 1, due]


def test_a_line_left_out_of_a_shift_costs_that_line_alone():
    text = changed(model(SHIFT).text, (r"(?m)^.*X write 1 .*$", "wait 2"))
    assert [each["severity"] for each in faults(text)] == ["major"]


def test_a_ditto_mark_stands_for_the_line_above():
    assert faults(changed(model(SHIFT).text, (r"(X write 2 .*)date=\S+", r"\1date=-do-"))) == []
    assert len(faults(changed(FULL.text, ("date=2-3-2026", "date=-do-")))) == 1


@pytest.mark.parametrize("pairs", [[], [(r"(asked|given|entered|out)=\d\d:\d\d", r"\1=03:33")]])
def test_a_due_row_is_tried_against_few_lines_however_long_the_shift(monkeypatch, pairs):
    tried, right_one = [], books.right_one
    text = changed(model(SHIFT).text, *pairs)
    monkeypatch.setattr(books, "right_one", lambda *given: tried.append(given) or right_one(*given))
    due = sum(seat["entries"][1] for seat in report(text)["seats"].values())
    assert due <= len(tried) < 1.5 * due


def said_and_meant(act):
    text = model(PAPER).text
    pn = re.search(r"pn=(\d+)", text)[1]
    verb, what, _ = act.split(maxsplit=2)
    act = act.replace("@words", in_words(pn)[1]).replace("@hindi", NUMBERS.split()[int(pn)].split("/")[0])
    text = changed(text, (rf"(?m){verb} {what}( .*)?$", act.replace("@", pn)))
    events = Script(text, "").played().events
    data = next(each.data for each in events if (each.kind, each.what) == (verb, what))
    return data["args"], data["meant"]


@pytest.mark.parametrize(
    "act",
    [
        'form ticket pn="PN @" train="56439 Up" serial="No. 1"',
        'form ticket train="Train no. 56439 Up Passenger" spelled="@words only"',
        'form ticket spelled="@ (@hindi)" pn="@hindi"',
        'form ta1425 asked="10:01 am" answered="1001 hrs"',
        'say ask-paper description="Up Pass."',
        'say repeat pn="@words"',
    ],
)
def test_a_true_blank_is_stored_as_what_was_meant(act):
    said, meant = said_and_meant(act)
    assert {name: said[name] for name in meant if meant[name]} == {
        name: true for name, true in meant.items() if true
    }


@pytest.mark.parametrize(
    ("act", "blank"),
    [
        ('form ticket train="56439 Dn"', "train"),
        ('form ticket pn="@/11"', "pn"),
        ('form ticket pn="@ (one one)"', "pn"),
        ("form ticket spelled=@", "spelled"),
        ('form ta1425 asked="10:01 pm"', "asked"),
    ],
)
def test_a_false_or_ambiguous_blank_is_not(act, blank):
    said, meant = said_and_meant(act)
    assert [name for name in meant if meant[name] and said[name] != meant[name]] == [blank]


@pytest.mark.parametrize(
    ("told", "findings"),
    [(f'token="No. {TOKEN}" class="class a"', 0), (f"token=A{TOKEN}", 0), (f"token={TOKEN}A class=B", 1)],
)
def test_a_tokens_class_may_be_told_with_its_number(told, findings):
    assert len(RUN.instead("16", f"X say token {told}").findings()) == findings
