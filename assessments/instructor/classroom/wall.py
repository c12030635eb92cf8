"""Every live run of a class, those that need the instructor first. It takes at most four queries."""

import time
from collections import Counter, defaultdict
from datetime import timedelta
from typing import TypedDict
from uuid import UUID

from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _

from assessments.instructor.classroom import log_followers
from assessments.instructor.classroom.tiles import STANDINGS, Tile, tile
from blockworks.models import LogEntry, Run, Seat
from trainees.models import Class

# How long a run that is over stays up.
LINGER = timedelta(minutes=3)


class Wall(TypedDict):
    tiles: list[Tile]
    # Each standing that any tile has, with its label and their number.
    counts: list[tuple[str, str, int]]
    # The runs that wait their turn, and those whose logs have yet to be read.
    queued: int
    unread: int


def of_class(group: Class) -> Wall:
    recent = Q(ended=None) | Q(ended__gt=timezone.now() - LINGER)
    return look(Run.objects.filter(recent, in_class__group=group))


def look(runs: QuerySet[Run]) -> Wall:
    log = LogEntry.objects.filter(run=OuterRef("pk"))
    found = runs.annotate(
        newest=Subquery(log.order_by("-seq").values("seq")[:1]),
        opened=Subquery(log.exclude(present="").order_by("seq").values("seq")[:1]),
    )
    rows = list(found.order_by("in_class__pk").values_list("pk", "newest", "opened", "ended"))
    names: dict[UUID, dict[str, str]] = defaultdict(dict)
    users: dict[UUID, set[int]] = defaultdict(set)
    seats = Seat.objects.filter(run__in=runs.values("pk"), robot=False)
    for id, letter, user, name, given in seats.values_list(
        "run_id", "letter", "user_id", "user__name", "name"
    ):
        names[id][letter] = name or given
        users[id].add(user)
    # A drill that nobody has opened waits its turn while any of its people has another.
    busy = {user for id, _seq, opened, ended in rows if opened and not ended for user in users[id]}
    newest = {}
    for id, seq, opened, ended in rows:
        if opened or ended or not users[id] & busy:
            newest[id] = seq or 0
            busy |= set() if ended else users[id]
    with log_followers.caught_up(newest) as followers:
        now = time.time()
        tiles = [tile(follower, names[id], now) for id, follower in followers.items()]
    tiles.sort(key=lambda each: list(STANDINGS).index(each.standing))
    counts = Counter(each.standing for each in tiles)
    return {
        "tiles": tiles,
        "counts": [(name, _(label), counts[name]) for name, label in STANDINGS.items() if counts[name]],
        "queued": len(rows) - len(newest),
        "unread": len(newest) - len(tiles),
    }
