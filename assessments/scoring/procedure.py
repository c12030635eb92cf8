"""Findings on procedure. A step gives at most one, for its gravest fault."""

from collections.abc import Iterator, Mapping
from typing import Any

from blockworks.railway import fields, narration
from blockworks.railway.words import Text, _, text

from .deeds import Deed
from .findings import Finding
from .ledger import Slip
from .omissions import cue, omissions
from .order import misplaced
from .progress import Progress
from .steps import Step

WHY_CALL = _("The other station master must be at his instrument before anything is sent or said.")
WHY_ANSWER = _("A signal is not complete until it has been repeated back.")
WHY_LOCK = _("A lock is the last defence. It must not be what tells you that an act is out of turn.")
WHY_EXTRA = _("An act that the procedure does not call for can mislead the other end.")

SLIP_KINDS = {
    "corrected": "wrong",
    "early": "out-of-order",
    "hasty": "extra",
    "extra": "extra",
    "locked": "extra",
}
SLIPS = {
    "corrected": _("%(did)s That was a slip."),
    "early": _("%(did)s That was too soon, and had to be done again."),
    "hasty": _("%(did)s An unanswered signal is repeated only after %(seconds)s seconds."),
    "extra": _("%(did)s Nothing called for that at this point."),
    "locked": _("You tried a control that would not move. %(did)s"),
}


def why(step: Step) -> Text:
    return Text(step.data.get("why") or (WHY_CALL if step.purposes else WHY_ANSWER))


def _did(deed: Deed) -> Text:
    return narration.deed(deed.event) or Text(deed.act)


def _label(step: Step) -> Text:
    if not step.seat:
        return text(_("“%(text)s”"), text=Text(step.data["text"]))
    return text(_("step %(step)s (“%(text)s”)"), step=step.id, text=Text(step.data["text"]))


