import io
import re
import shutil
import subprocess

import pytest
from django.contrib.staticfiles import finders
from django.test import Client
from django.urls import reverse
from pypdf import PdfReader

from blockworks.live import seats
from trainees.models import User

NAMES = {
    "Devanagari": "लक्ष्मी",
    "Bengali": "লক্ষ্মী",
    "Gurmukhi": "ਪ੍ਰੀਤ",
    "Gujarati": "લક્ષ્મી",
    "Oriya": "ଲକ୍ଷ୍ମୀ",
    "Tamil": "கோவிந்தன்",
    "Telugu": "లక్ష్మి",
    "Kannada": "ಲಕ್ಷ್ಮಿ",
    "Malayalam": "ലക്ഷ്മി",
    "OlChiki": "ᱢᱩᱨᱢᱩ",
    "MeeteiMayek": "ꯇꯣꯝꯕ",
    "Arabic": "فاطمہ",
}


def download(client, desk, seat="X"):
    return client.get(reverse("register-pdf", args=[desk.run.pk, seat])).content


def pages(pdf):
    return PdfReader(io.BytesIO(pdf)).pages


def words(page):
    return " ".join(page.extract_text().replace("\u200b", "").split())


def poppler(tool, *args, pdf):
    if not shutil.which(tool):
        pytest.skip(f"{tool} was not found: install poppler-utils")
    return subprocess.run([tool, *args], input=pdf, capture_output=True, check=True).stdout


def boxes(pdf):
    """Each word with its left, top, right and bottom."""
    found = poppler("pdftotext", "-bbox", "-", "-", pdf=pdf).decode()
    pattern = r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    return [(word, *map(float, box)) for *box, word in re.findall(pattern, found)]


def shown(browser, response):
    """A test client's page in Chromium, with its styles and fonts."""
    page = browser.new_page()
    page.route("**/*", lambda route: route.fulfill(body=response.content, headers=dict(response.headers)))
    page.route(
        "**/static/**", lambda route: route.fulfill(path=finders.find(route.request.url.split("/static/")[1]))
    )
    page.goto("http://localhost/")
    page.evaluate("document.fonts.ready")
    return page


def assert_a_whole_register(sheets, trains):
    assert len(sheets) > 2
    for sheet in sheets:
        assert [round(float(side) / 72 * 25.4) for side in sheet.mediabox[2:]] == [297, 210]
        for phrase in ["Train Signal Register", "Amravali", "Meera Nair", "Private number", "training aid"]:
            assert phrase in words(sheet)
    assert re.findall(r"567\d\d", " ".join(map(words, sheets))) == trains


@pytest.fixture
def trains(desk):
    numbers = [str(56700 + row) for row in range(1, 46)]
    for row, number in enumerate(numbers, 1):
        desk.write(row, train=number)
    return numbers


def test_the_pdf_is_a4_landscape_with_headings_on_every_page(client, desk, trains):
    sheets = pages(download(client, desk))
    assert_a_whole_register(sheets, trains)
    assert f"Page 2 of {len(sheets)}" in words(sheets[1])


def test_the_page_prints_as_a4_landscape_with_headings_on_every_page(client, desk, trains, browser):
    page = shown(browser, client.get(reverse("register-page", args=[desk.run.pk, "X"])))
    assert_a_whole_register(pages(page.pdf(prefer_css_page_size=True)), trains)


def test_an_empty_register_is_one_ruled_page(client, desk):
    (sheet,) = pages(download(client, desk))
    assert "Train entering section" in words(sheet)


def test_a_station_with_two_instruments_has_a_register_for_each(client, desk):
    seats.take(desk.run, "Y", seats.Visitor(user=desk.user))
    desk.write(1, "Y:X", train="11111")
    desk.write(1, "Y:Z", train="22222")
    first, second = map(words, pages(download(client, desk, "Y")))
    assert "Amravali" in first and "11111" in first and "22222" not in first
    assert "Chandur" in second and "22222" in second and "11111" not in second


