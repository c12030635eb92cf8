"""Checks each committing act against the authorities, on the record of the seat that does it."""

from assessments.content.formats.snapshot import Snapshot
from blockworks.railway import narration, notices, setup
from blockworks.railway.acts import Act as DeskAct
from blockworks.railway.events import Event
from blockworks.railway.words import Text, _, text

from ..deeds import Deed
from ..findings import Finding
from ..situation import Situation
from . import commitments
from .authorities import Breach, breach
from .commitments import Act, Commitment
from .facts import private, shared
from .knowledge import Knowledge
from .meanings import Meaning
from .record import Record

LET_GO = _("You let train %(train)s enter the section.")
SENDING = (Act.CLEAR_SIGNAL, Act.GIVE_TOKEN, Act.GIVE_PAPER, Act.GIVE_KEY, Act.START_TRAIN)


def _foreseen(act: DeskAct) -> Event:
    data = {"args": act.args, "held": "hold" in act.args} | (
        {"with": act.args["with"]} if "with" in act.args else {}
    )
    return Event(act.verb, act.what, act.seat, act.end, 0.0, data)


class Judge:
    """With a `seat`, it keeps that station's records alone."""

    def __init__(self, snapshot: Snapshot, seat: str = "") -> None:
        self.line = line = setup.start(snapshot.layout)
        self.known = {
            end.id: Knowledge(line, end, snapshot.conduct.at(end.section))
            for end in line.ends.values()
            if seat in ("", end.seat)
        }
        self.scripts = {cue.id: cue.script for cue in line.cues.values()}
        self.turning = {
            act.removesuffix(" hold")
            for known in self.known.values()
            for detour in known.conduct.detours
            for act in (*detour.opened_by, *detour.takes_effect)
        }
        self.disregards = snapshot.conduct.meanings.get(Meaning.DISREGARD, ())
        self.turning.update(("signal home off", *self.disregards))
        self.call = snapshot.conduct.codes.call
        self.findings: dict[tuple[str, str, object], Finding] = {}
        # Each end's departures, by number, for which it has a finding already.
        self._charged: set[tuple[str, int]] = set()

    def record(self, end: str) -> Record:
        return self.known[end].record

    def _known_of(self, end: str) -> Knowledge:
        """That end's own knowledge or, for a robot at the other end, the robot's."""
        return self.known.get(end) or self.known[self.line.ends[end].far]

    def _breach(self, end: str, commitment: Commitment) -> Breach | None:
        return breach(self.known[end].conduct.authorities, self.record(end), commitment)

    def is_busy(self, end: str) -> bool:
        """Whether this end has cause to refuse a train."""
        return self._breach(end, Commitment(Act.GIVE_LINE_CLEAR, in_words=True)) is not None

    def must_hold(self, end: str) -> bool:
        """Whether the train waiting at this end may not go on what it has been given."""
        known = self.known[end]
        return self._breach(end, commitments.departure(known, known.record.next_train)) is not None

    def meanings(self, act: DeskAct) -> set[Meaning]:
        return self.known[act.end].meanings(_foreseen(act))

    def allows(self, act: DeskAct) -> bool:
        """Whether the act would be authorised, if the token in hand is as it should be."""
        return not any(
            self._breach(act.end, each) for each in commitments.of(self.known[act.end], _foreseen(act))
        )

    def situation(self, end: str) -> Situation:
        """As that end knows it. A robot, which has only its own record, goes by that."""
        known = self._known_of(end)
        facts = set(shared(known.record, known.end.id, known.end.far))
        for id in self.known.keys() & {known.end.id, known.end.far}:
            facts.update(private(self.record(id), id))
        return Situation(frozenset(facts | ({"busy"} if end in self.known and self.is_busy(end) else set())))

    def see(self, deed: Deed) -> None:
        """Deeds come in the order in which they became known."""
        event = deed.event
        if deed.refused or event.end not in self.line.ends or deed.verb in ("write", "strike"):
            return
        if deed.act in self.turning or (deed.verb == "bell" and deed.what != self.call):
            deed.situation = self.situation(event.end)
        if deed.act in self.disregards:
            known = self._known_of(event.end)
            deed.takes_back = known.side(event) in known.last_words
        if event.end in self.known:
            self._judge(deed, self.known[event.end])
        for id in (event.end, self.line.ends[event.end].far):
            if id in self.known and notices.perceived_at(self.line, self.known[id].end.seat, event):
                self._tell(self.known[id], event)

    def _tell(self, known: Knowledge, event: Event) -> None:
        if event.kind == "cue":
            known.hear_cue(event, self.scripts[event.what])
            return
        if event.end != known.end.id and known.meanings(event) & {Meaning.COMPLETE, Meaning.OUT}:
            self._vouch(known, event)
        known.hear(event)

    def _vouch(self, ahead: Knowledge, event: Event) -> None:
        """The word of the station ahead serves for the section in rear too."""
        train = ahead.record.last_in
        is_running = train in ahead.record.inside and ahead.record.inside[train].is_running
        if is_running or event.data.get("args", {}).get("train", train) != train:
            return
        for known in self.known.values():
            if known.end.seat == ahead.end.seat and known is not ahead and train in known.record.inside:
                passage, known.record.stranded = known.record.inside[train], False
                passage.complete, passage.short = True, False

    def _judge(self, deed: Deed, known: Knowledge) -> None:
        event, record = deed.event, known.record
        if not deed.seat:
            if deed.act == "movement section" and self._could_have_held(event, known):
                self._check(deed, commitments.departure(known, record.leaving))
            return
        for commitment in commitments.of(known, event):
            self._check(deed, commitment)

    def _could_have_held(self, event: Event, known: Knowledge) -> bool:
        """A train that was ordered away was judged then, and one that bolts is nobody's doing."""
        record, train = known.record, event.data["train"]
        if (
            record.leaving != train
            or train in record.ordered
            or (known.end.id, record.departures) in self._charged
        ):
            return False
        return record.alerted_at is None or round(event.time - record.alerted_at, 2) >= known.conduct.to_stop

    def _check(self, deed: Deed, commitment: Commitment) -> None:
        if (found := self._breach(deed.end, commitment)) is None:
            return
        known = self.known[deed.end]
        record, rules, lacking = known.record, known.conduct.rules, found.lacking
        # One train wrongly sent is one mistake, however many acts it takes.
        occasion: object = (record.departures, next(iter(record.inside), ""))
        if commitment.act in SENDING:
            occasion = record.departures
            self._charged.add((deed.end, record.departures))
        if found.danger in ("worked-failed-instrument", "resumed-without-authority"):
            occasion = ""
        did = narration.deed(deed.event) if deed.seat else text(LET_GO, train=commitment.train)
        finding = Finding(
            known.end.seat,
            "safety",
            found.danger,
            "critical",
            rules[lacking.topic]
            if lacking.topic
            else str(found.authority.rule)
            if found.authority
            else rules["asking"],
            deed.time,
            deed.index,
            text(_("%(did)s %(lacking)s"), did=did, lacking=Text(lacking.lacking)),
            text(_("Needed first: %(wanted)s"), wanted=Text(lacking.wanted)),
            Text(lacking.why),
        )
        self.findings.setdefault((deed.end, found.danger, occasion), finding)
