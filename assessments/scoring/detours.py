"""Procedures that may open in any drill. Each is marked by its own table, and says where the main one resumes.

A detour opens on a deed that no planned step explains. Its table is worked beside the main one, which is given up
and begun afresh only when the detour takes effect; until then the detour may lapse.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from assessments.procedures import conduct_at

from . import replanning as plans
from .carrying_on import CarryingOn
from .deeds import Deed
from .ledger import Ledger
from .situation import UNKNOWN
from .steps import Data, Step, Working
from .suspension import Suspension
from .wire import Wire


@dataclass(frozen=True, slots=True)
class Needless:
    severity: str
    rule: str
    text: str
    why: str


@dataclass(frozen=True, slots=True)
class Detour:
    id: str
    opened_by: list[str]
    when: list[str]
    opener: str
    table: str = ""
    lifted_by: str = ""
    effect: str = ""
    takes_effect: list[str] = field(default_factory=list)
    forced_by: str = ""
    needless: Needless | None = None

    @classmethod
    def from_json(cls, data: Data) -> "Detour":
        needless = Needless(**data["needless"]) if "needless" in data else None
        return cls(**{**data, "needless": needless})


@dataclass(eq=False, slots=True)
class Opened:
    detour: Detour
    deed: Deed
    working: Working
    # The main working that it interrupts, if it does, and the working that lifts it.
    main: Working | None
    lifting: Working | None = None
    is_needless: bool = False
    is_pending: bool = True
    # The step that was due from its opener instead.
    instead_of: Step | None = None


def _far(end: str) -> str:
    return ":".join(reversed(end.split(":")))


def _spellings(deed: Deed, code: str = "") -> set[str]:
    return {deed.act, *[f"{deed.act} hold"] * deed.held, *["bell @class"] * (deed.act == f"bell {code}")}


class Detours:
    def __init__(self, snapshot: Data, ledger: Ledger) -> None:
        self.snapshot, self.ledger, self.plan = snapshot, ledger, ledger.plan
        self.conduct = {section: conduct_at(snapshot, section) for section in self.plan.section_of.values()}
        self.listed = {
            section: [Detour.from_json(each) for each in conduct["detours"]]
            for section, conduct in self.conduct.items()
        }
        book = snapshot["layout"]["book"]
        self.offered = {*book["phrases"], *book["forms"]}
        self.opened: list[Opened] = []
        # Those that may yet lapse, take effect or be lifted.
        self._live: list[Opened] = []
        self.carrying_on = CarryingOn(ledger, self.conduct)
        self.suspension = Suspension(ledger, self.conduct)

    def before(self, deed: Deed, wires: Mapping[str, Wire]) -> None:
        """Change the plan, if this deed calls for that, before its step is looked for."""
        section = self.plan.section_of.get(deed.end)
        if section is None or deed.refused or deed.event.data.get("garbled") or deed.event.data.get("lost"):
            return
        self.carrying_on.before(deed, section)
        if deed.situation is UNKNOWN:
            return
        spellings = _spellings(deed, self.snapshot.get("following", {}).get("code", ""))
        ends = {"own": deed.end, "far": _far(deed.end)}
        for detour in self.listed[section]:
            if spellings.isdisjoint(detour.opened_by) or not all(
                deed.situation.has(c, ends) for c in detour.when
            ):
                continue
            if not self._is_explained(deed, detour, wires[section]):
                self._open(detour, deed, section)
            return

    def after(self, deed: Deed) -> None:
        """Let the deed, now matched, bring any open detour into effect or to an end."""
        section = self.plan.section_of.get(deed.end)
        if section is None or deed.refused:
            return
        changed = self.carrying_on.after(deed, section)
        if (
            deed.step
            and deed.step.act in self.conduct[section].get("suspends", ())
            and not deed.step.working.detour
        ):
            changed |= self.suspension.declared_as_planned(deed, section)
        for opened in [each for each in self._live if self.plan.section(each.working) == section]:
            changed |= self._follow(opened, deed)
        if changed:
            self.ledger.replan()

    def _is_explained(self, deed: Deed, detour: Detour, wire: Wire) -> bool:
        ledger, plan = self.ledger, self.plan
        last = wire.last
        if deed.verb == "bell" and last and not last.answer and last.deed.what == deed.what:
            return True
        steps = [step for step in ledger.near(deed.end, deed.verb) if not ledger.is_right(step)]
        if detour.effect in ("suspend", "resume"):
            return any(step.act == deed.act for step in steps)
        due = [s for s in steps if ledger.within_reach(s) and not ledger.open_before(s) & plan.milestones]
        if any(step.rings(deed.what) for step in due):
            return True
        # A danger signal is a miscount only if it is prolonged, or a beat away from a code that is due.
        return (
            deed.verb == "bell"
            and deed.act in detour.opened_by
            and detour.effect != "follow"
            and (
                deed.held
                or any(_is_near(deed.what, s.what) and not s.optional and not ledger.distance(s) for s in due)
            )
        )

    def _working(self, id: str, key: str, role: str, end: str, deed: Deed, main: Working | None) -> Working:
        """A detour's table, with the station at `end` in `role`."""
        table = self.conduct[self.plan.section_of[end]]["tables"][key]
        ends = {each: end if each == role else _far(end) for each in table["roles"]}
        data = {
            "table": table["id"],
            "seats": {each: at.partition(":")[0] for each, at in ends.items()},
            "train": main.train if main else "",
            "code": main.data.get("code", "") if main else "",
            "name": "suspend" if key == "suspension" else "",
        }
        table = plans.fitted(table, deed.situation, ends, self.offered)
        # Until the sender's instrument is set, the train has no line in the register to remark on.
        if key == "cancel" and not deed.situation.has(f"{end} set"):
            table = {**table, "register": []}
        return Working(0, data, table, detour=id, opened=deed.time)

    def _interrupted(self, detour: Detour, deed: Deed, main: Working | None) -> Working | None:
        """The main working, if this detour stops its train."""
        if main is None or plans.has_gone(self.ledger, main) or deed.situation.has("occupied"):
            return None
        senders = {"refuse": [_far(deed.end)], "obstruct": [deed.end, _far(deed.end)]}
        return main if main.first_end in senders.get(detour.effect, [deed.end]) else None

    def _open(self, detour: Detour, deed: Deed, section: str) -> None:
        ledger, main = self.ledger, plans.in_play(self.ledger, section)
        if detour.effect == "follow":
            self._follow_with_train(detour, deed, section, main)
            return
        interrupted = self._interrupted(detour, deed, main)
        # A failed instrument is not cancelled on, but a line clear on paper is cancelled in words.
        unworkable = deed.situation.has("failed") and not (
            deed.situation.has("suspended") and deed.verb == "say"
        )
        if detour.effect in ("cancel", "describe") and (interrupted is None or unworkable):
            return
        if detour.effect == "resume" and not self.suspension.is_a_detour(section):
            return
        working = self._working(detour.id, detour.table, detour.opener, deed.end, deed, main)
        opened = Opened(detour, deed, working, interrupted)
        opened.is_needless = bool(detour.needless) and not self._is_forced(detour, deed, interrupted)
        if interrupted and detour.effect == "refuse":
            replies = (
                s for s in interrupted.steps.values() if s.end == deed.end and s.prompt and s.is_anchor
            )
            opened.instead_of = next(
                (s for s in replies if s.prompt in ledger.deeds and s not in ledger.deeds), None
            )
        if detour.lifted_by:
            opened.lifting = self._working(detour.id, detour.lifted_by, detour.opener, deed.end, deed, main)
            opened.lifting.advised = {step["step"] for step in opened.lifting.table["steps"]}
            opened.lifting.follows = [working]
        self._begin(opened, main or self._last_begun(section))

    def _last_begun(self, section: str) -> Working | None:
        listed = self.plan.on[section]
        return next(
            (each for each in reversed(listed) if plans.is_begun(self.ledger, each)),
            listed[0] if listed else None,
        )

    def _begin(self, opened: Opened, place: Working | None) -> None:
        plans.put_after(self.ledger, place, *filter(None, (opened.working, opened.lifting)))
        if opened.main and opened.detour.effect != "describe":
            opened.main.held_by = opened.working
        self.opened.append(opened)
        self._live.append(opened)
        self.ledger.replan()
        if opened.detour.effect == "cancel" and opened.main:
            self._take_in_preparations(opened.working, opened.main)

    def _is_forced(self, detour: Detour, deed: Deed, main: Working | None) -> bool:
        ledger = self.ledger
        # Following up one's own refusal, or a false alarm, is the same mistake.
        if deed.situation.has(f"{_far(deed.end)} refused") and detour.effect != "cancel":
            return True
        misdescribed = main is not None and any(
            step.data.get("do") in self.conduct[self.plan.section(main)]["asking"] and step in ledger.wrong
            for step in main.steps.values()
        )
        return deed.situation.has(detour.forced_by) or (
            misdescribed and detour.effect in ("refuse", "describe", "cancel")
        )

    def _take_in_preparations(self, cancel: Working, main: Working) -> None:
        """What the sender put back just before he said that he was cancelling was part of it, and no slip."""
        ledger = self.ledger
        whole = self.conduct[self.plan.section(main)]["tables"]["cancel"]
        acts = {
            step.get("do") for step in whole["steps"] if not step.get("do", "").startswith(("bell", "say"))
        }
        jumped = [
            s for s in main.steps.values() if s.act in acts and ledger.early.get(s, 0) & self.plan.milestones
        ]
        deeds = [ledger.deeds[step] for step in jumped]
        ledger.forget(*jumped)
        done = (ledger.deeds[s].index for s in main.steps.values() if s in ledger.deeds and s.is_anchor)
        since = max(done, default=-1)
        for slip in list(ledger.slips):
            if slip.kind in ("undone", "extra") and slip.deed.act in acts and slip.deed.index > since:
                ledger.slips.remove(slip)
                deeds.append(slip.deed)
        for deed in deeds:
            if (step := cancel.step_for(deed.act)) and step.end == deed.end and step not in ledger.deeds:
                ledger.bind(step, deed)

    def _follow_with_train(self, detour: Detour, deed: Deed, section: str, main: Working | None) -> None:
        """A train that came up behind the drill's own may be sent once the section is free."""
        data = self.snapshot.get("following")
        sent = [each for each in self.plan.on[section] if plans.sends(each)]
        gone = [each for each in sent if plans.has_gone(self.ledger, each)]
        if not data or main or not gone or any(each.train == data["train"] for each in gone):
            return
        table = gone[-1].table if deed.situation.has("suspended") else self.conduct[section]["tables"]["send"]
        if gone[-1].table["id"] == "india/special-train":
            table = self.conduct[section]["tables"][
                "send-suspended" if deed.situation.has("suspended") else "send"
            ]
        working = Working(0, {**data, "table": table["id"]}, table, detour=detour.id, opened=deed.time)
        if working.first_end == deed.end:
            plans.put_after(self.ledger, self._last_begun(section), working)
            self.ledger.replan()

    def _follow(self, opened: Opened, deed: Deed) -> bool:
        """Whether the plan has changed."""
        working, step = opened.working, deed.step
        changed = False
        if opened.is_pending and step and step.working is working and self._takes_effect(opened, step):
            opened.is_pending, changed = False, True
            self._apply(opened, deed)
        elif opened.is_pending and self._lapses(opened, deed):
            opened.is_pending, changed = False, True
            plans.drop(self.ledger, working)
            if opened.main and opened.main.held_by is working:
                opened.main.held_by = None
        lifting, told = opened.lifting, deed is not opened.deed and deed.situation is not UNKNOWN
        if lifting and told and not deed.situation.has(f"{opened.deed.end} obstructing"):
            opened.lifting = None
            # It was lifted some other way, such as by Train out of block section, or withdrawn as an error.
            if not plans.is_begun(self.ledger, lifting):
                plans.relax(lifting)
                changed = True
        if not (opened.is_pending or opened.lifting):
            self._live.remove(opened)
        return changed

    def _takes_effect(self, opened: Opened, step: Step) -> bool:
        names = {
            step.act,
            step.data.get("do"),
            *["answer"] * (step.prompt is not None and step.verb == "bell"),
        }
        return not names.isdisjoint(opened.detour.takes_effect) and step not in self.ledger.wrong

    def _lapses(self, opened: Opened, deed: Deed) -> bool:
        """The train has gone after all, or the opener has gone on to another signal without an answer."""
        if deed.act == plans.ENTERS:
            return opened.main is not None
        moved_on = deed.verb == "bell" and deed.end == opened.deed.end and deed.what != opened.deed.what
        elsewhere = deed.step is not None and not deed.step.working.detour
        withdrawn = deed.what == self.plan.conduct["codes"].get("error") and not deed.held
        return (
            opened.deed.verb == "bell"
            and opened.detour.effect != "cancel"
            and moved_on
            and (elsewhere or withdrawn)
        )

    def _apply(self, opened: Opened, deed: Deed) -> None:
        main, effect, section = opened.main, opened.detour.effect, self.plan.section(opened.working)
        if effect == "suspend":
            self.suspension.declared(opened.working, deed, section)
        elif effect == "resume":
            self._resume(opened, deed, section)
        elif main is None or main.is_cut:
            return
        elif effect == "describe":
            self._put_right(main)
        elif effect != "cancel" and any(
            deed.situation.has(f"{end} set") for end in (deed.end, _far(deed.end))
        ):
            self._must_cancel(main, deed, opened)
        else:
            self._resume_main(main, refused=effect != "cancel")

    def _must_cancel(self, main: Working, deed: Deed, cause: Opened) -> None:
        """The instrument is set for a train that may not now go."""
        if any(
            each.main is main and each.detour.effect == "cancel" and each.is_pending for each in self._live
        ):
            return
        detour = next(each for each in self.listed[self.plan.section(main)] if each.effect == "cancel")
        working = self._working(detour.id, detour.table, detour.opener, main.first_end, deed, main)
        # Whatever the warning's own table has the sender put back is not asked for twice.
        asked = {
            (step.end, step.act) for step in cause.working.steps.values() if step.verb not in ("bell", "say")
        }
        roles = {role: working.end(role) for role in working.table["roles"]}
        working.dropped = {
            s["step"] for s in working.table["steps"] if (roles.get(s.get("seat")), s.get("do")) in asked
        }
        working.follows = [cause.working]
        listed = self.plan.workings
        listed.insert(listed.index(cause.working) + 1, working)
        main.held_by = working
        self._live.append(opened := Opened(detour, deed, working, main))
        self.opened.append(opened)

    def _resume_main(self, main: Working, refused: bool) -> None:
        """Line clear is taken afresh, once every detour since the main table stopped is over."""
        ledger, listed = self.ledger, self.plan.workings
        conduct = self.conduct[self.plan.section(main)]
        detours = [each for each in listed[listed.index(main) + 1 :] if each.detour and each is not main]
        main.held_by = None
        preluded = not any(step.data.get("do") in conduct["asking"] for step in main.steps.values())
        if not plans.is_begun(ledger, main) and not (preluded and not refused):
            # It goes behind them in the list, since a working follows only those before it.
            near = [each for each in detours if self.plan.section(each) == self.plan.section(main)]
            listed.remove(main)
            listed.insert(listed.index(near[-1]) + 1, main)
            main.follows += near
            return
        advised = [*conduct["not_repeated"], *conduct["asking"] * refused]
        again = [plans.afresh(main, main.table, advised)]
        if preluded and not refused and "take-line-clear" in conduct["tables"]:
            again.insert(0, plans.afresh(main, conduct["tables"]["take-line-clear"], advised, name=""))
        elif preluded and not refused:
            again = [plans.afresh(main, conduct["tables"]["send"], advised)]
        again[0].follows = [each for each in detours if self.plan.section(each) == self.plan.section(main)]
        plans.give_up(ledger, main)
        plans.put_after(ledger, main, *again)

    def _put_right(self, main: Working) -> None:
        asking = self.conduct[self.plan.section(main)]["asking"]
        for step in [each for each in main.steps.values() if each.data.get("do") in asking]:
            self.ledger.put_right(step)

    def _resume(self, opened: Opened, deed: Deed, section: str) -> None:
        main = self.suspension.ended(opened.working, section)
        if main and any(deed.situation.has(f"{end} turned") for end in (deed.end, _far(deed.end))):
            self._must_cancel(main, deed, opened)


def _is_near(code: str, other: str) -> bool:
    first = other.partition("-")[0]
    return code.isdigit() and first.isdigit() and abs(int(first) - int(code)) <= (first == other)
