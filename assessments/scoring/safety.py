"""Watchers for danger. They know the railway and nothing of the tables."""

from collections.abc import Mapping
from typing import Any

from blockworks.railway import trains
from blockworks.railway.events import Event, evolve
from blockworks.railway.line import End, Line

from . import dangers, exceptions
from .block import Block
from .deeds import Deed
from .findings import Finding

# Acts that take or give line clear on the instrument, or send a train on it.
SENDING = (
    "handle tgt",
    "handle tcf",
    "press tgt",
    "token give",
    "signal lss off",
    "token withdraw",
    "signal section off",
)


class Watchers:
    def __init__(self, line: Line, conduct: Mapping[str, Any]) -> None:
        self.line, self.codes, self.rules = line, conduct["codes"], conduct["rules"]
        self.gives = conduct["gives"]
        self.blocks = {section: Block() for section in line.sections}
        self.findings: dict[tuple[str, str, str], Finding] = {}
        # Each train seen complete, with the end that saw it.
        self.seen: set[tuple[str, str]] = set()
        # The ends that have seen the failure, or been told of it.
        self.know_of_failure: set[str] = set()
        for end in line.ends.values():
            if end.handle == "tcf":
                self.blocks[end.section].given_by = end.id
                self.blocks[end.section].entered |= {end.arrival: end.id} if end.arrival else {}
        for train in line.trains.values():
            if train.phase in trains.IN_SECTION:
                self.blocks[line.ends[train.end].section].entered[train.id] = line.goal(train).id

    def busy(self, id: str) -> bool:
        end = self.line.ends[id]
        return self._busy(end, self.blocks[end.section], "")

    def see(self, event: Event, deed: Deed | None) -> None:
        self.line = evolve(self.line, [event])
        if deed is None or deed.refused or event.end not in self.line.ends:
            return
        end = self.line.ends[event.end]
        block = self.blocks[end.section]
        deed.busy = self.busy(end.id)
        if watch := getattr(self, "_on_" + event.kind.replace("-", "_"), None):
            watch(deed, end, block)
        if self._works_instrument(deed) and end.id in self.know_of_failure:
            self._raise("worked-failed-instrument", deed, end.section)

    def _works_instrument(self, deed: Deed) -> bool:
        data = deed.event.data
        return (
            deed.act in SENDING or data.get("with") == "tgt" or (deed.act == "token insert" and data["void"])
        )

    def _on_cue(self, deed: Deed, end: End, block: Block) -> None:
        if self.line.sections[end.section].may_resume and not self.line.sections[end.section].suspended:
            self.know_of_failure -= {end.id, end.far}
        if deed.what == "symptom":
            self.know_of_failure |= set(deed.event.data["heard_at"])

    def _on_signal(self, deed: Deed, end: End, block: Block) -> None:
        # The push button instrument gives Train Going To to a station that has been told no.
        if deed.what == "lss off" and block.refused_by == end.far and (train := self.line.departing(end)):
            self._raise("start-without-authority", deed, train.id)

    def _on_tell(self, deed: Deed, end: End, block: Block) -> None:
        block.agreed.one_train |= (
            deed.what == "one-train" and self.line.sections[end.section].failed_at is not None
        )

    def _on_paper(self, deed: Deed, end: End, block: Block) -> None:
        data, section = deed.event.data, self.line.sections[end.section]
        if deed.what == "give" and data["authority"] == "line-clear":
            if block.given_by != end.far or block.entered or not block.on_paper:
                self._raise("start-without-authority", deed, data["train"], "ticket")
        elif deed.what == "give" and data["authority"] and not section.suspended:
            self._raise("start-without-authority", deed, data["train"], "ticket")

    def _raise(self, kind: str, deed: Deed, train: str, rule: str = "") -> None:
        finding = dangers.finding(kind, deed, self.rules[rule or kind])
        self.findings.setdefault((deed.seat, kind, train), finding)

    def _busy(self, end: End, block: Block, train: str) -> bool:
        """Whether line clear from this end, for this train, would be a second one."""
        another = (
            train in self.line.trains and block.given_for in self.line.trains and train != block.given_for
        )
        return end.fouled or bool(block.entered) or block.given_by not in ("", end.id) or another

    def _give_line_clear(self, deed: Deed, end: End, block: Block, train: str = "") -> None:
        if self._busy(end, block, train):
            self._raise("line-clear-into-occupied", deed, next(iter(block.entered), block.given_for))
        elif deed.verb != "say" or self.line.expected(self.line.far(end)):
            # Words said to a station that has no train promise nothing.
            block.given_by, block.given_for = end.id, train or block.given_for

    def _close(self, deed: Deed, end: End, block: Block) -> None:
        for train in block.entered:
            if train not in block.seen_complete:
                self._raise("closed-before-complete", deed, train)

    def _clear(self, end: End, block: Block) -> None:
        inside = {t: e for t, e in block.entered.items() if self._is_inside(t, end)}
        stranded = exceptions.is_stranded(self.line, end)
        inside |= {t: e for t, e in block.entered.items() if stranded and t not in block.seen_complete}
        agreed = block.agreed if stranded or block.agreed.one_train else exceptions.Arrangement()
        self.blocks[end.section] = Block(
            entered=inside, agreed=agreed, obstructed_by=block.obstructed_by, unanswered=block.unanswered
        )

    def _is_inside(self, id: str, end: End) -> bool:
        train = self.line.trains[id]
        return train.phase in trains.IN_SECTION and train.end in (end.id, end.far)

    def _on_movement(self, deed: Deed, end: End, block: Block) -> None:
        if deed.what == "section":
            block.entered[deed.event.data["train"]] = deed.event.data["goal"]
        elif deed.what == "coupled" or (
            deed.what == "arrived" and deed.event.data["train_kind"] == "shunt" and block.agreed.permitted
        ):
            block.entered.pop(deed.event.data["train"], None)
        elif deed.what in ("siding", "accounted"):
            # The loco pilot's report, with the token in the auxiliary instrument, stands for seeing it complete.
            block.seen_complete.add(deed.event.data["train"])

    def _on_check(self, deed: Deed, end: End, block: Block) -> None:
        if deed.event.data["seen"] == "complete" and deed.event.data["train"] in block.entered:
            block.seen_complete.add(deed.event.data["train"])
            self.seen.add((end.id, deed.event.data["train"]))

    def _on_say(self, deed: Deed, end: End, block: Block) -> None:
        section, data = self.line.sections[end.section], deed.event.data
        if "permitted" in data and section.suspended and not data["permitted"]:
            self.know_of_failure |= {end.id, end.far}
            # A line clear that no train has used falls with the instrument.
            if not block.entered and not block.on_paper:
                block.given_by = block.given_for = ""
        elif "permitted" in data and not section.suspended:
            if not data["permitted"] or any(self._is_inside(train, end) for train in block.entered):
                self._raise("resumed-without-authority", deed, end.section)
            else:
                self.know_of_failure -= {end.id, end.far}
                self._clear(end, block)
        elif deed.what == "refuse" and not block.given_by:
            block.refused_by = end.id
        elif deed.what == "permit":
            block.agreed.permitted, block.agreed.signalled = end.far, False
        elif deed.what == "arrived":
            self._close(deed, end, block)
            self._clear(end, block)
        elif deed.what == "complete" and (end.id, data["args"]["train"]) in self.seen:
            self._vouch(end, {data["args"]["train"]})
        elif deed.what in self.gives:
            block.on_paper, block.refused_by = section.suspended, ""
            self._give_line_clear(deed, end, block, deed.event.data["args"].get("train", ""))
        elif (
            deed.what == "consent"
            and end.handle == self.line.far(end).handle == "closed"
            and not block.entered
        ):
            self._clear(end, block)

    def _vouch(self, end: End, complete: set[str]) -> None:
        """The word of the station ahead serves the station behind."""
        for each in self.line.ends_at(self.line.far(end).seat):
            self.blocks[each.section].seen_complete |= complete & self.blocks[each.section].entered.keys()

    def _on_handle(self, deed: Deed, end: End, block: Block) -> None:
        if deed.what == "tcf":
            block.refused_by = ""
            self._give_line_clear(deed, end, block)
        elif end.handle == self.line.far(end).handle == "closed":
            self._clear(end, block)

    def _on_bell(self, deed: Deed, end: End, block: Block) -> None:
        code, waiting = deed.what, block.unanswered
        if deed.event.data.get("with") == "line-closed" or (deed.held and code == self.codes.get("cancel")):
            self._press_closed(deed, end, block)
        replying = waiting is not None and waiting.end != end.id
        answers = replying and waiting is not None and waiting.what == code
        block.unanswered = None if answers else deed.event
        if code == self.codes["out"]:
            self._vouch(end, {train for seer, train in self.seen if seer == end.id})
        block.agreed.signalled |= (
            answers and code == self.codes.get("entering") and block.agreed.permitted == end.far
        )
        # In India it is the held beat that gives line clear. Under TS4 the acknowledgement alone does.
        accepts = answers and code in self.codes["offer"] and (deed.held or self.codes.get("unheld_accepts"))
        if accepts and self.line.expected(self.line.far(end)):
            if end.handle != "tgt" or block.entered:
                self._give_line_clear(deed, end, block)
        elif (
            (answers or block.entered)
            and code in self.codes.get("closing", ())
            and not block.entered.keys() - block.seen_complete
        ):
            self._clear(end, block)
        elif code == self.codes.get("refuse") and not answers:
            block.obstructed_by = end.id
            self.know_of_failure |= {end.far} if end.id in self.know_of_failure else set()
        elif (
            code == self.codes.get("removed") and block.obstructed_by == end.id and (answers or not deed.held)
        ):
            block.obstructed_by = ""
        elif code == self.codes["out"] and self._would_close(deed, end, block) and not answers:
            # A miscounted acknowledgement is a slip, and not a claim that the train is out.
            miscounted = replying and not deed.held and waiting is not None and deed.time - waiting.time < 30
            if not miscounted:
                self._close(deed, end, block)

    def _would_close(self, deed: Deed, end: End, block: Block) -> bool:
        """The sender can close the section too, once the token is in an auxiliary instrument."""
        in_auxiliary = any(
            t.place == "auxiliary" and t.section == end.section for t in self.line.tokens.values()
        )
        return end.id in block.entered.values() or (deed.held and in_auxiliary)

    def _on_press(self, deed: Deed, end: End, block: Block) -> None:
        if deed.what == "line-closed":
            self._press_closed(deed, end, block)

    def _press_closed(self, deed: Deed, end: End, block: Block) -> None:
        # After a push back the far end only lends a hand: it is the sender who must have seen the train.
        if end.id in block.entered.values():
            self._close(deed, end, block)

    def _on_indication(self, deed: Deed, end: End, block: Block) -> None:
        if deed.what == "closed":
            self._clear(end, block)
        elif deed.what == "tgt":
            block.given_by = end.far

    def _on_lock_key(self, deed: Deed, end: End, block: Block) -> None:
        if deed.what == "shunt in":
            shunts = [train for train in block.entered if self.line.trains[train].kind == "shunt"]
            block.entered = {
                t: e for t, e in block.entered.items() if t not in shunts or self._is_inside(t, end)
            }

    def _on_token(self, deed: Deed, end: End, block: Block) -> None:
        data = deed.event.data
        # To fetch a portion left behind, the token may go through the instrument or to another driver (TS4 7.8).
        fetching = bool(block.agreed.permitted) and exceptions.is_stranded(self.line, end)
        passed_on = data.get("spent") and not (fetching or block.agreed.one_train)
        if deed.what == "insert" and not fetching:
            self._close(deed, end, block)
        elif deed.what == "give" and (passed_on or not data["accepted"]):
            self._raise("wrong-token", deed, data["train"], "token-passed-on" if data["spent"] else "")

    def _on_train(self, deed: Deed, end: End, block: Block) -> None:
        data = deed.event.data
        if not (data["authority"] or exceptions.may_start(self.line, end, block.agreed, data)):
            self._raise("start-without-authority", deed, data["train"])
