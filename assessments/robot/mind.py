"""What one station master knows: the tables, the day's trains, and what he has seen and heard."""

from collections.abc import Iterable
from dataclasses import replace

from assessments.content.formats.snapshot import Snapshot
from assessments.scoring.books import Books
from assessments.scoring.catching import Numbers
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.progress import Progress
from assessments.scoring.safety.record import Record
from blockworks.railway import bells, notices
from blockworks.railway.events import Event

from .habits import habits
from .post import Post

# The listener can check a read-back, a station's name or a train's number, but not these.
UNCHECKABLE = {"cause", "message", "authority", "pn", "token", "class", "balance", "counter"}


def _as_noticed(event: Event, seat: str) -> Event:
    """An event less whatever did not come along the wire."""
    data = event.data
    if event.seat not in ("", seat):
        if event.kind in ("handle", "token"):
            data = {}
        elif event.kind == "bell":
            event = notices.as_heard(event) if data.get("garbled") else event
            data = {name: value for name, value in data.items() if name != "with"}
        elif event.kind == "say":
            known = {
                k: v
                for k, v in data["meant"].items()
                if event.what.startswith("repeat") or k not in UNCHECKABLE
            }
            data = {**data, "meant": known, "args": {k: v for k, v in data["args"].items() if k != "planted"}}
    return replace(event, data=data, changes=())


class Mind:
    def __init__(self, snapshot: Snapshot, seat: str) -> None:
        self.seat, self.habits = seat, habits()
        self.progress = Progress(snapshot, seat)
        self.plan, self.ledger, self.judge = self.progress.plan, self.progress.ledger, self.progress.judge
        # Used for the timetable and the rule book's words, and never brought up to date.
        self.line = self.judge.line
        self.books, self.numbers, self.watch = Books(self.line), Numbers(), Stopwatch()
        self.began = self.now = self.free_at = float(snapshot.layout.start)
        self.posts = {end.id: Post(end.id, end.far, quiet_since=self.now) for end in self.line.ends_at(seat)}

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            if event.kind == "cue":
                self.ledger.cued.add(event.what)
            if end := notices.perceived_at(self.line, self.seat, event):
                self._notice(_as_noticed(event, self.seat), self.posts[end.id])

    def record(self, post: Post) -> Record:
        return self.judge.record(post.end)

    def is_busy(self, post: Post) -> bool:
        """Whether he may not give line clear."""
        return self.judge.is_busy(post.end)

    def _notice(self, event: Event, post: Post) -> None:
        self.now, theirs = max(self.now, event.time), event.end == post.far and bool(event.seat)
        lasts = bells.rhythm(event.what)[-1] if event.kind == "bell" and event.data.get("whole") else 0.0
        pause = self.habits.reading if event.kind in ("say", "cue") else self.habits.pace
        self.free_at = max(self.free_at, event.time + lasts + pause)
        if theirs and event.kind in ("beat", "bell", "release", "press"):
            post.far_tapping = event.kind == "beat"
            post.far_holding = bool(event.data.get("held"))
        if (deed := self.watch.deed(event)) is None:
            return
        self._follow(deed, post)
        if deed.verb == "token" and not theirs:
            post.token_missing = post.token_missing + 1 if event.data.get("lock") == "nothing" else 0
        if deed.act == "key in" and not theirs:
            post.has_lost_key = deed.refused
        post.has_lost_key &= not self.record(post).put_right
        if deed.refused or event.data.get("seen") == "nothing":
            post.note_refusal(deed)
            return
        if deed.verb not in ("write", "strike") and (theirs or deed.verb not in ("press", "release", "bell")):
            post.refused.clear()
        if deed.seat == self.seat and deed.verb not in ("bell", "release", "write", "strike"):
            post.acted_at = post.acted_at if deed.verb in ("say", "key") else event.time
            # An act that has got him nowhere three times running will not do so a fourth.
            post.tries = [*post.tries[-2:], deed.act]
            post.refused |= {deed.act} if post.tries == [deed.act] * 3 and deed.verb != "say" else set()
        if deed.verb in ("bell", "say", "release"):
            post.quiet_since = event.time + lasts
        if deed.verb in ("bell", "say"):
            post.called_at = event.time if theirs and post.unanswered else post.called_at
            post.unanswered = 0 if theirs else post.unanswered + 1
        self._remember(deed, post, theirs)

    def _follow(self, deed: Deed, post: Post) -> None:
        """Bring the register, the record and the tables up to date, and note what the deed has changed there."""
        known = self.judge.known[post.end]
        words, obstructing = known.last_words.get("own"), set(known.record.obstructing)
        self.books.see(deed)
        self.progress.see(deed)
        if known.last_words.get("own") is not words and deed not in self.ledger.repeated.values():
            post.last_message = deed
        if "far" in obstructing and "far" not in known.record.obstructing:
            post.lifting = deed
        if deed.seat == self.seat and deed.act in self.plan.conduct.meanings["obstruct"] and not deed.refused:
            is_news = "own" in known.record.obstructing and "own" not in obstructing
            is_idle = deed.step is None or deed.step.act != deed.act or bool(deed.step.prompt)
            post.warned_idly = is_idle and (is_news or post.warned_idly)

    def _remember(self, deed: Deed, post: Post, theirs: bool) -> None:
        conduct = self.plan.conduct
        post.jerked |= (deed.verb == "handle" and theirs) or deed.act in (
            "indication tgt",
            "indication closed",
        )
        if deed.verb == "bell":
            post.note_bell(deed, conduct.codes.error)
        elif deed.verb in ("movement", "cue"):
            post.queries.clear()
            post.token_missing = 0
        elif deed.seat == self.seat:
            post.note_control(deed, deed.step in self.ledger.early)
        if deed.act == "signal home on" and deed.end == post.end:
            post.put_back_under_train |= any(
                each.phase == "entering" for each in self.record(post).inside.values()
            )
        elif deed.act in ("indication arrived", "movement section"):
            post.put_back_under_train = False
        if deed.act == "say failed" and deed.step:
            self.progress.wire(post.end).has_failed = True
        if deed.verb == "say" and theirs:
            post.told = deed
            if deed.what in conduct.gives:
                post.stale = deed if self.numbers.is_repeated(deed, conduct.gives) else None
        elif deed.verb == "say":
            post.told = None
            post.said.append(deed)
        elif deed.verb in ("bell", "release", "press") and not theirs:
            post.holding, post.jerked = deed if deed.held else None, False
