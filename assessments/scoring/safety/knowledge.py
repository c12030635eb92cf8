"""Folds the events that one station did, saw or heard at one instrument into its record."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from assessments.content.formats.conduct import Conduct
from blockworks.railway.events import Event
from blockworks.railway.line import End, Line, Script

from . import sights
from .last_words import LastWords, as_it_stands, can_be_taken_back
from .meanings import Meaning, Translator
from .record import Fate, LineClear, Means, Offer, Record, Side, opening

OTHER: Mapping[Side, Side] = {"own": "far", "far": "own"}
ACCEPTING = {Meaning.ACCEPT, Meaning.CONFIRM}
OFFERING = {Meaning.OFFER, Meaning.REQUEST}


ACTED_ON = {("movement", "section"), ("indication", "tgt"), ("indication", "closed")}
WITHDRAWING = {Meaning.OBSTRUCT, Meaning.WARN, Meaning.ERROR}


@dataclass(frozen=True, slots=True)
class BeforeDanger:
    """How things stood before the last signal, if that was a danger signal and so may yet be withdrawn."""

    side: Side
    code: str
    held: LineClear | None
    given: LineClear | None
    warned: bool
    has_leave: frozenset[Side]
    acknowledged: bool = False


class Knowledge:
    """`line` is as the drill began. It serves as the timetable and the rule book's forms."""

    def __init__(self, line: Line, end: End, conduct: Conduct) -> None:
        self.line, self.end, self.conduct = line, end, conduct
        self.record: Record = opening(line, end)
        self.translator = Translator(conduct.meanings, end.id, conduct.codes)
        # The other end's trains that have yet to leave, and whether each is on hand.
        self._timetable = {
            train.id: train.phase != "due"
            for train in line.trains.values()
            if end.far in train.onward or (train.end == end.far and train.phase in ("waiting", "due"))
        }
        self._before_danger: BeforeDanger | None = None
        # Whether the event being heard repeats the other end's signal.
        self._answered = False
        self.last_words: dict[Side, LastWords] = {}

    def side(self, event: Event) -> Side:
        return "own" if event.end == self.end.id else "far"

    def _answers(self, event: Event) -> bool:
        """An acceptance may be rung again for a handle or token that missed it."""
        if event.kind != "bell":
            return False
        given = self.record.line_clear(OTHER[self.side(event)])
        asking = Meaning.OFFER if given and given.for_train else Meaning.REQUEST
        accepts_again = (
            given is not None and given.stands and asking in self.translator.read(event, answers=False)
        )
        return accepts_again or self.translator.answers(event)

    def _has_train(self, sender: Side, on_hand: bool) -> bool:
        if sender == "own":
            return bool(self.record.waiting)
        return any(here or not on_hand for here in self._timetable.values())

    def meanings(self, event: Event) -> set[Meaning]:
        """What the event means as things stand. It changes nothing."""
        record, sender = self.record, OTHER[self.side(event)]
        # Indistinct beats say nothing, beyond that the bells have failed.
        if event.data.get("garbled") and sender == "own":
            return set()
        meant = self.translator.read(event, self._answers(event))
        if event.kind == "bell":
            offer = record.offers.get(sender)
            # An echo of stray beats from a station with no train lets nothing in.
            idle = offer and offer.for_train and record.inside and not self._has_train(sender, on_hand=False)
            meant -= ACCEPTING if offer is None or idle else OFFERING if meant & ACCEPTING else set()
            # One held beat frees a token, which commits its sender and tells the other end nothing.
            meant -= ACCEPTING if sender == "own" and event.what == self.conduct.codes.call else set()
            meant -= {Meaning.OUT, Meaning.CANCEL, Meaning.CLOSED} if meant & ACCEPTING else set()
            # Five beats that query a signal ask for no cancellation, however they are answered.
            asked = self.translator.unanswered
            is_query = asked and asked.what == self.conduct.codes.error and not asked.data["held"]
            meant -= {Meaning.CANCELLED} if is_query and sender not in record.cancelling else set()
            meant -= {Meaning.OUT} if self.translator.is_miscount(event) else set()
        if Meaning.CLEAR in meant and self.side(event) in record.obstructing and not event.data.get("held"):
            meant -= {Meaning.OUT}
        return meant

    def hear(self, event: Event) -> None:
        meant, answers = self.meanings(event), self._answers(event)
        self._answered = answers
        # Six beats rung after six indistinct ones acknowledge nothing, and so are a signal of their own.
        is_unclear_danger = (
            event.data.get("garbled")
            and self.side(event) == "far"
            and event.what == self.conduct.codes.danger
        )
        self.translator.note(event, answers or bool(is_unclear_danger))
        before = as_it_stands(self.record) if can_be_taken_back(event, meant) else None
        for meaning in sorted(meant, key=ORDER.__getitem__):
            if effect := getattr(self, "_" + meaning.name.lower(), None):
                effect(event, self.side(event))
        if before:
            # The same thing said twice is one message.
            earlier = self.last_words.get(self.side(event))
            before = (
                earlier.before if earlier and earlier.meant == meant and earlier.after == before else before
            )
            self.last_words[self.side(event)] = LastWords(meant, before, as_it_stands(self.record))
        elif event.kind == "say":
            self.last_words.pop(self.side(event), None)
        elif event.kind == "handle" or (event.kind, event.what) in ACTED_ON:
            # The instrument has been worked, or a train has gone, on the strength of them.
            self.last_words.clear()
        if event.kind == "bell" and self._before_danger and meant.isdisjoint(WITHDRAWING):
            acknowledges = answers and self._before_danger.side != self.side(event)
            self._before_danger = replace(self._before_danger, acknowledged=True) if acknowledges else None
        if event.kind == "movement" and event.what == "section" and event.end == self.end.far:
            self._timetable.pop(event.data["train"], None)
        sights.note(self.record, event, self.line, self.end)

    def hear_cue(self, event: Event, script: Script) -> None:
        sights.note_cue(self.record, event, script, self.end.id, self.conduct)

    def _void(self, fate: Fate, event: Event, *senders: Side) -> None:
        record = self.record
        for sender in senders:
            if (line_clear := record.line_clear(sender)) and line_clear.stands:
                record.set_line_clear(sender, replace(line_clear, fate=fate))
            record.has_leave.discard(sender)
            record.offers.pop(sender, None)
        if "own" in senders:
            record.alert(event.time)

    def _offer(self, event: Event, side: Side) -> None:
        self.record.offers[side] = Offer(event.data.get("args", {}).get("train", ""))

    def _request(self, event: Event, side: Side) -> None:
        self.record.offers[side] = Offer(for_train=False)

    def _accept(self, event: Event, side: Side) -> None:
        record, sender = self.record, OTHER[side]
        offer, before = record.offers.get(sender), record.line_clear(sender)
        said = event.data["args"] if event.kind == "say" else None
        if said is not None and not (offer or self._has_train(sender, on_hand=True)):
            # Words said to a station that has no train promise nothing.
            return
        standing = before if before and before.stands else None
        for_train = (offer is None or offer.for_train) and (
            said is not None or not standing or standing.for_train
        )
        if said is None:
            line_clear = LineClear("instrument", "", standing.number if standing else "", for_train)
            # The words stay beside the instrument's consent, so that a second train's line clear can be told.
            line_clear = replace(line_clear, train=standing.train) if standing else line_clear
        else:
            means: Means = "instrument" if standing and standing.means == "instrument" else "words"
            line_clear = LineClear(
                "paper" if record.suspended else means, said.get("train", ""), said.get("pn", ""), for_train
            )
        record.set_line_clear(sender, line_clear)
        record.refused.discard(sender)
        if not self._has_train(side, on_hand=True):
            # What sounded like an offer from the accepting end was a wrong try at its answer.
            record.offers.pop(side, None)
        record.alerted_at = None if sender == "own" else record.alerted_at
        record.cancelling.discard(sender)
        # An offer still wants its answer after a handle has turned, or the wrong code has been held.
        if event.kind == "say" or (event.kind == "bell" and self._answered):
            record.offers.pop(sender, None)

    def _confirm(self, event: Event, side: Side) -> None:
        if OTHER[side] not in self.record.refused:
            self._accept(event, side)

    def _refuse(self, event: Event, side: Side) -> None:
        self.record.refused.add(OTHER[side])
        self._void(Fate.REFUSED, event, OTHER[side])

    def _obstruct(self, event: Event, side: Side) -> None:
        record, sender = self.record, OTHER[side]
        if side not in record.obstructing:
            # Five beats take back a bell signal, and never words.
            before = BeforeDanger(
                side, event.what, record.held, record.given, record.warned, frozenset(record.has_leave)
            )
            self._before_danger = before if event.kind == "bell" else None
            for passage in record.inside.values():
                passage.stood_before = passage.phase == "stopped"
        elif (earlier := self._before_danger) and (earlier.code != event.what or earlier.acknowledged):
            # Five beats take back only the last signal, so the one before it stands.
            self._before_danger = None
        asked = sender in record.offers or sender in record.refused
        turns_down = event.kind == "bell" and asked and self._has_train(sender, on_hand=False)
        # Turning down a train the other way leaves a line clear already held as it was.
        both_ways = not (turns_down and record.stands(side)) or record.obstructing.get(side, False)
        record.obstructing[side] = both_ways
        self._void(Fate.OBSTRUCTED, event, sender, *[side] * both_ways)

    def _warn(self, event: Event, side: Side) -> None:
        self.record.warned = True
        self._void(Fate.OBSTRUCTED, event, "own", "far")

    def _clear(self, event: Event, side: Side) -> None:
        self.record.obstructing.pop(side, None)

    def _error(self, event: Event, side: Side) -> None:
        record, before = self.record, self._before_danger
        # Once it has been acknowledged, only its sender can call it an error.
        if (
            before is None
            or before.side != side
            or event.data["held"]
            or (before.acknowledged and self._answered)
        ):
            return
        record.held, record.given, record.warned = before.held, before.given, before.warned
        record.has_leave = set(before.has_leave)
        record.obstructing.pop(side, None)
        self._before_danger = record.alerted_at = None

    def _disregard(self, event: Event, side: Side) -> None:
        if words := self.last_words.get(side):
            words.take_back(self.record)

    def _ask_cancel(self, event: Event, side: Side) -> None:
        if self.record.stands(OTHER[side]) and not self.record.stands(side):
            # It is the giver who wants his line clear back.
            self._refuse(event, side)
        else:
            self.record.cancelling.add(side)

    def _put_aside(self, event: Event, side: Side) -> None:
        for passage in self.record.inside.values() if side == "far" else ():
            passage.phase, passage.complete, self.record.stranded = "siding", True, False

    def _ask_leave(self, event: Event, side: Side) -> None:
        self.record.asking_leave.add(side)

    def _agree(self, event: Event, side: Side) -> None:
        if OTHER[side] in self.record.cancelling:
            self._cancelled(event, side)
        if OTHER[side] in self.record.asking_leave:
            self._permit(event, side)

    def _permit(self, event: Event, side: Side) -> None:
        # A station that holds line clear itself has no leave to give.
        if (
            self.record.stands(side)
            and OTHER[side] not in self.record.asking_leave
            and not self.record.stranded
        ):
            return
        self.record.asking_leave.discard(OTHER[side])
        self.record.offers.pop(OTHER[side], None)
        self.record.refused.discard(OTHER[side])
        self.record.has_leave.add(OTHER[side])
        self.record.entry_acknowledged, self.record.alerted_at = False, None

    def _entered(self, event: Event, side: Side) -> None:
        self.record.entry_acknowledged |= side == "far" and "own" in self.record.has_leave

    def _stranded(self, event: Event, side: Side) -> None:
        self.record.stranded = True

    def _cancelled(self, event: Event, side: Side) -> None:
        self.record.cancelling.discard(OTHER[side])
        self._void(Fate.CANCELLED, event, OTHER[side])

    def _closed(self, event: Event, side: Side) -> None:
        record = self.record
        # A token may pass through the instrument on its way to an assisting train.
        if record.stranded and event.kind == "indication":
            return
        own_act = side == "own" and event.kind != "indication"
        for train, passage in list(record.inside.items()):
            if passage.is_running:
                passage.written_off = not passage.comes_here
            elif passage.complete or not passage.comes_here or (own_act and not record.stranded):
                del record.inside[train]
        for sender in OTHER:
            line_clear = record.line_clear(sender)
            if line_clear is None or not line_clear.stands:
                record.set_line_clear(sender, None)
            # One in words for the next train outlasts a late word about the last.
            elif line_clear.means == "instrument":
                # A token put back unused still wants its cancelling signal.
                unsignalled = event.kind == "indication"
                if sender == "own":
                    record.alert(event.time)
                record.set_line_clear(
                    sender, replace(line_clear, fate=Fate.CANCELLED) if unsignalled else None
                )
        if not record.inside:
            record.warned = record.stranded = False

    def _shunted(self, event: Event, side: Side) -> None:
        inside = self.record.inside
        self.record.inside = {id: each for id, each in inside.items() if each.is_running or not each.is_shunt}
        self.record.has_leave.discard(side)

    def _failed(self, event: Event, side: Side) -> None:
        record = self.record
        record.blocked |= event.data["args"].get("cause") in self.conduct.blocking and not record.put_right
        if not record.suspended:
            record.failure = record.failure or ("declared" if side == "own" else "told")
            record.suspended = True
            self._void(Fate.SUSPENDED, event, "own", "far")

    def _resumed(self, event: Event, side: Side) -> None:
        record = self.record
        if record.suspended:
            self._void(Fate.CANCELLED, event, "own", "far")
        record.suspended = False
        if record.put_right or record.failure == "declared" or (record.failure == "told" and side == "far"):
            record.failure, record.put_right, record.blocked = "", False, False

    def _one_train(self, event: Event, side: Side) -> None:
        self.record.one_train |= self.record.failure == "seen"


ORDER = {meaning: place for place, meaning in enumerate(Meaning)}
