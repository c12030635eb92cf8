"""What one station master knows: the tables, the day's trains, and what he has seen and heard."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from assessments.content.formats.snapshot import Snapshot
from assessments.scoring.books import Books
from assessments.scoring.catching import Numbers
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.progress import Progress
from assessments.scoring.safety.record import Record
from blockworks.railway import bells, notices
from blockworks.railway.events import Event

from .habits import habits

# The listener can check a read-back, a station's name or a train's number, but not these.
UNCHECKABLE = {"cause", "message", "authority", "pn", "token", "class", "balance", "counter"}
MOST_SAYINGS = 3


@dataclass
class Post:
    """What he remembers at one instrument."""

    end: str
    far: str
    far_tapping: bool = False
    far_holding: bool = False
    # His own prolonged beat, while it lasts, and whether the needle has jerked under it.
    holding: Deed | None = None
    jerked: bool = False
    # How many times running he has prolonged the same code.
    held_code: str = ""
    holds_running: int = 0
    # The other end's last words, until he has replied, and whether they gave a stale private number.
    told: Deed | None = None
    stale: Deed | None = None
    said: list[Deed] = field(default_factory=list)
    # When the wire was last used, and how many times he has rung or spoken since the other end did.
    quiet_since: float = 0.0
    unanswered: int = 0
    # When the other end first rang or spoke since he last did.
    called_at: float = 0.0
    # His acts that a lock has refused since anything last changed.
    refused: set[str] = field(default_factory=set)
    # Signals that he cleared for no step, and the last thing that he did with a form.
    stray_signals: set[str] = field(default_factory=set)
    stray_switches: set[str] = field(default_factory=set)
    last_paper: Deed | None = None
    # He has given out an obstruction when no step called for that.
    warned_idly: bool = False
    # His last words or warning that could be taken back.
    last_message: Deed | None = None
    # How often he has rung five beats at each code, since a train last moved.
    queries: Counter[str] = field(default_factory=Counter)
    # The other end's last signal that lifted an obstruction.
    lifting: Deed | None = None
    # The last code on the wire, and how many times running it has been rung back.
    last_bell: Deed | None = None
    echoes: int = 0
    # How many times the other end has sent its last code again.
    far_repeats: int = 0
    # How often each act has been refused in all, and when the last was.
    refusals: Counter[str] = field(default_factory=Counter)
    refused_at: float = 0.0
    has_lost_key: bool = False
    # He has handed the token to staff who had not asked for it.
    gave_token_up: bool = False
    # How many times running he has reached for a token that was not there.
    token_missing: int = 0
    # Signals that he put back before their train had passed.
    put_back: set[str] = field(default_factory=set)
    put_back_under_train: bool = False
    # When he last worked a control.
    acted_at: float = 0.0
    tries: list[str] = field(default_factory=list)

    def has_given_up(self, repeats: int) -> bool:
        """Whether the other end's answer is no longer waited for."""
        recent = self.said[-MOST_SAYINGS:]
        is_said_over = (
            len(recent) == MOST_SAYINGS <= self.unanswered and len({each.what for each in recent}) == 1
        )
        return is_said_over or self.unanswered > repeats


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
        self.books.see(deed)
        words = self.judge.known[post.end].last_words.get("own")
        was_obstructed, was_warning = (side in self.record(post).obstructing for side in ("far", "own"))
        self.progress.see(deed)
        is_new = self.judge.known[post.end].last_words.get("own") is not words
        if is_new and deed not in self.ledger.repeated.values():
            post.last_message = deed
        if was_obstructed and "far" not in self.record(post).obstructing:
            post.lifting = deed
        if deed.verb == "token" and not theirs:
            post.token_missing = post.token_missing + 1 if event.data.get("lock") == "nothing" else 0
        if deed.act == "key in" and not theirs:
            post.has_lost_key = deed.refused
        post.has_lost_key &= not self.record(post).put_right
        if deed.refused or event.data.get("seen") == "nothing":
            # Putting the key in mends that refusal, and comes first of its own accord.
            if event.data.get("lock") != "key" or "key in" in post.refused:
                post.refused.add(deed.act)
                post.refusals[deed.act] += 1
                post.refused_at = event.time
            post.jerked = post.jerked or deed.verb == "press"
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
        self._remember(deed, post, theirs, was_warning)

    def _remember(self, deed: Deed, post: Post, theirs: bool, was_warning: bool) -> None:
        conduct = self.plan.conduct
        post.jerked |= (deed.verb == "handle" and theirs) or deed.act in (
            "indication tgt",
            "indication closed",
        )
        if deed.verb == "bell":
            last, post.last_bell = post.last_bell, deed
            is_echo = last and last.what == deed.what and last.end != deed.end and not deed.held
            post.echoes = post.echoes + 1 if is_echo else 0
            if last and last.end == post.far and not theirs and deed.what == conduct.codes.error:
                post.queries[last.what] += 1
            is_again = theirs and last and (last.what, last.end) == (deed.what, deed.end)
            post.far_repeats = post.far_repeats + 1 if is_again else 0
        if deed.verb in ("movement", "cue"):
            post.queries.clear()
            post.token_missing = 0
        if deed.act == "signal home on" and deed.end == post.end:
            post.put_back_under_train |= any(
                each.phase == "entering" for each in self.record(post).inside.values()
            )
        elif deed.act in ("indication arrived", "movement section"):
            post.put_back_under_train = False
        if deed.verb == "signal" and deed.seat == self.seat:
            name, position = deed.what.split()
            was_stray = name == "home" and name in post.stray_signals and name not in post.put_back
            too_soon = (
                position == "on" and (deed.step is None or deed.step in self.ledger.early) and not was_stray
            )
            is_unchanged = name == "home" and position == "off" and not deed.step
            if not is_unchanged:
                (post.put_back.add if too_soon else post.put_back.discard)(name)
            (post.stray_signals.add if position == "off" and not deed.step else post.stray_signals.discard)(
                name
            )
        elif deed.verb == "switch" and deed.seat == self.seat:
            name, position = deed.what.split()
            is_stray = position == "on" and not deed.step
            (post.stray_switches.add if is_stray else post.stray_switches.discard)(name)
        elif deed.verb == "token" and deed.seat == self.seat:
            post.gave_token_up = deed.what == "surrender" and deed.step is None
        elif deed.verb == "paper" and deed.seat == self.seat:
            post.last_paper = deed
        if deed.seat == self.seat and deed.act in conduct.meanings["obstruct"]:
            is_news = "own" in self.record(post).obstructing and not was_warning
            is_idle = deed.step is None or deed.step.act != deed.act or bool(deed.step.prompt)
            post.warned_idly = is_idle if is_news else post.warned_idly and is_idle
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
            if deed.verb == "bell":
                again = deed.held and deed.what == post.held_code
                post.held_code, post.holds_running = deed.what, post.holds_running + 1 if again else deed.held
