"""Every drill that can be set, by key: a catalogue id, or "own:<id>"."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from django.utils.translation import gettext as _

from assessments.content.drills import catalogue
from assessments.instructor.custom_drills.models import OwnDrill
from blockworks.datafiles import from_json
from blockworks.railway.layout import Heading


def title(drill: catalogue.Drill) -> str:
    return f"{_(drill.title)} · {_(drill.instrument.title)}"


def choices(user: Any) -> list[tuple[str, str]]:
    """The user's custom drills, then the catalogue's."""
    offered = {drill.id: title(drill) for drill in catalogue.drills()}
    custom = [
        (drill.key, _("%(title)s · own drill") % {"title": drill.title})
        for drill in OwnDrill.objects.filter(owner=user.pk, base__in=offered)
    ]
    return [*custom, *offered.items()]


def base(key: str, user: Any = None) -> catalogue.Drill:
    """The catalogue's drill, or the one that a custom drill is built on. Raises `catalogue.BadDrill`."""
    return catalogue.drill(
        from_json(snapshot(key, None, user=user), Heading).id if key.startswith("own:") else key
    )


def _built(
    id: str, seed: int | None, options: Mapping[str, str], people: Collection[str]
) -> dict[str, object]:
    return catalogue.build(id, seed, catalogue.drill(id).options_for(people, options) if people else options)


def snapshot(
    key: str,
    seed: int | None,
    options: Mapping[str, str] | None = None,
    user: Any = None,
    people: Collection[str] = (),
) -> dict[str, object]:
    """Raises `catalogue.BadDrill`. With `user`, a custom drill must be that user's. `options` override its own.

    `people` are the seats that will not be the robot's.
    """
    if not key.startswith("own:"):
        return _built(key, seed, options or {}, people)
    drills = OwnDrill.objects.all() if user is None else OwnDrill.objects.filter(owner=user.pk)
    custom = drills.filter(pk=int(key[4:])).first() if re.fullmatch("own:[0-9]{1,18}", key) else None
    if custom is None:
        raise catalogue.BadDrill(_("That own drill has been deleted, or belongs to another instructor."))
    built = _built(custom.base, seed, {**custom.options, **(options or {})}, people)
    return built | {"title": custom.title, "own": key}
