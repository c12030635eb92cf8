import io

from django.urls import reverse
from pypdf import PdfReader

from assessments.content.drills.catalogue import build
from blockworks.live import runs, seats
from blockworks.railway.acts import Act
from trainees.models import User


def test_only_the_token_side_of_a_mixed_station_prints_a_token_column(db, client):
    run = runs.create(build("push-button/crossing", 1, {"variant": "with-neale"}))
    user = User.objects.create_user("SM-17", name="Meera Nair")
    seats.take(run, "X", seats.Visitor(user=user))
    client.force_login(user)
    runs.act(run, Act("X", "write", "1", "X:Y", {"train": "56712", "remarks": "Crossed"}))

    pdf = client.get(reverse("register-pdf", args=[run.pk, "X"])).content

    neale, buttons = (page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
    assert "Token" in neale
    assert "Token" not in buttons
    assert "56712" in buttons
    assert "Crossed" in buttons
