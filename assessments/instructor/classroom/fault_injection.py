"""Putting a fault into a run that is under way, unseen by its trainees."""

from django.utils.translation import gettext as _

from assessments.common.errors import ActionError
from assessments.common.failures import label
from assessments.content.drills import catalogue, injection
from assessments.content.formats.faults import RevealedFault
from assessments.content.upgrades import read_plan, read_snapshot
from blockworks.datafiles import Format, from_json
from blockworks.live import log_writer, runs
from blockworks.live.announce import announce_on_commit
from blockworks.live.limits import RequestRejected
from blockworks.live.state import State
from blockworks.models import Run
from blockworks.railway.events import Event


class _OwnFault(Format, frozen=True, kw_only=True, forbid_unknown_fields=False):
    """A snapshot, read only for the fault that it began with."""

    fault: RevealedFault | None = None


def offer(run: Run) -> dict[str, object]:
    """The `choices` that can still be injected, or `why` there are none."""
    if run.ended:
        return {"why": _("This run is over.")}
    if not run.heading.injectable:
        if own := from_json(run.drill, _OwnFault).fault:
            return {"why": _("This run has its own fault: %(fault)s.") % {"fault": label(own)}}
        return {"why": _("A fault can be injected only into “A failure, or none”, assigned with no fault.")}
    events = runs.events(run)
    if choices := injection.still_possible(read_snapshot(run.drill), events):
        return {"choices": [(id, label(each)) for id, each in choices.items()]}
    return {"why": _none_left(events)}


def _none_left(events: list[Event]) -> str:
    for event in events:
        if event.kind == "inject" and (fault := read_plan(event.data["plan"]).fault):
            return _("A run takes one fault, and this was injected: %(fault)s.") % {"fault": label(fault)}
    return _("The train has arrived, so the moment for every fault has passed.")


def inject(run: Run, fault: str) -> None:
    """Raises `ActionError`."""

    def decide(state: State) -> log_writer.Step:
        # Read at each asking: the pair may have passed the fault's moment meanwhile.
        if state.line.over:
            raise ActionError(_("This run is over."))
        try:
            return log_writer.Step(injection.act(run.drill, runs.events(run), fault))
        except catalogue.BadDrill:
            late = _("That fault is not among those whose moment is still to come. Choose another.")
            raise ActionError(offer(run).get("why", late)) from None

    try:
        announce_on_commit(log_writer.append(run.pk, decide).state)
    except RequestRejected as rejected:
        raise ActionError(str(rejected)) from None
