"""A class's registers as one PDF: choosing them, and printing them."""

import time
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from assessments.common.errors import ActionError
from assessments.instructor.records.models import Batch
from assessments.models import Attempt
from blockworks.models import Seat
from blockworks.register import book, pdf
from trainees.models import Class

# Typst holds every page in memory, at about 2 MB each.
MOST_REGISTERS = 300
KEPT = 3
UNFINISHED = (Batch.State.WAITING, Batch.State.WORKING)


def create(group: Class, attempts: QuerySet[Attempt], latest_only: bool) -> Batch:
    ordered = attempts.order_by("seat__user__staff_number", "seat__run__ended", "pk")
    pairs = list(ordered.values_list("seat__user", "seat"))
    seats = list(dict(pairs).values()) if latest_only else [seat for _user, seat in pairs]
    if not seats:
        raise ActionError(_("There is no register to print: no marked run matches."))
    if len(seats) > MOST_REGISTERS:
        reason = _("That is %(count)s registers, and one PDF holds %(most)s. Choose fewer days or runs.")
        raise ActionError(reason % {"count": len(seats), "most": MOST_REGISTERS})
    with transaction.atomic():
        Class.objects.select_for_update().get(pk=group.pk)
        earlier = list(group.register_batches.defer("pdf"))
        if any(batch.under_way for batch in earlier):
            raise ActionError(_("This class’s registers are being printed already."))
        Batch.objects.filter(pk__in=[batch.pk for batch in earlier[KEPT - 1 :]]).only("pk").delete()
        return Batch.objects.create(group=group, seats=seats, language=translation.get_language())


def _note(batch_id: int, **fields: Any) -> int:
    return Batch.objects.filter(pk=batch_id, state__in=UNFINISHED).update(touched=timezone.now(), **fields)


def fail(batch_id: int) -> None:
    _note(batch_id, state=Batch.State.FAILED)


def make(batch_id: int) -> None:
    """Safe to run twice. It opens no transaction, and writes its progress at most twice a second."""
    if not _note(batch_id, state=Batch.State.WORKING):
        return
    try:
        batch = Batch.objects.select_related("group").get(pk=batch_id)
        with translation.override(batch.language):
            books, noted = [], time.monotonic()
            for done, seat_id in enumerate(batch.seats):
                if seat := Seat.objects.select_related("run").filter(pk=seat_id).first():
                    books.append(book.of(seat.run, seat.letter))
                if time.monotonic() - noted > 0.5:
                    _note(batch_id, done=done)
                    noted = time.monotonic()
            _note(batch_id, done=batch.total)
            made = pdf.render_all(books, _("Train Signal Registers: %(class)s") % {"class": batch.group.name})
        _note(batch_id, state=Batch.State.READY, pdf=made)
    except Exception:
        fail(batch_id)
        raise
