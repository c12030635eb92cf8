"""A station master who works by the tables and reacts to what the other end really does."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from assessments.scoring.plan import amended
from assessments.scoring.steps import Step
from blockworks.datafiles import Plain
from blockworks.railway.events import Event
from blockworks.railway.view_types import View
from blockworks.railway.words import _, text

from . import errors, putting_right, reflexes, silence, telephone, undoing
from .intent import Intent, act_at, act_of
from .mind import Mind
from .post import Post
from .table_work import TableWork
from .writing import Clerk

KEYED = ("bell", "handle", "token insert", "lock-key", "switch", "press")


def _needs_key(intent: Intent) -> bool:
    return f"{intent.act.verb} {intent.act.what}".startswith(KEYED) and intent.act.what != "lamp"


def _comes_before_writing(intent: Intent) -> bool:
    """A signal that must go back, or a step that has a time allowance."""
    puts_back = intent.act.verb == "signal" and intent.act.what.endswith(" on")
    return puts_back or bool(intent.step and intent.step.data.within)


class Robot:
    """It is told every event and keeps only those that its station notices. It depends on nothing but the log."""

    def __init__(self, snapshot: Snapshot | Plain, seat: str, errs: bool = False) -> None:
        self.snapshot = read_snapshot(snapshot)
        self._begin(self.snapshot, seat)
        self.noticed: list[Event] = []
        self.errors = errors.chosen(self.snapshot.seed) if errs else set()

    def _begin(self, snapshot: Snapshot, seat: str) -> None:
        self.mind = Mind(snapshot, seat)
        self.clerks = {end: Clerk(self.mind, end) for end in self.mind.posts}

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            if event.kind == "inject":
                # Its tables now hold the failure's procedure, which waits for the symptom like any other.
                self._begin(amended(self.snapshot, event), self.mind.seat)
                self.mind.hear(self.noticed)
            elif self.snapshot.injectable:
                self.noticed += [event] * (event.kind not in ("beat", "lift"))
            self.mind.hear([event])

    def _key_step(self, post: Post, what: str) -> Step | None:
        mind = self.mind
        steps = (s for s in mind.plan.at[post.end, "key"] if s.what == what and s not in mind.ledger.deeds)
        return next(
            (
                s
                for s in steps
                if s.working.mask & ~mind.ledger.passed
                and not (what == "out" and (s.optional or s.data.during))
            ),
            None,
        )

    def _with_key(self, intent: Intent, seen: View) -> Intent:
        act, post = intent.act, self.mind.posts[intent.act.end]
        if seen["ends"][act.end]["key"] == "out" and "key in" not in post.refused and _needs_key(intent):
            reason = text(_("Put your key into the instrument and turn it."))
            return replace(
                intent, act=act_at(act.end, "key", "in"), step=self._key_step(post, "in"), reason=reason
            )
        return intent

    def _lock_up_meanwhile(self, post: Post, seen: View) -> Intent | None:
        ledger = self.mind.ledger
        for step in self.mind.plan.at[post.end, "key"]:
            over = step.working.steps.get(step.data.during)
            due = over and not {step, over} & ledger.deeds.keys() and not ledger.open_before(step)
            if due and seen["ends"][post.end]["key"] == "in" and step.earlier & ledger.done:
                return Intent(act_of(step), step)
        return None

    def _at(self, post: Post, work: TableWork, seen: View) -> Iterator[Intent | None]:
        """Everything that could be done at one instrument, the most pressing first."""
        mind = self.mind
        yield putting_right.stray_signal(mind, post, seen)
        yield putting_right.stray_switch(post, seen)
        yield putting_right.token_given_up(post)
        yield putting_right.stray_key(mind, post, seen)
        yield undoing.take_back_words(mind, post)
        yield reflexes.answer_bell(mind, post)
        yield telephone.answer_telephone(mind, post)
        yield putting_right.failure_to_close(mind, post, seen)
        steps = [errors.spoil(mind, post, intent, self.errors) for intent in work.intents(post)]
        yield from (intent for intent in steps if intent.urgent)
        yield from (intent for intent in steps if _comes_before_writing(intent))
        yield reflexes.answer_at_last(mind, post)
        # Entries follow each acknowledgement, but never break into an exchange.
        wire = mind.progress.wire(post.end)
        # An entry waits for a signal that has to be sent again.
        section = mind.plan.at_end[post.far] | mind.plan.at_end[post.end]
        miscounted = work.unsound & work.to_do & ~work.lapsed & section and not wire.has_failed
        if not (
            post.far_holding
            or miscounted
            or (wire.calls.spare and any(intent.at <= mind.free_at for intent in steps))
        ):
            yield self.clerks[post.end].next_entry()
        yield undoing.withdraw_suspension(mind, post)
        yield undoing.lift_needless_warning(mind, post)
        yield from steps
        yield putting_right.signal_for_the_train(mind, post, seen)
        yield putting_right.signal_for_the_arrival(mind, post, seen)
        yield self._lock_up_meanwhile(post, seen)
        yield errors.offer_into_occupied(mind, post, seen, self.errors)
        yield silence.ask_again(mind, post)
        if seen["ends"][post.end]["key"] == "in" and not post.far_holding and work.is_finished(post):
            reason = text(_("Take your key out and keep it with you."))
            yield Intent(act_at(post.end, "key", "out"), self._key_step(post, "out"), reason)

    def _options(self, seen: View) -> list[Intent]:
        mind = self.mind
        if mind.seat in seen["signed_off"]:
            return []
        options = [intent for post in mind.posts.values() if (intent := reflexes.make_safe(mind, post, seen))]
        options = options or [
            intent for post in mind.posts.values() if (intent := reflexes.let_go(mind, post))
        ]
        if not options:
            work = TableWork(mind, seen)
            for post in mind.posts.values():
                options += [] if post.far_tapping else filter(None, self._at(post, work, seen))
        options = [putting_right.prepared(each, seen) for each in options]
        options = [paced for each in options if (paced := reflexes.paced(mind, each))]
        # What a lock has just refused is not tried again at once, and nothing is done without authority.
        return [
            self.clerks[each.act.end].or_entry_first(each)
            for each in options
            if (
                each.is_retry
                or not {each.act.verb, f"{each.act.verb} {each.act.what}"} & mind.posts[each.act.end].refused
            )
            and not (mind.posts[each.act.end].has_lost_key and (_needs_key(each) or each.act.verb == "key"))
            and (mind.judge.allows(each.act) or (each.step and each.step.data.refused))
        ]

    def intent(self, seen: View) -> Intent | None:
        """What to do next, given `view(line, seat)`. Its `at` allows for a human pace. None is waiting."""
        mind = self.mind
        best = min(
            self._options(seen),
            key=lambda intent: (max(intent.at, mind.free_at), not intent.urgent, self._kept_waiting(intent)),
            default=None,
        )
        return best and replace(
            self._with_key(best, seen), at=round(max(best.at, min(best.by, mind.free_at)), 2)
        )

    def _kept_waiting(self, intent: Intent) -> float:
        """Of two instruments that both want an answer, the one that has waited longer has it first."""
        return self.mind.posts[intent.act.end].called_at if intent.urgent else 0.0

    def owes(self, seen: View, time: float) -> bool:
        """Whether a signal, a word or an answer is due from this station now, or on its way to it."""
        mind = self.mind
        if any(post.holding or post.far_holding or post.far_tapping for post in mind.posts.values()):
            return True
        if any(silence.awaits_answer(mind, post) for post in mind.posts.values()):
            return True
        now = max(time, mind.free_at + 0.01)
        return any(each.at <= now and self._is_owed(each) for each in self._options(seen))

    def _is_owed(self, intent: Intent) -> bool:
        """An answer, a signal to put back, or the next step towards the words and beats of a working that has begun."""
        mind, step = self.mind, intent.step
        post = mind.posts[intent.act.end]
        # What he has gone on without is left out, and no longer owed.
        is_passed = step.bit & mind.ledger.passed if step else post.acted_at > post.quiet_since
        if is_passed and intent.act.verb in ("bell", "say"):
            return False
        has_begun = step is None or step.working.mask & mind.ledger.done & ~mind.plan.milestones
        leads_to_a_signal = (
            step and not step.data.loose and step.later & step.working.mask & mind.plan.on_the_wire
        )
        is_on_the_wire = intent.act.verb in ("bell", "say") or (leads_to_a_signal and not is_passed)
        return intent.urgent or _comes_before_writing(intent) or bool(is_on_the_wire and has_begun)

    def is_finished(self, seen: View) -> bool:
        work, posts = TableWork(self.mind, seen), self.mind.posts.values()
        quiet = not any(post.far_holding or post.far_tapping for post in posts)
        return quiet and self.intent(seen) is None and all(map(work.is_finished, posts))
