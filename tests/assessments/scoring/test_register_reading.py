"""Each way of writing an entry is true, false or ambiguous."""

import datetime
from random import Random

import pytest

from blockworks.railway.blanks import in_words
from blockworks.railway.hindi import NUMBERS
from blockworks.railway.line import Train
from blockworks.railway.reading import dates, figures, times, tokens, trains

PASSENGER = Train("56439", "Passenger", "up", "X:Y")
EXPRESS = Train("12345", "Express", "down", "X:Y")
GOODS = Train("81234", "Goods", "down", "X:Y")
LOCAL = Train("2B37", "Class 2 passenger", "down", "A:B")
FAST = Train("1A20", "Class 1 express", "up", "A:B")
FREIGHT = Train("7D12", "Class 7 freight", "up", "A:B")
ENGINE = Train("0F10", "Class 0 light locomotive", "up", "A:B")
EMPTIES = Train("5B10", "Class 5 empty coaches", "up", "A:B")
OWN = Train("BT7", "Ballast special", "up", "X:Y")
MONDAY = datetime.date(2026, 3, 2)


def at(hour, minute):
    return lambda typed: times.judge(typed, {60 * hour + minute})


def number_of(train):
    return lambda typed: trains.judge_number(typed, train.id, train)


def description_of(train):
    return lambda typed: trains.judge_description(typed, train.description, train)


def direction_of(train):
    return lambda typed: trains.judge_direction(typed, train.direction, train)


