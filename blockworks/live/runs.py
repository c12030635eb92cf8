"""Making, reading and ending runs."""

from typing import Any

from django.db import transaction

from blockworks.live.seats import new_code
from blockworks.live.signals import run_ended
from blockworks.models import Run, Seat

__all__ = ["create", "end", "events", "run_ended"]


@transaction.atomic
def create(snapshot: dict[str, Any], mode: str = "practise") -> Run:
    run = Run.objects.create(drill=snapshot, seed=snapshot.get("seed"), mode=mode, code=new_code())
    Seat.objects.bulk_create(Seat(run=run, letter=letter) for letter in snapshot["seats"])
    return run


def events(run: Run) -> list[Any]:
    from blockworks.railway.events import Event

    stored = run.log.order_by("seq").values_list("events", flat=True)
    return [Event.from_json(event) for entry in stored for event in entry]


def end(run: Run) -> None:
    raise NotImplementedError("Ending a run needs the railway's engine.")
