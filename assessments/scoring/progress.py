"""Follows a run deed by deed, and matches each to the step that explains it with the fewest mistakes."""

from collections import defaultdict

from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from blockworks.datafiles import Plain

from .deeds import Deed
from .detours.tracker import Detours
from .ledger import Ledger, Slip
from .plan import Plan
from .rematching import rematch
from .safety.judge import Judge
from .safety.meanings import Meaning
from .steps import Step
from .wire import MISCOUNTED, NEARLY_DUE, REPEATED, UNLIKELY, Wire

# Locks that only the other end can free.
PARTNERS_LOCKS = ("no-current", "far-handle", "token-out", "no-pb2", "on-line", "time-release")
NOT_STEPS = ("write", "strike", "sign-off", "end")
# Saying a thing again is harmless while the talk has not moved on by more steps than this.
SAME_CONVERSATION = 4
RESTORED_BY = {"signal": (" on",), "switch": (" off",), "lock-key": (" in", " free")}


def _is_for_form(step: Step, deed: Deed) -> bool:
    """A form that is no authority is not the one that a step hands over, unless the step is for that form."""
    forms = [each.what for each in step.needs if each.verb == "form"]
    return (
        deed.act != "paper give"
        or bool(deed.event.data.get("authority"))
        or deed.event.data.get("form") in forms
        or not forms
    )


