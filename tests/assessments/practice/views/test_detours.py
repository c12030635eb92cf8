"""The debrief of a run that left its table."""

import re

import pytest

from tests.assessments.practice.views.test_debrief import debrief, words, worked  # noqa: F401
from tests.runs import CANCEL, OBSTRUCTED, Script

PLAIN = Script()
SEND = "Sending a train from one block station to the next"


@pytest.fixture
def page_of(client, worked):  # noqa: F811
    return lambda *lines, seat="X": debrief(client, worked("\n".join(lines)), seat)


def headings(page):
    return [words(each) for each in re.findall(r'<h2 id="table-\d+">(.*?)<small>', page)]


def test_a_detour_stands_where_it_happened_and_the_table_given_up_says_why(page_of):
    page = page_of(*OBSTRUCTED.lines)
    assert headings(page) == [
        SEND,
        "Detour Obstruction danger at any stage",
        "Detour Cancelling line clear at any stage",
        "Detour Obstruction removed",
        SEND,
    ]
    assert 'because Obstruction danger was sent. <a href="#table-5">' in page
    assert page.count("This table stops here") == page.count("The train starts afresh here.") == 1


def test_a_table_that_a_detour_split_is_continued_in_the_same_columns(page_of):
    page = page_of(*PLAIN.after("20", "X bell 2", "Y bell 5", "X bell 5").lines)
    assert headings(page) == [SEND, "Detour Signal given in error", f"{SEND}, continued"]
    assert re.findall(r'<th scope="col">([XY]) · ', page) == ["X", "Y"] * 3
    assert "This table stops here" not in page


@pytest.mark.parametrize("slips", [(True, False), (False, True), (True, True)])
def test_each_row_of_a_table_worked_twice_links_to_its_own_finding(page_of, slips):
    first, second = (PLAIN.without("7") if slip else PLAIN for slip in slips)
    page = page_of(*first.up_to("17").lines, *CANCEL, *second.without("1", "3a").lines)
    rows = re.findall(r'<tr id="table-(\d)-step-7".*?href="#finding-(\d+)"', page, re.S)
    assert [table for table, _finding in rows] == [
        table for table, slip in zip("13", slips, strict=True) if slip
    ]
    assert [int(finding) for _table, finding in rows] == sorted({int(finding) for _table, finding in rows})
    for table, finding in rows:
        shown = re.search(rf'id="finding-{finding}">(.*?)</li>', page, re.S).group(1)
        assert f'href="#table-{table}-step-7"' in shown


def test_an_unauthorised_act_is_named_with_the_verdict_and_links_to_its_authority(page_of):
    page = page_of("X train start")
    assert "You acted without authority (BWM 4.2(i)). It had no proper authority" in words(page)
    assert "Needed first: The loco pilot holds his authority" in words(page)
    assert 'href="/procedures/authorities/india/#token"' in page
