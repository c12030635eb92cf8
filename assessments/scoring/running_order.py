"""Trains that went through a section in another order than the drill's. That is one mistake, not a table of them."""

from collections.abc import Sequence

from msgspec.structs import replace

from assessments.content.formats.snapshot import Snapshot
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .findings import Finding


def as_run(snapshot: Snapshot, deeds: Sequence[Deed]) -> tuple[Snapshot, list[Finding]]:
    """The snapshot with its workings in the order that their trains ran, and a finding for each that jumped."""
    workings = snapshot.workings
    trains = [working.train for working in workings]
    if (
        len(snapshot.seats) > 2
        or len({working.table for working in workings}) > 1
        or len(set(trains)) < len(trains)
    ):
        return snapshot, []
    entered = {
        d.event.data["train"]: d
        for d in reversed(deeds)
        if d.act == "movement section" and d.event.data["train"] in trains
    }
    ran = sorted(entered, key=lambda train: entered[train].order)
    order = [*ran, *(train for train in trains if train not in entered)]
    findings = []
    for place, train in enumerate(ran):
        if passed := [other for other in order[place:] if trains.index(other) < trains.index(train)]:
            deed = entered[train]
            happened = text(
                _("You sent train %(train)s ahead of train %(other)s."), train=train, other=passed[0]
            )
            due, why = (
                Text(_("Trains go in the order given.")),
                Text(_("Both ends must expect the same train.")),
            )
            rule, seat = snapshot.conduct.rules["asking"], deed.end.partition(":")[0]
            findings.append(
                Finding(
                    seat,
                    "procedure",
                    "out-of-order",
                    "minor",
                    rule,
                    deed.time,
                    deed.index,
                    happened,
                    due,
                    why,
                )
            )
    reordered = [
        replace(workings[trains.index(train)], may_wait=bool(place) and workings[place].may_wait)
        for place, train in enumerate(order)
    ]
    return replace(snapshot, workings=tuple(reordered)), findings
