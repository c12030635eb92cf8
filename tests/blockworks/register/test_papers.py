import io

from django.urls import reverse
from pypdf import PdfReader

from assessments.content.drills.catalogue import build
from blockworks.live import runs, seats
from blockworks.railway.acts import Act
from blockworks.register import book
from trainees.models import User


def test_a_seat_prints_its_own_forms_as_filled_and_markup_stays_text(db, client):
    run = runs.create(build("neale-ball/paper-line-clear", 1))
    user = User.objects.create_user("SM-17", name="Meera Nair")
    seats.take(run, "X", seats.Visitor(user=user))
    client.force_login(user)
    for form, figures in (
        ("failure", {"cause": "bells", "failed": "10:31"}),
        ("rectified", {"rectified": "11:02", "delayed": "2"}),
        ("rectified", {"rectified": "11:03", "delayed": "2"}),
        ("ticket", {"name": "<b>#panic()", "train": "99999"}),
    ):
        runs.act(run, Act("X", "form", form, "X:Y", figures))

    first, again = book.of(run, "X").failures.rows
    assert first[2:] == ["bells failed or indistinct", "10:31", "11:02", "2"]
    assert again[2:] == ["", "", "11:03", "2"]
    assert (book.of(run, "Y").papers, book.of(run, "Y").failures) == ([], None)
    page = client.get(reverse("register-page", args=[run.pk, "X"])).text
    assert "<bdi>&lt;b&gt;#panic()</bdi>" in page
    pdf = client.get(reverse("register-pdf", args=[run.pk, "X"])).content
    printed = PdfReader(io.BytesIO(pdf)).pages[-1].extract_text()
    for figure in ("<b>#panic()", "99999", "11:02"):
        assert figure in printed