class Progress:
    def __init__(self, snapshot: Snapshot | Plain, seat: str = "") -> None:
        snapshot = read_snapshot(snapshot)
        self.plan, self.judge = Plan(snapshot, seat), Judge(snapshot, seat)
        self.ledger = Ledger(self.plan)
        self.wires = {section: Wire(self.ledger) for section in self.plan.section_of.values()}
        self.keys: dict[str, Deed | None] = {end.id: None for end in snapshot.layout.ends if end.key == "in"}
        # Deeds that were taken for no step.
        self.unplaced: list[Deed] = []
        # Every move of a lever, by end and signal.
        self.levers: dict[tuple[str, str], list[Deed]] = defaultdict(list)
        # Each end's last message.
        self.last_said: dict[str, Deed] = {}
        self.detours = Detours(snapshot, self.ledger, self.wires)

    def wire(self, end: str) -> Wire:
        return self.wires[self.plan.section_of[end]]

    def see(self, deed: Deed) -> None:
        self.judge.see(deed)
        self.place(deed)

    def place(self, deed: Deed) -> None:
        """Find the step for a deed that the judge has seen."""
        if deed.verb in NOT_STEPS:
            return
        if deed.act == "bell 1" and deed.event.data.get("silenced"):
            ringing = self.wire(deed.end).calls.ringing
            # A single beat that stops a buzzer is no call, unless it answers one.
            if not (ringing and ringing.deed.end != deed.end):
                deed.take_for("press", "bell")
        if deed.event.data.get("lock") == "dead":
            return
        if deed.verb == "signal" and not deed.refused:
            self.levers[deed.end, deed.what.split()[0]].append(deed)
        if deed.verb == "press" and not deed.refused and self.wire(deed.end).completes(deed):
            return
        if not deed.refused and (
            deed.verb == "say" or deed.act in self.plan.conduct.meanings.get(Meaning.WARN, ())
        ):
            said, self.last_said[deed.end] = self.last_said.get(deed.end), deed
            if said and deed.act in self.plan.conduct.meanings.get(Meaning.DISREGARD, ()):
                self._take_back(said, deed)
        if self._is_forbidden(deed):
            if deed.act == "bell 1":
                # Its hearer takes it for a call all the same.
                self.wire(deed.end).last = self.wire(deed.end).calls.make(deed, None)
            return
        slips = len(self.ledger.slips)
        self.detours.before(deed)
        slips = min(slips, len(self.ledger.slips))
        self._match(deed)
        self.detours.after(deed)
        self.unplaced += [deed] * bool(deed.seat and deed.step is None and not deed.refused)
        # A failed instrument invites every kind of try. Only working a train on it counts, and that is for the judge.
        if (
            deed.seat
            and self.wire(deed.end).has_failed
            and (deed.refused or deed.verb in ("bell", "press", "use", "signal"))
        ):
            self.ledger.slips[slips:] = [
                slip for slip in self.ledger.slips[slips:] if slip.kind == "corrected" and not deed.refused
            ]

    def _take_back(self, said: Deed, deed: Deed) -> None:
        step, wire = said.step, self.wire(deed.end)
        if not deed.takes_back or step is None or self.ledger.deeds.get(step) is not said:
            return
        if step.working.detour:
            self.detours.take_back(said, deed)
            return
        self.ledger.take_back(step)
        if step.act in self.plan.conduct.meanings[Meaning.FAILED] and not wire.has_shown_failure:
            wire.has_failed = False

    def _is_forbidden(self, deed: Deed) -> bool:
        """Whether the table says that this must not be done, between its `needs` and its `until`."""
        done = self.ledger.deeds
        for step in self.plan.forbidden[deed.end, deed.verb] if deed.seat else ():
            over = step.working.steps.get(step.data.until) in done
            begun = all(each in done for each in step.needs) and self.ledger.within_reach(step)
            # A held plunger releases a token whichever code it ends.
            if (
                (deed.held if step.hold else step.act == deed.act)
                and begun
                and not (over or step.working.held_by)
            ):
                self.ledger.slips.append(Slip("forbidden", deed, step))
                return True
        return False

    def _match(self, deed: Deed) -> None:
        if not deed.seat:
            self._milestone(deed)
        elif deed.refused:
            self._refusal(deed)
        elif deed.verb == "bell":
            self.wire(deed.end).hear(deed)
            self._press_on_last_beat(deed)
        elif deed.verb == "release":
            self._release(deed)
        elif deed.verb == "key":
            self._key(deed)
        elif not self._undoes(deed):
            self._act(deed)

    def close(self) -> None:
        for wire in self.wires.values():
            wire.calls.file()
        rematch(self.ledger, self.unplaced)

    def key_is_right(self, step: Step) -> bool:
        """A key step asks for a state, however and whenever that came about."""
        return step.verb == "key" and not step.data.during and (step.end in self.keys) == (step.what == "in")

    def _milestone(self, deed: Deed) -> None:
        data = deed.event.data
        if deed.act == "cue symptom":
            self.wire(deed.end).has_failed = self.wire(deed.end).has_shown_failure = True
            self.ledger.again.clear()
        elif deed.act in ("cue pilotman", "cue cleared"):
            self.wire(deed.end).restore()
        for step in self._awaiting(deed):
            same = step.what in ("", deed.what) and data.get("train", "") in ("", step.working.train)
            # A counter or lamp that a stray press has worked shows a robot nothing about how far the working has got.
            is_stray = (
                self.plan.seat
                and deed.verb == "indication"
                and self.ledger.open_before(step) & self.plan.proofs
            )
            if same and step not in self.ledger.deeds and not (data.get("resumed") or is_stray):
                self.ledger.bind(step, deed)
                return

    def _awaiting(self, deed: Deed) -> list[Step]:
        # A timetable's train falls due whether or not its turn has come.
        return (
            self.plan.at[deed.end, deed.verb]
            if deed.what == "waiting"
            else self.ledger.near(deed.end, deed.verb)
        )

    def _key(self, deed: Deed) -> None:
        ledger = self.ledger
        steps = self.ledger.near(deed.end, "key")
        if deed.what == "in":
            self.keys[deed.end] = deed
            ledger.forget(
                *(step for step in steps if step.what == "out" and not step.optional and not step.data.during)
            )
        else:
            self.keys.pop(deed.end, None)
        for step in steps:
            due = ledger.within_reach(step) if deed.what == "in" else not ledger.open_before(step)
            due = due and step.working.steps.get(step.data.during) not in ledger.deeds
            if (
                step.what == deed.what
                and step not in ledger.deeds
                and due
                and step.working.mask & ~ledger.passed
            ):
                ledger.bind(step, deed)
                return

    def _press_on_last_beat(self, deed: Deed) -> None:
        """A button held on a code's last beat also does for the step that presses it by itself."""
        # So does a first beat that stops the buzzer on its way to making or answering a call.
        data = deed.event.data
        button = "bell" if data.get("silenced") else data.get("with")
        for step in (
            self.ledger.near(deed.end, "press") if button and not (deed.step and deed.step.button) else ()
        ):
            if step.what == button and step not in self.ledger.deeds and not self.ledger.distance(step):
                self.ledger.bind(step, deed)
                self.wire(deed.end).holding[deed.end] = step
                return

    def _release(self, deed: Deed) -> None:
        held = self.wire(deed.end).holding.pop(deed.end, None)
        if (
            held
            and held.verb == "press"
            and not self.wire(deed.end).has_failed
            and self._worked_nothing(held)
        ):
            self.ledger.again.add(held)
        for step in self.ledger.near(deed.end, "release"):
            if (
                held in step.needs
                and held in self.ledger.deeds
                and step not in self.ledger.deeds
                and not deed.event.data.get("implied")
            ):
                self.ledger.bind(step, deed)

    def _worked_nothing(self, press: Step) -> bool:
        """Whether the section has not closed under the press that was to close it."""
        closes = (
            s for s in press.working.steps.values() if s.act == "indication closed" and press in s.needs
        )
        is_open = any(each not in self.ledger.deeds for each in closes)
        return is_open and self.judge.situation(press.end).has(f"{press.end} turned")

    def _nearest(self, deed: Deed, act: str) -> Step | None:
        ledger = self.ledger
        # A second look, or a second word to staff, is more likely a later step's than the first over again.
        again = {"check": MISCOUNTED, "tell": len(self.plan.steps)}.get(deed.verb, REPEATED)
        steps = [
            step
            for step in self.ledger.near(deed.end, deed.verb)
            if step.act == act and not step.data.refused and ledger.within_reach(step)
            if _is_for_form(step, deed) and not ledger.is_too_soon(step)
        ]
        return min(
            steps,
            key=lambda s: ledger.distance(s) + again * ledger.is_right(s) + UNLIKELY * s.optional,
            default=None,
        )

    def _refusal(self, deed: Deed) -> None:
        ledger = self.ledger
        to_do = [
            s for s in self.ledger.near(deed.end, deed.verb) if not ledger.is_right(s) or s in ledger.again
        ]
        tests = [s for s in self.ledger.near(deed.end, deed.verb) if s.data.refused and s.rings(deed.what)]
        # With the key out everything is locked, which proves nothing.
        if tests := [
            s
            for s in tests
            if ledger.within_reach(s) and not ledger.is_too_soon(s) and deed.event.data["lock"] != "key"
        ]:
            ledger.bind(min(tests, key=lambda s: (ledger.distance(s), s in ledger.deeds, s.optional)), deed)
            return
        if untested := [s for s in to_do if s.data.refused and s.rings(deed.what) and ledger.within_reach(s)]:
            ledger.slips.append(Slip("corrected", deed, untested[0]))
            return
        # A button that the instrument ignored has been judged already, as the press itself.
        if deed.event.data.get("derived"):
            self._ignored(deed)
            return
        if deed.act in self.plan.conduct.harmless:
            return
        same = [s for s in to_do if s.what == deed.what and ledger.within_reach(s)]
        alike = [s for s in to_do if ledger.distance(s) <= NEARLY_DUE]
        step = min(same or alike, key=ledger.distance, default=None)
        prompted = (
            step and same and all(e in ledger.deeds for e in step.needs if e.verb == "bell") and step.needs
        )
        if step and prompted and deed.event.data["lock"] in PARTNERS_LOCKS:
            ledger.thwarted.setdefault(step, deed)
        else:
            ledger.slips.append(Slip("locked", deed, step))

    def _ignored(self, deed: Deed) -> None:
        """A step whose press did nothing has to be done again."""
        step, record = self.wire(deed.end).holding.get(deed.end), self.judge.record(deed.end)
        is_set_already = deed.what == record.shows == "tgt" and not record.inside
        if step and (step.hold or step.verb == "press") and not is_set_already:
            self.ledger.again.add(step)

    def _awaits_its_cue(self, deed: Deed) -> bool:
        ledger = self.ledger
        steps = [s for s in ledger.near(deed.end, deed.verb) if s.act == deed.act and s not in ledger.deeds]
        return bool(steps) and all(s.is_vital and s.needs and s.needs[0] not in ledger.deeds for s in steps)

    def _undoes(self, deed: Deed) -> bool:
        """Whether the deed takes back a step whose work is not yet done."""
        ledger = self.ledger
        wanted = any(
            step.act == deed.act and step.working.detour and step not in ledger.deeds
            for step in ledger.near(deed.end, deed.verb)
        )
        for step in self.plan.undoable[deed.end, deed.act]:
            standing = step in ledger.deeds and step not in ledger.again
            until = step.working.steps.get(step.data.until)
            # A table that stops short of the train leaves the step standing until a later table's cue comes.
            is_too_soon = until not in ledger.deeds if until else self._awaits_its_cue(deed)
            if standing and is_too_soon:
                if wanted or step.working.held_by:
                    ledger.again.add(step)
                    return False
                if all(each in ledger.deeds for each in step.needs):
                    ledger.again.add(step)
                    ledger.slips.append(Slip("undone", deed, self._nearest(deed, deed.act) or step))
                else:
                    # It had not fallen due, so nothing is lost by taking it back.
                    ledger.forget(step)
                return True
        return False

    def _act(self, deed: Deed) -> None:
        ledger, conduct, wire = self.ledger, self.plan.conduct, self.wire(deed.end)
        if deed.verb == "say" and deed.what != "station":
            wire.calls.lapse(deed)
        step = None if deed.event.data.get("seen") == "nothing" else self._nearest(deed, deed.act)
        wrong = bool(deed.slips) or deed.event.data.get("accepted") is False
        if deed.act == "say refuse" and step is None:
            # With no train offered, or one that is refused already, it changes nothing.
            return
        if step is None and deed.act in conduct.mistaken:
            step, wrong = self._nearest(deed, conduct.mistaken[deed.act]), True
        harmless = deed.act in conduct.harmless
        if step and harmless and self._idle(step, deed):
            step = None
        if step and step in ledger.again:
            ledger.again.discard(step)
            wire.holding |= {deed.end: step} if deed.verb == "press" else {}
            ledger.last_word[step], deed.step = deed, step
            ledger.revise(step)
        elif step and (not ledger.is_right(step) or ledger.was_premature(step)):
            ledger.bind(step, deed, wrong)
            wire.calls.claim(step)
            wire.went_on(deed, step)
            wire.holding |= {deed.end: step} if deed.verb == "press" else {}
        elif step and deed.verb in ("say", "form") and self._is_still_the_topic(step, deed):
            ledger.last_word[step], deed.step = deed, step
            ledger.revise(step)
            if wrong:
                ledger.deeds[step] = deed
                ledger.wrong.add(step)
        elif not (harmless or self._is_blameless(deed)):
            ledger.slips.append(Slip("extra", deed, step))
        if step is None and deed.verb == "say":
            wire.calls.use(deed.end)

    def _is_still_the_topic(self, step: Step, deed: Deed) -> bool:
        """Whether saying it again is no new matter, as when a slip has undone a line clear that is still needed."""
        enters = step.working.step_for("movement section")
        is_to_go = enters and step.bit & enters.earlier and enters not in self.ledger.deeds
        is_wanted = self.plan.seat or step.prompt in self.ledger.last_word or deed.situation.has("overtaken")
        return bool(is_to_go and is_wanted) or self.ledger.distance(step) <= SAME_CONVERSATION

    def _is_blameless(self, deed: Deed) -> bool:
        """Whether an act that fits no step is no fault either."""
        if deed.act == "paper give":
            return not deed.event.data["authority"]
        if deed.act == "signal home off":
            return deed.situation.has(f"{deed.end} expecting") and not deed.situation.has("endangered")
        if deed.act == "handle closed":
            # The other end asked for it by holding its beat, and answers for that.
            last = self.wire(deed.end).last
            return last is not None and last.deed.end != deed.end and last.deed.held
        # Putting a lever, switch or key back is no second mistake, whether or not moving it was one.
        return deed.verb in RESTORED_BY and deed.what.endswith(RESTORED_BY[deed.verb])

    def _idle(self, step: Step, deed: Deed) -> bool:
        """A harmless act is not taken for a step that waits on a train, or on words not yet spoken."""
        unheard = step.prompt is not None and step.prompt not in self.ledger.deeds
        return unheard or bool(self.ledger.open_before(step) & self.plan.milestones)
