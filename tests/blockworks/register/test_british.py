import io

import pytest
from django.urls import reverse
from pypdf import PdfReader

from assessments.content.drills.catalogue import build
from blockworks.live import runs, seats
from blockworks.railway.acts import Act
from trainees.models import User


@pytest.fixture
def run(db, client):
    run = runs.create(build("key-token/through-train", 1, {}))
    user = User.objects.create_user("S-4", name="Jo Reed")
    seats.take(run, "B", seats.Visitor(user=user))
    client.force_login(user)
    runs.act(run, Act("B", "write", "1", "B:C", {"train": "2B41"}))
    return run


def _text(client, name, run):
    content = client.get(reverse(name, args=[run.pk, "B"])).content
    if name == "register-pdf":
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    return content.decode()


@pytest.mark.parametrize("name", ["desk", "register-page", "register-pdf"])
def test_a_signal_box_is_shown_and_printed_in_british_words_with_the_edition(client, run, name):
    text = _text(client, name, run)

    assert "Train Register" in text
    assert "issue 4 of 2014" in text
    for indian in ("station master", "loco pilot", "last stop", "private number", "train signal register"):
        assert indian not in text.lower()
