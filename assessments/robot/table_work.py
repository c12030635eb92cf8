"""The next step of the tables that falls to this seat, and when."""

from collections.abc import Iterator
from dataclasses import replace

from assessments.scoring.detours.replanning import in_play, sends
from assessments.scoring.safety.meanings import Meaning
from assessments.scoring.steps import Step
from blockworks.railway.signals import lever_of
from blockworks.railway.view_types import EndView, View
from blockworks.railway.words import _, text

from . import putting_right
from .intent import Intent, act_at, act_of
from .mind import Mind
from .outstanding import Outstanding
from .post import Post

# After so many refusals by a lock, a step is given up.
MOST_REFUSALS = 6
# These work only while the other end holds its plunger.
FREED = ("handle", "press", "token")
SENDING = ("signal", "token", "train")


def _already(step: Step, shown: EndView) -> bool:
    """Whether the control stands as the step would leave it."""
    if step.data.refused:
        return False
    if step.verb == "signal":
        signal, position = step.what.split()
        levers = {"lss": shown["lss"], "home": shown["home"], "distant": shown["distant"]}
        return levers[lever_of(signal)]["lever"] == position
    if step.act == "press bell":
        return shown["buzzer"] != "on-line"
    if step.verb == "switch":
        switch, position = step.what.split()
        return shown["switches"][switch] == position
    return step.verb == "handle" and shown["handle"] == step.what


