"""What the Hindi desk shows may be written back in Hindi."""

import pytest

from assessments.scoring import values
from assessments.transcripts.play import report
from blockworks.railway import hindi
from tests.drills import model


@pytest.mark.parametrize(
    ("typed", "english"),
    [
        ("सैंतालीस", "forty seven"),
        ("चार सात", "four seven"),
        ("पांच", "five"),
        ("साठ", "sixty"),
        ("निन्यानबे", "ninety nine"),
    ],
)
def test_a_private_number_may_be_spelled_in_hindi(typed, english):
    assert hindi.in_english(typed) == english


@pytest.mark.parametrize(
    ("value", "right", "wrong"),
    [
        (values.one_of("Down"), "डाउन", "अप"),
        (values.description("Goods"), "मालगाड़ी", "सवारी गाड़ी"),
        (values.description("Passenger"), "सवारी गाड़ी", "गाड़ी"),
        (values.description("Class 8 freight"), "श्रेणी ८", "6"),
    ],
)
def test_the_register_takes_the_hindi_word_and_no_other(value, right, wrong):
    assert (value[1](right), value[1](wrong)) == (True, False)


@pytest.mark.parametrize(("said", "wrongs"), [("सवारी गाड़ी", 0), ("मालगाड़ी", 1)])
def test_a_train_may_be_described_in_hindi_on_the_telephone(said, wrongs):
    text = model("neale-ball/paper-line-clear", "").text
    spoken = text.replace("X say ask-paper", f'X say ask-paper description="{said}"')
    assert spoken != text
    assert [finding["kind"] for finding in report(spoken)["seats"]["X"]["findings"]].count("wrong") == wrongs