# A judge; then what is true, what is false and what is ambiguous, each between bars.
TABLE = {
    "10:01": (
        at(10, 1),
        "10:01|10.01|1001|10-01|10 01|10:01 am|10:01AM|10.01 a.m.|10:01 A.M|1001 hrs|1001hrs.|10:01 hours|10h01"
        "|10:01 h|10 hrs 01 min|10:01:00|10:00:40|10.00.40|at 10:01|10:01 IST|(10:01)|१०:०१|सुबह 10:01|10:01 बजे"
        "|१०.०१ पूर्वाह्न|10 बजकर 1 मिनट|10:01 ए.एम.|ten oh one|one minute past ten|02-03-2026 10:01"
        "|10:01 on 2 March|10:01 (10.01 am)|10:01 for 56439|１０：０１|10:01:00 am|10/01|10,01|1 0 0 1|10–01",
        "10:02|10:01 pm|22:01|10:01:20|रात 10:01|34:01|10:61|soon|110:01|10|10:1",
        "10:01/10:02|10:01 or 10:02|10:01-10:02|10:01 10:02|1001 1002|10:01/02|not 10:01|10:01?|after 10:01"
        "|10:01 am 10:01 pm",
    ),
    "16:57": (
        at(16, 57),
        "16:57|4:57 pm|4.57p.m.|04:57 PM|457 pm|4:57|16:57 pm|1657|16:57 (4:57 pm)|शाम 4:57|4:57 अपराह्न"
        "|sixteen fifty-seven|three minutes to five|4:57 in the afternoon",
        "4:57 am|04:57|0457|4:57 hrs|सुबह 4:57",
        "16:57 am",
    ),
    "00:05": (at(0, 5), "00:05|0:05|0005|12:05 am|24:05|12:05|रात 12:05", "12:05 pm|1205", "00:05 pm"),
    "12:00": (
        at(12, 0),
        "12:00|12 pm|12 noon|noon|12 o'clock|दोपहर 12 बजे|twelve hundred hours",
        "12 am|midnight",
        "",
    ),
    "10:30": (at(10, 30), "half past ten|साढ़े दस बजे|ten thirty", "दस बजे", ""),
    "a time in a sentence": (
        lambda typed: times.judge_within(typed, {16 * 60 + 57}),
        "Token 26 normal at 4:57 pm on 02.03.2026|out 16.50, normal 1657 hrs|normal 1657|normal at 16-57",
        "normal at 4:57 am|Token 16, 57 left",
        "normal 16:55 16:56 16:57 16:58|normal at 16:56 or 16:57",
    ),
    "private number": (
        lambda typed: figures.judge(typed, "pn", 45),
        "45|PN 45|PN45|P.N. 45|P/N-45|P.No. 45|Pvt No. 45|Private number: 45|No. 45|#45|№ 45|45 (four five)"
        "|45 forty-five|forty five|Fortyfive|four five|4 5|4-5|4/5|045|४५|पैंतालीस|45 (चार पाँच)|प्राइवेट नंबर ४५|पी.एन. 45"
        "|PN 45 at 10:01|45 for 56439|45/45|45 PN|PN 45, token 26|45 (4 5)|forty five (four five)|45 four-five",
        "46|54|145|4|PN|five four|Token 45|450|छियालीस",
        "45 (four six)|45/46|45 or 46|45 forty-six|44 45 46|not 45|45?|45 (चार छह)|45-46|45.46",
    ),
    "token": (
        lambda typed: tokens.judge(typed, 26, "A"),
        "26 A|A26|26a|No. 26 class A|26/A|26-a|A-26|Token no. 26, type A|#26 (A)|T.No. 26 A|class A no 26|026 A"
        "|twenty-six A|26 (two six) A|26 Alpha|२६ ए|टोकन नं. 26 श्रेणी A|26 'A' class|26 A, balance 17|Tablet 26 Cl. A",
        "26 B|27 A|A|62 A|26 बी",
        "26|26 A/B|26/27 A|26 (two seven) A",
    ),
    "56439": (
        number_of(PASSENGER),
        "56439|56439 Up|56439UP|Up 56439 Pass|Train no. 56439|T.No.56439|#56439|56 439|5 6 4 3 9|56439 (Up Passenger)"
        "|five six four three nine|56439 Kazipet Passenger|५६४३९ अप सवारी गाड़ी|गाड़ी संख्या 56439|56439/Up|56439 U",
        "56438|156439|564390|56439 Dn|56439 डाउन|56439 Goods|Up Passenger",
        "56439/56440|56439/40|56439/8|56439 Up/Dn|56439 Pass/Goods|not 56439",
    ),
    "12345": (
        number_of(EXPRESS),
        "12345 Godavari Express|12345 Dn Seven Hills Exp|12345 Delta Mail|12345 SF Exp|12345 गोदावरी एक्सप्रेस",
        "12345 Up Godavari Express",
        "",
    ),
    "2B37": (
        number_of(LOCAL),
        "2B37|2b37|2 B 37|2B37 down|Down 2B37 class 2|2B37 (Class 2 passenger)|two bravo three seven|2B37 stopper",
        "2B38|2C37|2B37 up|2B37 class 6|37|12B37",
        "2B37/2B38",
    ),
    "7D12": (number_of(FREIGHT), "7D12 up|7-D-12 goods", "7D12 D", ""),
    "a number of the instructor's": (number_of(OWN), "BT7|bt 7 up|BT-7 Ballast special", "BT8|BT7 dn", ""),
    "passenger": (
        description_of(PASSENGER),
        "Passenger|pass.|Pas|Psgr|Passenger train|Up Pass|56439 Pass|Stopping passenger|सवारी गाड़ी|पैसेंजर",
        "Goods|Express|Dn Pass|train|56440 Pass",
        "Passenger/Goods|Passenger Express Goods|not passenger",
    ),
    "express": (
        description_of(EXPRESS),
        "Exp|Mail/Exp|Godavari Express|Express passenger|एक्सप्रेस",
        "Pass",
        "",
    ),
    "goods": (description_of(GOODS), "Gds|Freight|Goods train|माल गाड़ी|Empty goods", "Pass", ""),
    "class 2": (
        description_of(LOCAL),
        "Class 2|2|cl.2|Class two|Passenger|2 passenger|Ordinary passenger|Class 2 down|2B37 class 2",
        "Class 9 passenger|Class 2 freight|class|6",
        "Class 2/9|Class 2 class 6",
    ),
    "class 1": (description_of(FAST), "Express passenger|Class 1 passenger|1", "Passenger", ""),
    "class 0": (description_of(ENGINE), "Light engine|LE|0|light loco", "Freight", ""),
    "class 5": (description_of(EMPTIES), "ECS|Empty coaching stock|5 ECS", "Class 6", ""),
    "a description of the instructor's": (
        description_of(OWN),
        "ballast special|Ballast|Up ballast special",
        "Goods",
        "",
    ),
    "up": (
        direction_of(PASSENGER),
        "Up|U|UP line|up train|अप|↑|56439 Up",
        "Down|Dn|D|डाउन|sup",
        "Up/Down|not up",
    ),
    "down": (direction_of(LOCAL), "Down|Dn.|D|DWN|डाउन|Down direction", "Up", "U/D"),
    "date": (
        lambda typed: dates.judge(typed, [MONDAY]),
        "02-03-2026|2/3/26|2.3.2026|2/3|020326|02032026|2026-03-02|20260302|2 3 2026|2nd March 2026|March 2, 2026"
        "|Mon 2 Mar|Monday 2nd of March '26|02MAR26|2-Mar-26|२ मार्च २०२६|दिनांक 02.03.26|Dt. 2/3/26|2/3/26 10:01"
        "|Mar 2nd|2026/3/2|02/03/2026 (Monday)",
        "03/02/2026|3-3-2026|2-3-2025|2 April|Tue 2 March|today",
        "2/3/26 or 3/3/26|2nd",
    ),
    "balance": (
        lambda typed: figures.judge_within(typed, "balance", 17),
        "Balance 17|17|Bal. 17|bal:17|17 tokens left|Token balance = 17|Balance seventeen|Balance 17 (one seven)"
        "|Token 26 A out, balance 17|Token 26, 17 left|शेष टोकन १७|17 टोकन शेष|Balance 17 at 10:01|Balance 17 (was 18)"
        "|Balance 18-1=17|17 of 36|56439 left, 17 tokens|Balance 17, 5 min late|Tokens in instrument: 17|B/17|टोकन 17",
        "Balance 18|Token 17 out, balance 18|Balance 117|at 10:17|Balance 18 on 17-03-2026",
        "Balance 17/18|Balance 15 16 17 18 19|16, 17, 18|Balance 17 or 18|a 16 b 17 c 18|Balance 17 (eighteen)",
    ),
    "ticket": (
        lambda typed: figures.judge_within(typed, "ticket", 1),
        "Ticket 1|T/C 1425 No. 1|PLCT no. 001|Sl. No. 1|No. 1|Ticket no 1, PN 45|टिकट संख्या १|T/C 1425/1",
        "Ticket 2|T/C 1425",
        "Ticket 1 2 3",
    ),
    "a figure in a note": (
        lambda typed: figures.judge_within(typed, "", 17, due=[17, 19], spare=3),
        "Mine 17, his 19|17 + 19 = 36|Tallied 17/19 at 00:01|seventeen here and nineteen there",
        "Mine 18, his 19",
        "Tallied 15 16 17 18 19|a 13 b 14 c 15 d 16 e 17",
    ),
}