class Procedure:
    """`ended_by` is the seat that cut the run short, if one did, and `ended` the stopwatch's last reading."""

    def __init__(
        self, progress: Progress, rubric: Mapping[str, Any], start: float, ended: float, ended_by: str | None
    ) -> None:
        self.progress, self.ledger, self.seconds = progress, progress.ledger, rubric["seconds"]
        self.start, self.ended, self.ended_by = start, ended, ended_by
        self.rules = progress.plan.conduct["rules"]
        self.fates = omissions(progress)

    def findings(self) -> list[Finding]:
        found: dict[object, Finding] = {}
        late = list(self._late())
        misplaced = self._misplaced({finding.step for finding in late})
        for finding in (*self._wrong(), *self._omitted(), *misplaced, *late, *self._slips()):
            # Without a step, the same act over again is still one mistake.
            found.setdefault(finding.step or (finding.seat, finding.happened.render()), finding)
        return list(found.values())

    def _at(self, step: Step, kind: str, deed: Deed | None, happened: Text, severity: str = "") -> Finding:
        time, event = (deed.time, deed.index) if deed else (self.start, None)
        due = text(_("Due at step %(step)s: %(text)s"), step=step.id, text=Text(step.data["text"]))
        severity = severity or step.severity
        return Finding(
            step.seat, "procedure", kind, severity, step.rule, time, event, happened, due, why(step), step
        )

    def _wrong(self) -> Iterator[Finding]:
        for step in sorted(self.ledger.wrong, key=lambda step: step.index):
            deed = self.ledger.deeds[step]
            happened = _did(deed)
            if deed.slips and deed.act == step.act and "wording" in deed.event.data:
                right = fields.worded(deed.event.data, deed.event.data["meant"])
                happened = text(_("%(did)s It should have been “%(right)s”"), did=happened, right=right)
            yield self._at(step, "wrong", deed, happened)

    def _omitted(self) -> Iterator[Finding]:
        for step, fate in self.fates.items():
            if fate not in ("missed", "stopped"):
                continue
            before = cue(self.progress, step)
            if tried := [s.deed for s in self.ledger.slips if s.step is step and s.kind == "corrected"]:
                yield self._at(step, "wrong", tried[0], _did(tried[0]))
                continue
            if fate == "missed":
                yield self._at(step, "missed", before, text(_("You left out step %(step)s."), step=step.id))
                continue
            waited = self.ended - (before.ended if before else self.start)
            if self.ended_by in (None, step.seat) or waited > self.seconds["to_act"]:
                happened = text(_("The run ended with step %(step)s still waiting for you."), step=step.id)
                yield self._at(step, "missed", before, happened, "major")
            else:
                self.fates[step] = "not-reached"

    def _misplaced(self, overdue: set[Step | None]) -> Iterator[Finding]:
        for kind, step, other in misplaced(self.ledger, self.seconds["to_hold"], overdue):
            deed = self.ledger.deeds.get(step) or self.ledger.thwarted[step]
            template = (
                _("%(did)s That came only after %(other)s.")
                if kind == "late"
                else _("%(did)s That came before %(other)s.")
            )
            # Getting ahead of a small step, or of one that was still in good time, is a small matter.
            severity = (
                "minor" if "minor" in (step.severity, other.severity) or "within" in other.data else "major"
            )
            yield self._at(step, kind, deed, text(template, did=_did(deed), other=_label(other)), severity)

    def _late(self) -> Iterator[Finding]:
        deeds = self.ledger.deeds
        for step, deed in deeds.items():
            is_answer = step.verb == "bell" and step.prompt
            limit = step.data.get("within") or (self.seconds["to_answer"] if is_answer else None)
            cues = [deeds[each].ended for each in step.needs if each in deeds]
            # Time spent waiting for the partner's answer is not the seat's own.
            waited = sum(
                deeds[each].ended - deeds[each.prompt].ended
                for each in step.after
                if each.seat != step.seat and each.prompt and each.prompt in deeds and each in deeds
            )
            if limit and cues:
                took = deed.began - max(cues) - waited
                if took > limit:
                    template = _(
                        "%(did)s That was %(took)s seconds after it fell due; %(limit)s are allowed."
                    )
                    yield self._at(
                        step,
                        "late",
                        deed,
                        text(template, did=_did(deed), took=round(took), limit=limit),
                        "minor",
                    )

    def _follows_from_omission(self, slip: Slip) -> bool:
        """A lock that held because a step was left out adds nothing to that finding."""
        if slip.kind != "locked" or not slip.step:
            return False
        undone = self.progress.plan.among(slip.step.earlier)
        return any(
            self.fates.get(s) in ("missed", "stopped") or s in self.ledger.wrong or self._stuck(s)
            for s in undone
        )

    def _stuck(self, step: Step) -> bool:
        return step in self.ledger.thwarted and step not in self.ledger.deeds

    def _rule_in_force(self, slip: Slip) -> str:
        before = [step for step, deed in self.ledger.deeds.items() if deed.order < slip.deed.order]
        return (slip.step or (before or self.progress.plan.steps[:1])[-1]).rule

    def _slips(self) -> Iterator[Finding]:
        conduct = self.progress.plan.conduct
        for slip in self.ledger.slips:
            if self._follows_from_omission(slip):
                continue
            if slip.kind == "forbidden" and slip.step:
                yield self._at(slip.step, "extra", slip.deed, _did(slip.deed))
                continue
            deed, step, kind = slip.deed, slip.step, SLIP_KINDS[slip.kind]
            happened = text(SLIPS[slip.kind], did=_did(deed), seconds=conduct["repeat_after"])
            if step and slip.kind in ("corrected", "early"):
                yield self._at(step, kind, deed, happened, "minor")
                continue
            serious = conduct["serious"].get(deed.act) if slip.kind == "extra" else None
            topic = serious or ("bells" if deed.verb == "bell" and slip.kind != "locked" else "locks")
            rule = self._rule_in_force(slip) if slip.kind == "extra" and not serious else self.rules[topic]
            reason = Text(WHY_LOCK if slip.kind == "locked" else WHY_EXTRA)
            severity = "major" if serious else "minor"
            yield Finding(
                deed.seat,
                "procedure",
                kind,
                severity,
                rule,
                deed.time,
                deed.index,
                happened,
                None,
                reason,
                step,
            )
