"""Setting a round of drills for a class."""

import secrets
from collections.abc import Callable, Collection, Mapping, Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from assessments.common.errors import ActionError
from assessments.content.drills.catalogue import BadDrill
from assessments.instructor.classroom import pairing
from assessments.instructor.classroom.models import Assignment, ClassRun
from assessments.instructor.custom_drills import drills
from blockworks.datafiles import Plain, from_json
from blockworks.railway.layout import Heading
from trainees.models import Class, User

MOST_DRILLS = 10
MOST_RUNS = 600
SEEDS = 1_000_000

Team = list[int | None]


def _snapshot(key: str, options: Mapping[str, str] | None, people: Collection[str] = ()) -> Plain:
    try:
        return drills.snapshot(key, secrets.randbelow(SEEDS), options, people=people)
    except BadDrill as bad:
        raise ActionError(str(bad)) from None


def assign(
    group: Class,
    keys: Sequence[str],
    mode: str,
    teams_of: Callable[[int], list[Team]],
    options: Mapping[str, dict[str, str]] | None = None,
) -> Assignment:
    """`teams_of` gives the teams for a drill with so many seats. `options` are by key."""
    plan = []
    for key in keys:
        chosen = (options or {}).get(key, {})
        sample = from_json(_snapshot(key, chosen), Heading)
        size = len(sample.seats)
        teams = teams_of(size)
        if (largest := max(map(len, teams))) > size:
            reason = _("“%(drill)s” has %(seats)s stations, but %(people)s trainees have the same number.")
            raise ActionError(reason % {"drill": _(sample.title), "seats": size, "people": largest})
        plan.append({"key": key, "title": sample.title, "teams": teams, "options": chosen})
    return _begin(Assignment(group=group, mode=mode, plan=plan))


def swap_ends(earlier: Assignment) -> Assignment:
    """The next round: the same drills and partners, with new seeds."""
    plan = [part | {"teams": [pairing.swapped(team) for team in part["teams"]]} for part in earlier.plan]
    return _begin(
        Assignment(
            group=earlier.group, mode=earlier.mode, plan=plan, round=earlier.round + 1, earlier=earlier
        )
    )


def _begin(assignment: Assignment) -> Assignment:
    # The robot stands in for anyone who has left the class since the last round.
    people: dict[int | None, User] = {
        each.pk: each for each in assignment.group.trainees.filter(is_active=True)
    }
    wanted = [
        (part, [people.get(person) for person in team])
        for part in assignment.plan
        for team in part["teams"]
        if any(person in people for person in team)
    ]
    if not wanted:
        raise ActionError(_("None of these trainees is in the class any more."))
    if len(wanted) > MOST_RUNS:
        reason = _("That makes %(runs)s runs, and at most %(most)s are set at once. Choose fewer drills.")
        raise ActionError(reason % {"runs": len(wanted), "most": MOST_RUNS})
    # Built first: on SQLite every live desk waits for the transaction.
    keys = {part["key"] for part, _team in wanted}
    letters = {key: from_json(_snapshot(key, None), Heading).seats for key in keys}
    built = []
    for part, team in wanted:
        seated = {seat: person for seat, person in zip(letters[part["key"]], team, strict=False) if person}
        built.append((_snapshot(part["key"], part.get("options"), seated.keys()), seated))
    with transaction.atomic():
        Class.objects.select_for_update().get(pk=assignment.group_id)
        if assignment.earlier and Assignment.objects.filter(earlier=assignment.earlier).exists():
            raise ActionError(_("The ends of that round have been swapped already."))
        assignment.save()
        made = [pairing.seat(assignment.group, drill, assignment.mode, seated) for drill, seated in built]
        ClassRun.objects.filter(run__in=made).update(assignment=assignment)
    return assignment
