"""What the pages and desks really look up must be in the catalogue, wherever it came from."""

import re

import pytest
from django.urls import reverse
from django.utils import translation
from django.utils.translation import trans_real

from assessments.content.drills import catalogue
from blockworks.live import runs
from blockworks.railway import notices
from tests.access.test_routes import client_of, given, rules
from tests.access.world import World
from tests.drills import model


@pytest.fixture
def missed(monkeypatch):
    """The words asked for in Hindi that have no translation."""
    hindi, words = trans_real.translation("hi"), set()
    look_up = hindi.gettext

    def spy(message):
        # Paragraph numbers and the like pass through untranslated, and pgettext tries its context first.
        has_words = re.search("[a-z]", re.sub(r"%\(\w+\)s", "", message))
        if has_words and message not in hindi._catalog and "\x04" not in message:
            words.add(message)
        return look_up(message)

    monkeypatch.setattr(hindi, "gettext", spy)
    yield words
    translation.activate("en")


def in_hindi(user):
    client = client_of(user)
    client.cookies["django_language"] = "hi"
    return client


def test_every_page_is_in_hindi(db, missed):
    world = World()
    for name, rule in rules("RULES"):
        if rule.post is None:
            who = getattr(world, min(rule.allowed))
            in_hindi(who).get(reverse(name, args=rule.args(world)), given(rule.query, world))
    assert missed == set()


@pytest.mark.parametrize("instrument", catalogue.instruments())
def test_every_instruments_course_desk_and_journal_are_in_hindi(db, missed, instrument):
    client, drill = in_hindi(World().administrator), f"{instrument}/failure"
    run = runs.create(catalogue.build(drill))
    pages = [reverse(name, args=[instrument]) for name in ("course", "tour")]
    pages += [reverse("drill", args=[drill]), reverse("desk", args=[run.pk, run.drill["seats"][0]])]
    assert all("घंटी" in client.get(page).text or "लाइन" in client.get(page).text for page in pages)
    playing = model(drill, "").playing
    for seat in playing.line.stations:
        notices.notices(playing.line, seat, playing.events, trans_real.translation("hi").gettext)
    assert missed == set()