class TableWork:
    def __init__(self, mind: Mind, seen: View) -> None:
        self.mind, self.seen, self.plan, self.ledger = mind, seen, mind.plan, mind.ledger
        outstanding = Outstanding(mind, seen)
        self.to_do, self.lapsed = outstanding.to_do, outstanding.lapsed
        self.unsound = self.ledger.done & ~outstanding.solid
        planted = (self.ledger.deeds[step].event.time for step in outstanding.planted)
        self.resume = max((time + mind.habits.to_be_caught for time in planted), default=0.0)

    def _lapsed(self, step: Step) -> bool:
        return bool(step.bit & self.lapsed)

    def _fell_due(self, step: Step) -> float:
        done = self.plan.among(step.earlier & self.ledger.done & step.working.mask)
        return max((self.ledger.deeds[each].event.time for each in done), default=self.mind.now)

    def _clear_at(self, step: Step, before: Step) -> float | None:
        """When an earlier step that is still to do stops holding this one up. None if it must be done."""
        if before.seat == self.mind.seat and _already(before, self.seen["ends"][before.end]):
            return 0.0 if not before.earlier & self.to_do & self.plan.milestones else None
        if before is step.gate or (
            before.verb not in ("bell", "say") and before.act not in ("press bell", "press lamp")
        ):
            return None
        if self._lapsed(before):
            return 0.0
        if before.seat == self.mind.seat:
            return 0.0 if before.prompt and before.prompt not in self.ledger.deeds else None
        if (
            before.hold
            or (before.verb == "bell" and before.prompt)
            or before.bit & (self.plan.gates | self.plan.closings)
        ):
            return None
        patience = self.mind.habits.patience
        return self._fell_due(before) + (patience.minor if before.severity == "minor" else patience.major)

    def ready_at(self, step: Step) -> float | None:
        if any(each.bit & self.to_do and not self._met(each) for each in step.needs):
            return None
        at = self.resume
        if step.verb == "say" and self._awaits_attention(step):
            return None
        for before in self.plan.among(step.earlier & self.to_do):
            if (clear := self._clear_at(step, before)) is None:
                return None
            at = max(at, clear)
        return at

    def _awaits_attention(self, step: Step) -> bool:
        """Words that follow a call wait for its answer, even where the call is for another step."""
        calls = [each.prompt for each in step.after if each.prompt and each.prompt.purposes and not step.call]
        is_wanted = any(self.plan.mask(call.purposes) & self.to_do & ~self.lapsed for call in calls)
        return is_wanted and not any(each.answer for each in self.mind.progress.wire(step.end).calls.spare)

    def _met(self, need: Step) -> bool:
        if need.seat == self.mind.seat and _already(need, self.seen["ends"][need.end]):
            return True
        return need in self.ledger.deeds and self._lapsed(need)

    def _call_first(self, step: Step, post: Post, intent: Intent) -> Intent | None:
        """The step itself if attention has been had; otherwise the call, or nothing while it is the other end's."""
        call, calls = step.call, self.mind.progress.wire(post.end).calls
        passed_by = call and call.later & self.ledger.done & (self.plan.on_the_wire | self.plan.milestones)
        if call is None or (passed_by and call.end != post.end):
            return intent
        if call in self.ledger.deeds and not self.ledger.was_premature(step):
            return intent
        since = (
            self._fell_due(call)
            if call.earlier & self.ledger.done & call.working.mask & self.plan.anchors
            else 0.0
        )
        made = [
            each
            for each in calls.spare
            if each.deed.end == call.end and each.deed.time >= since and not each.faulty
        ]
        if made and made[-1].answer:
            return intent
        if call.end != post.end or post.unanswered > self.mind.habits.repeats:
            return None
        if made:
            return Intent(
                act_of(call),
                call,
                text(_("There has been no answer. Call again.")),
                post.quiet_since + self.mind.habits.repeat,
            )
        return replace(intent, act=act_of(call), step=call)

    def _pause(self, step: Step, post: Post) -> float | None:
        """When the state of the section lets this step be done, even as far as its call. None if it does not."""
        mind, record = self.mind, self.mind.record(post)
        if not step.data.refused and not mind.judge.allows(act_of(step)):
            return None
        meant = mind.judge.meanings(act_of(step))
        is_standing = all(each.verb != "movement" for each in step.working.steps.values())
        is_away = any(each.is_running for each in record.inside.values())
        if is_standing and is_away and not meant.isdisjoint({Meaning.ASK_CANCEL, Meaning.AGREE}):
            # Line clear is not cancelled behind a train that has gone on it.
            return None
        if step.working.detour and Meaning.CLEAR in meant and not sends(step.working):
            # It is lifted when a train could be accepted, or when nothing else can clear the section.
            settled = (
                record.stranded
                if record.inside
                else (record.shows == "closed" or record.suspended) and not record.stands("own")
            )
            # A test of the instrument has no line clear to cancel first.
            settled = settled or not (
                record.inside or step.working.train or in_play(mind.ledger, self.plan.section_of[post.end])
            )
            return 0.0 if settled and "own" in record.obstructing else None
        if (
            step.call
            and step.call.end == post.far
            and record.obstructing
            and not (step.working.detour or record.failure)
        ):
            # Under an obstruction, the other end's call is about that.
            return None
        if Meaning.RESUMED in meant and (record.stands("own") or record.stands("far")):
            return None
        if Meaning.OFFER in meant and "far" in record.obstructing and not step.working.detour:
            return None
        unexplained = record.failure == "told" and mind.progress.detours.suspension.is_a_detour(
            self.plan.section_of[post.end]
        )
        if Meaning.OFFER in meant and ("own" in record.refused or unexplained):
            return post.quiet_since + mind.habits.after_refusal
        return 0.0

    def _ask_for_the_beat(self, held: Step, post: Post) -> Intent | None:
        """A control that waits on a beat which has been let go: the signal that the beat answered is sent again."""
        if held.prompt is None or held not in self.ledger.deeds or post.unanswered > self.mind.habits.repeats:
            return None
        reason = text(_("The other end let go too soon. Send your signal again."))
        return Intent(
            act_of(held.prompt), held.prompt, reason, post.quiet_since + 2 * self.mind.habits.repeat
        )

    def _ask_for_authority(self, step: Step, post: Post) -> Intent | None:
        """Every step before it is done, yet slips have left the other end's consent in doubt. So it is asked for again."""
        mind, record = self.mind, self.mind.record(post)
        in_the_way = record.obstructing or record.refused or record.warned or record.stands("far")
        if in_the_way or step.verb not in SENDING or mind.judge.allows(act_of(step)):
            return None
        before = self.plan.among(
            step.earlier & step.working.mask & self.ledger.done & self.plan.at_end[post.end]
        )
        asked = [each for each in before if each.verb == "bell" and each.reply and each.is_anchor]
        if not asked or post.unanswered > mind.habits.repeats:
            return None
        reason = text(_("The other end's answer was not clear. Send your signal again."))
        return Intent(act_of(asked[-1]), asked[-1], reason, post.quiet_since + mind.habits.repeat)

    def _intent(self, step: Step, post: Post, at: float) -> Intent | None:
        freed_by = [
            each for each in step.needs if each.hold and each.end == post.far and each is not step.prompt
        ]
        if freed_by and step.verb in FREED and not post.far_holding:
            return self._ask_for_the_beat(freed_by[-1], post)
        if refused := {step.act, f"press {step.button}"} & post.refused:
            if not 0 < max(post.refusals[act] for act in refused) < MOST_REFUSALS or post.far_holding:
                return None
            # The other end may since have put right whatever held it.
            at = max(at, post.refused_at + self.mind.habits.say_again)
        if rewritten := putting_right.true_ticket(self.mind, step):
            return rewritten
        if (pause := self._pause(step, post)) is None:
            return self._ask_for_authority(step, post)
        at = max(at, pause)
        urgent = bool(step.prompt or freed_by or (step.call and step.call.end == post.far))
        if post.far_holding and not freed_by:
            # Give the other end a moment to let go.
            since = max(post.quiet_since, post.acted_at)
            at = max(at, since + (self.mind.habits.hold_again if urgent else self.mind.habits.hold))
        if (
            step.act == "bell 1"
            and not step.prompt
            and self.mind.progress.wire(post.end).calls.made(post.end)
        ):
            at = max(at, post.quiet_since + self.mind.habits.repeat * bool(post.unanswered))
        act = act_of(step)
        if step.verb == "countersign":
            row = self.ledger.deeds[step.needs[0]].event.data["facts"]["row"]
            act = act_at(post.end, "write", str(row), initials=self.mind.line.book.initials, ink="red")
        return self._call_first(step, post, Intent(act, step, None, at, urgent, is_retry=bool(refused)))

    def intents(self, post: Post) -> Iterator[Intent]:
        shown = self.seen["ends"][post.end]
        for step in self.plan.among(
            self.to_do & self.plan.at_end[post.end] & ~self.plan.milestones & ~self.plan.shelved
        ):
            if (
                step.earlier & self.to_do & self.plan.milestones
                or self._lapsed(step)
                or _already(step, shown)
            ):
                continue
            if (at := self.ready_at(step)) is not None and (intent := self._intent(step, post, at)):
                yield intent

        yield from self._calls_for_him(post)

    def _calls_for_him(self, post: Post) -> Iterator[Intent]:
        """A call that this end makes so that the other can speak."""
        calls = self.mind.progress.wire(post.end).calls
        for call in self.ledger.near(post.end, "bell"):
            theirs = call.purposes and all(
                each.end == post.far and each.bit & self.to_do for each in call.purposes
            )
            wanted = (
                not any(each.answer for each in calls.spare) and post.unanswered <= self.mind.habits.repeats
            )
            if theirs and wanted and not call.earlier & self.to_do:
                yield Intent(
                    act_of(call),
                    call,
                    None,
                    post.quiet_since + self.mind.habits.repeat if calls.spare else 0.0,
                )

    def is_finished(self, post: Post) -> bool:
        section = self.plan.at_end[post.end] | self.plan.at_end[post.far]
        shown = self.seen["ends"][post.end]
        left = self.plan.among(self.to_do & section)
        if self.mind.record(post).inside and not self.to_do & section & self.plan.compulsory:
            # A warning cannot be lifted in a drill that ends with the section still not cleared.
            return True
        return all(
            self._lapsed(step) or (step.end == post.end and step.seat and _already(step, shown))
            for step in left
        )