def test_only_a_red_entry_is_red_and_marked(client, desk):
    def red_dots():
        """In the body of the table, above the legend."""
        picture = poppler("pdftoppm", "-r", "72", "-H", "400", "-", pdf=download(client, desk))
        dots = picture.split(b"\n", 3)[3]
        return sum(r - b > 60 for r, b in zip(dots[0::3], dots[2::3], strict=True))

    desk.write(1, train="11111")
    assert red_dots() == 0
    desk.write(2, train="22222", ink="red")
    assert red_dots() > 20
    text = words(pages(download(client, desk))[0])
    assert re.search(r"22222 ?R", text) and not re.search(r"11111 ?R", text)
    assert "Written in red ink" in text


def test_a_struck_entry_is_legible_below_its_initialled_correction(client, desk):
    desk.write(1, train="56721")
    plain = pages(download(client, desk))[0].get_contents().get_data()
    desk.strike(1, "train")
    assert pages(download(client, desk))[0].get_contents().get_data() != plain
    desk.write(1, train="56712", by="MN")
    tops = {word: top for word, _, top, _, _ in boxes(download(client, desk))}
    assert tops["56712"] < tops["56721"] and tops["(MN)"] < tops["56721"]


def test_each_indian_script_is_set_in_its_own_shipped_font(client, open_desk):
    names = list(NAMES.values())
    desk = open_desk(" ".join(names[2:]), stations=[*names[:2], "Chandur"])
    (sheet,) = pages(download(client, desk))
    fonts = " ".join(font.get_object()["/BaseFont"] for font in sheet["/Resources"]["/Font"].values())
    assert [script for script in NAMES if script not in fonts] == []


def test_a_conjunct_is_shaped_and_not_spelt_out(client, desk):
    # The non-joiner asks for the spelt-out form, which is about twice as wide.
    desk.write(1, remarks="क्ष |")
    desk.write(2, remarks="क्\u200cष |")
    joined, apart = (left for word, left, *_ in boxes(download(client, desk)) if word == "|")
    assert joined < apart - 3


def test_markup_in_an_entry_or_a_name_stays_text(client, open_desk):
    desk = open_desk("<b>#panic()</b>")
    desk.write(1, remarks='*a* $b$ ] #panic("c") <i>')
    text = words(pages(download(client, desk))[0])
    assert '*a* $b$ ] #panic("c") <i>' in text and "<b>#panic()</b>" in text
    page = client.get(reverse("register-page", args=[desk.run.pk, "X"])).text
    assert "&lt;i&gt;" in page and "<i>" not in page and "<b>#" not in page


def test_a_line_longer_than_a_page_runs_on_and_stays_in_its_column(client, desk):
    for _ in range(12):
        desk.write(1, remarks="O" * 200)
    pdf = download(client, desk)
    found = [box for box in boxes(pdf) if "O" in box[0]]
    assert len(pages(pdf)) > 1
    assert sum(word.count("O") for word, *_ in found) == 2400
    initials = next(left for word, left, *_ in boxes(pdf) if word == "Initials")
    assert all(right < initials and bottom < 540 for _, _, _, right, bottom in found)


@pytest.mark.parametrize("name", ["register-page", "register-pdf"])
def test_only_the_station_master_and_instructors_see_a_register(client, desk, name):
    url = reverse(name, args=[desk.run.pk, "X"])
    partner = User.objects.create_user("SM-18", name="Partner")
    seats.take(desk.run, "Y", seats.Visitor(user=partner))
    outsider = User.objects.create_user("SM-19", name="Outsider")
    instructor = User.objects.create_user("INS-1", name="Instructor", role="instructor")
    instructor.classes_taught.create(name="Batch").trainees.add(desk.user)

    assert Client().get(url).status_code == 404
    for user, status in [(desk.user, 200), (partner, 404), (outsider, 404), (instructor, 200)]:
        client.force_login(user)
        assert client.get(url).status_code == status, user
    assert client.get(reverse(name, args=[desk.run.pk, "Q"])).status_code == 404