def word_for(verdict):
    return "true" if verdict.true else "ambiguous" if verdict.ambiguous else "false"


@pytest.mark.parametrize("name", TABLE)
def test_each_way_of_writing_it_is_read_as_a_colleague_would(name):
    judge, *ways = TABLE[name]
    expected = {
        typed: word
        for word, listed in zip(("true", "false", "ambiguous"), ways, strict=True)
        for typed in filter(None, listed.split("|"))
    }
    assert {typed: got for typed in expected if (got := word_for(judge(typed))) != expected[typed]} == {}
    assert all(judge(typed).reason for typed, word in expected.items() if word == "ambiguous")


def test_a_time_without_am_or_pm_is_ambiguous_only_when_the_turn_of_duty_takes_in_both():
    right, all_day = {16 * 60 + 57}, range(times.DAY)
    assert times.judge("4:57", right, all_day).ambiguous
    assert times.judge("4:57 pm", right, all_day).true
    assert times.judge("4:57", {4 * 60 + 57}, all_day).true


def test_every_minute_of_the_day_is_read_as_itself_and_no_other():
    for minutes in range(times.DAY):
        hour, past = divmod(minutes, 60)
        twelve, half = hour % 12 or 12, "ap"[hour // 12]
        for typed in (f"{hour:02}{past:02}", f"{hour:02}.{past:02} hrs", f"{twelve}-{past:02} {half}.m."):
            assert times.read(typed).minutes == (minutes,), typed


def test_every_private_number_is_read_in_figures_and_in_words():
    for number, hindi in list(enumerate(NUMBERS.split()))[10:]:
        for words in (*in_words(str(number)), *hindi.split("/")):
            assert figures.read(words, "pn") == figures.read(f"PN {number} ({words})", "pn") == [number], (
                words
            )


def test_every_day_of_a_year_is_read_as_itself_and_not_as_the_next():
    for day in (MONDAY + datetime.timedelta(days) for days in range(365)):
        for typed in (f"{day:%d.%m.%y}", f"{day:%a %d %B %Y}", f"{day:%b %d}", f"{day.day}/{day.month}"):
            assert dates.judge(typed, [day]).true, typed
            assert not dates.judge(typed, [day + datetime.timedelta(1)]).true, typed


def test_a_jumble_always_gets_a_verdict_and_is_never_two_private_numbers():
    chance = Random(12)
    pieces = [
        *{piece for _, *ways in TABLE.values() for way in ways for piece in way.replace("|", " ").split()}
    ]
    pieces = [*sorted(pieces), "%s", "²", "\u200d", "(", "-"]
    for _ in range(300):
        typed = chance.choice(["", " ", "/"]).join(chance.choices(pieces, k=chance.randint(1, 6)))
        assert all(not (said := judge(typed)).true or not said.ambiguous for judge, *_ in TABLE.values())
        assert not (figures.judge(typed, "pn", 45).true and figures.judge(typed, "pn", 46).true), typed
