"""The findings of released runs can be gone back to."""

from django.urls import reverse

from assessments.attempts import debrief
from assessments.models import Attempt
from assessments.practice import retrying
from blockworks.live import retries, runs
from tests.released.format_1 import marks_now
from tests.released.test_carrying_on import work_to_the_end


def test_a_retry_of_each_old_runs_first_finding_is_worked_to_its_end(instructor, client, wait, endings):
    marks, tried = marks_now(), 0
    for attempt in list(Attempt.objects.select_related("seat__run")):
        run, seat, findings = attempt.seat.run, attempt.seat, debrief.findings(attempt)
        if not (findings and retrying.may_be_retried(run)):
            continue
        first = min(findings, key=lambda finding: finding["at"] or float("inf"))
        seq = retrying.last_entry(run, [seat.letter], first["event"], first["at"])
        retry = retries.create(run, seq, [seat.letter])
        retry.seats.filter(letter=seat.letter).update(user=instructor)
        kept = retrying.beginning(retry).event
        assert (retry.drill, runs.events(retry)[:kept]) == (run.drill, runs.events(run)[:kept])
        work_to_the_end(retry, wait)
        assert "Nothing critical" in client.get(reverse("debrief", args=[retry.pk, seat.letter])).text
        tried += 1
    assert tried and marks_now() == marks
