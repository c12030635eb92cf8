"""The coach shows one sentence at a time, so none may lean on the one before it."""

import re

import pytest
from django.utils import translation

from assessments.content import tables
from assessments.content.drills import catalogue
from devtools import strings

LEANING = re.compile(
    r"""\b(likewise|as\ well|too[.,]|too\ has|the\ same(?![\w\ ]+\ as\b))
    | ^(It|Then|Only\ then|Only\ now|If\ it\ is|That\ is\ (?!everything))\b
    # A pronoun that comes before any noun has nothing to stand for.
    | ^(Now\ |Do\ not\ |You\ may\ )?\w+\ (at\ |for\ |to\ |that\ |when\ |whether\ )?(it|its|him|his|them|they|their|yours)\b""",
    re.VERBOSE,
)


def step_texts():
    workings = (
        working
        for drill in catalogue.drills()
        for variant in drill.variants or [""]
        for working in drill.scenario(None, {"variant": variant}).workings
    )
    every = [*map(tables.table, tables.names()), *map(tables.part, workings)]
    return {step.text for table in every for step in table.steps if step.do}


@pytest.mark.parametrize(
    "sentence",
    ["Do the same from your own register.", "Hand it over.", "That is dead too.", "Tell him what you saw."],
)
def test_a_sentence_that_leans_is_caught(sentence):
    assert LEANING.search(sentence)


def test_no_step_leans_on_another():
    assert sorted(filter(LEANING.search, step_texts())) == []


def test_no_reflex_leans_on_a_sentence_that_was_not_shown():
    said = {words for where, _context, words in strings.found() if where.startswith("assessments/robot/")}
    assert len(said) > 20
    assert sorted(words for words in said if isinstance(words, str) and LEANING.search(words)) == []


def test_a_stored_run_s_earlier_wording_is_still_translated():
    with translation.override("hi"):
        assert translation.gettext("Hand it to the loco pilot.") != "Hand it to the loco pilot."
