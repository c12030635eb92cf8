"""Findings on procedure. A step gives at most one, for its gravest fault."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from assessments.content.formats.results import Rubric
from blockworks.railway.acts import Act
from blockworks.railway.words import Text, _, text

from . import diagnosis
from .deeds import Deed
from .diagnosis import did, label, why
from .findings import Finding
from .history import SPOKEN_OR_RUNG, History
from .ledger import Slip
from .omissions import cue, omissions
from .order import misplaced
from .prevented import gone_past, prevented
from .progress import Progress
from .steps import Step

# So many wrong tries at one step are no longer a slip.
SEVERAL = 2
# A vital step that takes so many times its allowance has come too late to be of use.
TOO_LATE = 3
EXTRAS = {
    "hasty": (
        _("%(did)s An unanswered signal is repeated only after %(seconds)s seconds."),
        diagnosis.WHY_HASTY,
    ),
    "extra": (_("%(did)s Nothing called for that at this point."), diagnosis.WHY_EXTRA),
    "echoed": (_("%(did)s That signal was not to be acknowledged."), diagnosis.WHY_ECHO),
    "locked": (_("You tried a control that would not move. %(did)s"), diagnosis.WHY_LOCK),
}


def _due(step: Step) -> Text:
    return text(_("Due at step %(step)s: %(text)s"), step=step.id, text=Text(step.data.text))


class Procedure:
    """`ended_by` is the seat that cut the run short, if one did, and `ended` the stopwatch's last reading."""

    def __init__(
        self, progress: Progress, rubric: Rubric, start: float, ended: float, ended_by: str | None
    ) -> None:
        self.progress, self.ledger, self.seconds = progress, progress.ledger, rubric.seconds
        self.start, self.ended, self.ended_by = start, ended, ended_by
        self.rules, self.codes = progress.plan.conduct.rules, progress.judge.line.book.codes
        self.history = History(self.ledger, progress.unplaced)
        self.fates = omissions(progress)
        self.fates |= dict.fromkeys(prevented(self.history, self.fates), "excused")
        # The wrong tries at each step, other than one that still stands for it.
        self.tries: dict[Step, list[Slip]] = defaultdict(list)
        for slip in self.ledger.slips:
            if slip.step and (slip.kind == "corrected" or slip.also_wrong):
                self.tries[slip.step].append(slip)

    def findings(self) -> list[Finding]:
        found: dict[object, Finding] = {}
        late = list(self._late())
        misplaced = self._misplaced({finding.step for finding in late})
        in_table = (
            *self._overtaken(),
            *(each for each in late if each.vital),
            *self._wrong(),
            *self._omitted(),
            *misplaced,
            *self._ungated(),
            *late,
            *self._slips(),
        )
        for finding in in_table:
            # Without a step, the same act over again is still one mistake.
            found.setdefault(finding.step or (finding.seat, finding.happened.render()), finding)
        # Nor is a deed blamed a second time for being uncalled for.
        dangerous = {each.event for each in self.progress.judge.findings.values()}
        kept = [each for each in found.values() if each.step or each.event not in dangerous]
        blamed = {each.event for each in kept if each.kind != "missed"} | dangerous
        return kept + [each for each in self._needless() if each.event not in blamed]

    def _at(
        self,
        step: Step,
        kind: str,
        deed: Deed | None,
        happened: Text,
        reason: Text,
        severity: str = "",
        fails: bool = False,
    ) -> Finding:
        time, event = (deed.time, deed.index) if deed else (self.start, None)
        due = _due(step)
        ledger = self.ledger
        undone = step not in ledger.deeds or (step.verb == "bell" and step in ledger.wrong)
        vital = step.is_vital and (fails or (undone and kind in ("missed", "wrong")))
        reason = text(diagnosis.WHY_VITAL, why=reason) if vital else reason
        severity = severity or step.severity
        finding = Finding(
            step.seat, "procedure", kind, severity, step.rule, time, event, happened, due, reason, step
        )
        return replace(finding, vital=vital)

    def _wrongly_done(self, step: Step, deed: Deed, severity: str = "") -> Finding:
        happened, reason = diagnosis.wrong(deed, step, self.codes)
        if (count := len(self.tries[step]) + (step in self.ledger.wrong)) >= SEVERAL:
            happened = text(
                _("%(first)s You made %(count)s wrong tries at this step."), first=happened, count=count
            )
            reason, severity = Text(diagnosis.WHY_TRIES), "major"
        return self._at(step, "wrong", deed, happened, reason, severity)

    def _overtaken(self) -> Iterator[Finding]:
        """A vital step that was to come before the train left is worth nothing after it has."""
        deeds, plan = self.ledger.deeds, self.progress.plan
        for step, deed in deeds.items():
            later = plan.among(step.later & step.working.mask & plan.milestones) if step.is_vital else ()
            left = (each for each in later if each.act == "movement section" and each in deeds)
            if gone := next((each for each in left if deeds[each].order < deed.order), None):
                happened = text(
                    _("%(did)s That came only after %(other)s."), did=did(deed), other=label(gone)
                )
                yield self._at(step, "late", deed, happened, why(step), fails=True)

    def _wrong(self) -> Iterator[Finding]:
        for step in sorted(self.ledger.wrong, key=lambda step: step.index):
            yield self._wrongly_done(step, self.ledger.deeds[step])

    def _omitted(self) -> Iterator[Finding]:
        for step, fate in self.fates.items():
            if fate not in ("missed", "stopped"):
                continue
            before = cue(self.progress, step)
            if tried := [slip for slip in self.tries[step] if slip.kind == "corrected"]:
                yield self._wrongly_done(step, tried[0].deed)
            elif self._was_cut_off(step, before):
                self.fates[step] = "not-reached"
            elif fate == "missed":
                yield self._at(
                    step, "missed", before, text(_("You left out step %(step)s."), step=step.id), why(step)
                )
            elif self._was_waited_for(step, before):
                happened = text(_("The run ended with step %(step)s still waiting for you."), step=step.id)
                yield self._at(step, "missed", before, happened, why(step), "major")
            else:
                self.fates[step] = "not-reached"

    def _was_cut_off(self, step: Step, before: Deed | None) -> bool:
        """Whether someone else ended the run before the seat could come to the step, or after a critical act."""
        past = [self.ledger.deeds[each] for each in gone_past(self.ledger, step)]
        if self.ended_by in (None, step.seat) or any(each.end == step.end for each in past):
            return False
        at_fault = {each.seat for each in self.progress.judge.findings.values()}
        if step.end.partition(":")[2] in at_fault and step.seat not in at_fault and not step.is_vital:
            return True
        since = past[0] if past else before
        return since is not None and self.ended - since.ended <= self.seconds.to_act

    def _was_waited_for(self, step: Step, before: Deed | None) -> bool:
        opened = self.progress.detours.opened
        # With the instrument out of use, a drill's story may have no way on.
        if any(
            each.is_needless and each.detour.effect == "suspend" and each.deed.seat != step.seat
            for each in opened
        ):
            return False
        waited = self.ended - (before.ended if before else self.start)
        if self.ended_by in (None, step.seat):
            return True
        theirs = (self.ledger.deeds.get(each) for each in step.after if each.seat not in ("", step.seat))
        if any(each and self.history.is_irregular(each) for each in theirs):
            # It was waiting for the other end to do that step properly.
            return False
        # Nobody is kept waiting by a seat that has no authority to go on.
        act = Act(step.seat, step.verb, step.what, step.end, {"hold": ""} if step.hold else {})
        return waited > self.seconds.to_act and (step.data.refused or self.progress.judge.allows(act))

    def _misplaced(self, overdue: set[Step | None]) -> Iterator[Finding]:
        for kind, step, other in misplaced(self.history, self.seconds.to_hold, overdue):
            deed = self.ledger.deeds.get(step) or self.ledger.thwarted[step]
            late = kind == "late"
            template = (
                _("%(did)s That came only after %(other)s.")
                if late
                else _("%(did)s That came before %(other)s.")
            )
            # Getting ahead of a small step, or of one that was still in good time, is a small matter.
            severity = (
                "minor"
                if "minor" in (step.severity, other.severity) or other.data.within is not None
                else "major"
            )
            reason = why(step) if late else diagnosis.why_early(step, other)
            yield self._at(
                step, kind, deed, text(template, did=did(deed), other=label(other)), reason, severity
            )

    def _was_not_given(self, gate: Step, seat: str) -> bool:
        if said := self.ledger.deeds.get(gate):
            return gate.seat != seat and said.act in self.progress.plan.conduct.mistaken
        asking = gate.prompt or (gate if gate.seat == seat else None)
        return asking is None or self.fates.get(asking) != "missed"

    def _ungated(self) -> Iterator[Finding]:
        """Going on without the other end's word is the seat's own fault, unless it is charged for not asking."""
        for step, deed in self.ledger.deeds.items():
            if (gate := step.gate) and gate.verb == "say" and self._was_not_given(gate, step.seat):
                happened = text(
                    _("%(did)s You went on without waiting for %(other)s."), did=did(deed), other=label(gate)
                )
                yield self._at(step, "out-of-order", deed, happened, why(gate), "major")

    def _late(self) -> Iterator[Finding]:
        deeds = self.ledger.deeds
        # A step that a detour broke into falls due afresh when that is over.
        breaks = sorted(deed.ended for step, deed in deeds.items() if step.working.detour and step.seat)
        for step, deed in deeds.items():
            is_answer = step.verb == "bell" and step.prompt
            limit = step.data.within or (self.seconds.to_answer if is_answer else None)
            # Where silence is a refusal, an acceptance answers the latest offer.
            asked = self.ledger.repeated if step.data.or_after or (step.prompt and step.prompt.hold) else {}
            met = [each for each in step.needs if each in deeds] if limit else []
            cues = [max(asked.get(each, deeds[each]).ended, deeds[each].ended) for each in met]
            if not (limit and cues) or self._was_asked_out_of_turn(step):
                continue
            place = 0 if step.working.detour else bisect_left(breaks, deed.began)
            cues += breaks[place - 1 : place] if place else []
            cues += self._interruptions(step, deed)
            # Time spent waiting for the partner's answer is not the seat's own.
            waited = sum(
                deeds[each].ended - self.ledger.first_calls.get(each.prompt, deeds[each.prompt]).ended
                for each in step.after
                if each.seat != step.seat and each.prompt and each.prompt in deeds and each in deeds
            )
            if (took := deed.began - max(cues) - waited) > limit:
                template = _("%(did)s That was %(took)s seconds after it fell due; %(limit)s are allowed.")
                happened = text(template, did=did(deed), took=round(took), limit=limit)
                reason = (
                    Text(diagnosis.WHY_SLOW)
                    if step.verb in ("bell", "say") and not step.is_vital
                    else why(step)
                )
                yield self._at(
                    step,
                    "late",
                    deed,
                    happened,
                    reason,
                    "major" if step.is_vital else "minor",
                    took > TOO_LATE * limit,
                )

    def _was_asked_out_of_turn(self, step: Step) -> bool:
        """The seat may wait for whatever the other end had jumped, unless the signal is one of danger."""
        prompt = step.prompt
        if prompt is None or step.is_vital or (prompt.is_vital and prompt.act != "bell 1"):
            return False
        return prompt in self.ledger.early

    def _interruptions(self, step: Step, deed: Deed) -> list[float]:
        """A message falls due afresh after the other end's slip on the wire, or its overdue part in what leads up."""
        if step.is_vital or step.verb not in SPOKEN_OR_RUNG:
            return []
        history, cues = self.history, [each for each in step.needs if each in self.ledger.deeds]
        fell_due = max(self.ledger.deeds[each].order for each in cues)
        since = takewhile(lambda each: each.order > fell_due, history.before(deed))
        theirs = [each for each in since if each.end != deed.end and each.step not in cues]
        heard = (each for each in theirs if each.verb in SPOKEN_OR_RUNG and not history.is_echo(each))
        slips = list(filter(history.is_irregular, heard))
        error = f"bell {self.progress.plan.conduct.codes.error}"
        # The slip lasts until it has been owned.
        owned = [each for each in theirs if slips and each.act == error]
        jumped = step.earlier & self.progress.plan.anchors
        overdue = [
            each
            for each in theirs
            if each.step and each.step.bit & jumped and self.ledger.deeds.get(each.step) is each
            if each.verb in SPOKEN_OR_RUNG or any(each.step.bit & cue.earlier for cue in cues)
        ]
        return [each.ended for each in (*slips, *owned, *overdue)]

    def _refuses_a_slip(self, deed: Deed) -> bool:
        """An offer that should not have been made may be refused, however free the section."""
        heard = next((each for each in self.history.heard_before(deed) if each.verb == "say"), None)
        if heard is None or deed.act != "say refuse" or heard.what not in self.progress.plan.conduct.asks:
            return False
        granted = self.ledger.deeds.get(heard.step.reply) if heard.step and heard.step.reply else None
        taken = (each for each in self.history.before(heard) if each.verb == "handle" and each.step)
        is_stale = granted is not None and any(each.order > granted.order for each in taken)
        return is_stale or self.history.is_irregular(heard)

    def _needless(self) -> Iterator[Finding]:
        for opened in self.progress.detours.opened:
            if self._refuses_a_slip(opened.deed):
                continue
            if opened.is_needless and (needless := opened.detour.needless):
                deed, step = opened.deed, opened.instead_of
                happened = text(_("%(did)s %(lacking)s"), did=did(deed), lacking=Text(needless.text))
                kind, reason = "wrong" if step else "extra", Text(needless.why)
                due = _due(step) if step else None
                yield Finding(
                    deed.seat,
                    "procedure",
                    kind,
                    needless.severity,
                    needless.rule,
                    deed.time,
                    deed.index,
                    happened,
                    due,
                    reason,
                    step,
                )

    def _follows_from_omission(self, slip: Slip) -> bool:
        """A lock that held because a step was left out adds nothing to that finding."""
        if slip.kind != "locked" or not slip.step:
            return False
        undone = self.progress.plan.among(slip.step.earlier & slip.step.working.mask or slip.step.earlier)
        return any(
            self.fates.get(s) in ("missed", "stopped") or s in self.ledger.wrong or self._stuck(s)
            for s in undone
        )

    def _stuck(self, step: Step) -> bool:
        return step in self.ledger.thwarted and step not in self.ledger.deeds

    def _rule_in_force(self, slip: Slip) -> str:
        before = (step for step, deed in reversed(self.ledger.deeds.items()) if deed.order < slip.deed.order)
        return (slip.step or next(before, None) or self.progress.plan.steps[0]).rule

    def _too_soon(self, slip: Slip, step: Step) -> Finding:
        awaited = next((each for each in step.needs if not each.seat), None)
        if slip.also_wrong:
            finding = self._wrongly_done(step, slip.deed, "minor")
            template = (
                _("%(first)s It was also too soon, before %(other)s.")
                if awaited
                else _("%(first)s It was also too soon.")
            )
            return replace(
                finding, happened=text(template, first=finding.happened, other=label(awaited or step))
            )
        happened = text(_("%(did)s That was too soon, and had to be done again."), did=did(slip.deed))
        reason = diagnosis.why_early(step, awaited) if awaited else Text(diagnosis.WHY_EXTRA)
        return self._at(step, "out-of-order", slip.deed, happened, reason, "minor")

    def _extra(self, slip: Slip) -> Finding:
        conduct, deed = self.progress.plan.conduct, slip.deed
        template, reason = EXTRAS.get(slip.kind, EXTRAS["extra"])
        happened = text(template, did=did(deed), seconds=conduct.repeat_after)
        serious = conduct.serious.get(deed.act) if slip.kind == "extra" else "bells" * (slip.kind == "echoed")
        topic = serious or ("bells" if deed.verb == "bell" and slip.kind != "locked" else "locks")
        rule = self._rule_in_force(slip) if slip.kind == "extra" and not serious else self.rules[topic]
        severity, kind = "major" if serious else "minor", "wrong" if slip.kind == "corrected" else "extra"
        return Finding(
            deed.seat,
            "procedure",
            kind,
            severity,
            rule,
            deed.time,
            deed.index,
            happened,
            None,
            Text(reason),
            slip.step,
        )

    def _slips(self) -> Iterator[Finding]:
        for slip in self.ledger.slips:
            deed, step = slip.deed, slip.step
            if self._follows_from_omission(slip):
                continue
            if step is None or slip.kind in EXTRAS:
                yield self._extra(slip)
            elif slip.kind == "forbidden":
                yield self._at(step, "extra", deed, did(deed), why(step), fails=True)
            elif slip.kind == "undone":
                happened = text(_("%(did)s That was too soon, and undid an earlier step."), did=did(deed))
                yield self._at(step, "out-of-order", deed, happened, diagnosis.why_undone(deed), "minor")
            elif slip.kind == "early":
                yield self._too_soon(slip, step)
            else:
                yield self._wrongly_done(step, deed, "minor")
