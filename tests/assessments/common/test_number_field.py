"""Devanagari digits serve wherever a number is typed."""

from assessments.common.number_field import DigitsField
from assessments.content.drills.catalogue import build
from blockworks.live import runs
from blockworks.models import Run


def test_a_figure_is_typed_into_a_text_box_and_read_in_any_script():
    field = DigitsField(min_value=1, max_value=100)
    assert field.clean("८०") == 80
    assert 'type="text"' in field.widget.render("mark", 80)


def test_a_runs_code_may_be_typed_with_devanagari_digits(client, db):
    run = runs.create(build("neale-ball/send-train"))
    Run.objects.filter(pk=run.pk).update(code="AB2345")
    assert client.get("/join/", {"code": "ab२३४५"}).url == "/join/AB2345/"
