"""The pages that say what authorises an act, what opens a detour, and when a step applies."""

import re

import pytest
from django.urls import reverse

from assessments.content import conduct, procedures
from blockworks import datafiles, rulebooks
from tests.assessments.practice.views.test_debrief import words

pytestmark = pytest.mark.django_db


def card(page, id):
    return re.search(rf'<section class="ruling-card" id="{id}">(.*?)</section>', page, re.S).group(1)


@pytest.mark.parametrize("book", ["india", "britain"])
def test_every_authority_and_detour_of_a_book_is_listed_and_its_links_open(client, book):
    address = reverse("authorities", args=[book])
    assert address in client.get(reverse("procedures")).text
    page = client.get(address).text
    for authority in conduct.authorities(book):
        assert card(page, authority.id).count("<li>") == len(authority.needs)
    for detour in datafiles.read(rulebooks.FOLDER / book / "detours.yaml")["detours"]:
        links = re.findall(r'href="([^"]+)"', card(page, f"detour-{detour['id']}"))
        assert {client.get(link).status_code for link in links} == {200}


def test_an_authority_gives_its_acts_its_case_and_each_instruments_paragraph(client):
    page = client.get(reverse("authorities", args=["india"])).text
    ticket = words(card(page, "ticket"))
    assert "BWM 4.2(iv) Neale's ball token instrument · Neale's tablet token instrument" in ticket
    assert "BWM 5.2(ii) Daido's handle type tokenless instrument · Push button" in ticket
    assert "Handing over a written authority" in ticket and "The form is a paper line clear ticket." in ticket
    assert "Saying “Suspend block working”" in words(card(page, "detour-suspension"))


def test_the_british_page_is_in_british_terms(client):
    page = words(client.get(reverse("authorities", args=["britain"])).text)
    assert "Clearing the section signal" in page and "The driver holds the token." in page
    assert "loco pilot" not in page and "last stop signal" not in page


def test_there_is_no_page_for_another_book(client):
    assert client.get(reverse("authorities", args=["neale"])).status_code == 404


def test_every_table_has_a_page_that_marks_its_vital_and_conditional_steps(client):
    for name in procedures.names():
        page, steps = client.get(reverse("procedure", args=[name])).text, procedures.table(name)["steps"]
        conditional = [step for step in steps if step.keys() & {"only_if", "needed_if"}]
        assert page.count('class="applies"') == len(conditional), name
        assert page.count("marker vital") == sum(bool(step.get("vital")) for step in steps), name


def test_a_conditional_step_says_when_it_applies(client):
    page = words(client.get(reverse("procedure", args=["neale/cancel-midway"])).text)
    assert "Only if X has handed the token to the loco pilot." in page
    assert "It must be done if the instrument at Y has been set for the train." in page
