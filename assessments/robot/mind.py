"""What one station master knows: the tables, the day's trains, and what he has seen and heard."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from assessments import procedures
from assessments.scoring.books import Books
from assessments.scoring.catching import Numbers
from assessments.scoring.deeds import Deed, Stopwatch
from assessments.scoring.progress import Progress
from assessments.scoring.steps import Step
from blockworks.railway import bells, notices, setup
from blockworks.railway.events import Event

HABITS: Mapping[str, Any] = procedures.read(Path(__file__).with_name("habits.yaml"))
# The listener can check a read-back, a station's name or a train's number, but not these.
UNCHECKABLE = {"cause", "message", "authority", "pn", "token", "class", "balance", "counter"}


@dataclass
class Post:
    """What he remembers at one instrument."""

    end: str
    far: str
    far_tapping: bool = False
    far_holding: bool = False
    far_handle: str = "closed"
    handle: str = "closed"
    # His own prolonged beat, while it lasts, and whether the needle has jerked under it.
    holding: Deed | None = None
    jerked: bool = False
    given_by: str = ""
    # The other end's last words, until he has replied, and whether they gave a stale private number.
    told: Deed | None = None
    stale: Deed | None = None
    said: list[Deed] = field(default_factory=list)
    # When the wire was last used, and how many times he has rung or spoken since the other end did.
    quiet_since: float = 0.0
    unanswered: int = 0
    # His acts that a lock has refused since anything last changed.
    refused: set[str] = field(default_factory=set)
    tries: list[str] = field(default_factory=list)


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
    def __init__(self, snapshot: Mapping[str, Any], seat: str) -> None:
        self.seat = seat
        # Used for the timetable and the rule book's words, and never brought up to date.
        self.line = setup.start(snapshot["layout"])
        self.progress = Progress(snapshot, seat)
        self.plan, self.ledger = self.progress.plan, self.progress.ledger
        self.books, self.numbers, self.watch = Books(self.line), Numbers(), Stopwatch()
        self.began = self.now = self.free_at = float(snapshot["layout"]["start"])
        self.posts: dict[str, Post] = {}
        for end in self.line.ends_at(seat):
            far = self.line.far(end)
            given_by = next((each.id for each in (end, far) if each.handle == "tcf"), "")
            self.posts[end.id] = Post(
                end.id,
                far.id,
                far_handle=far.handle,
                handle=end.handle,
                given_by=given_by,
                quiet_since=self.now,
            )

    def hear(self, events: Iterable[Event]) -> None:
        for event in events:
            if end := notices.perceived_at(self.line, self.seat, event):
                self._notice(_as_noticed(event, self.seat), self.posts[end.id])

    def is_busy(self, post: Post, end: str) -> bool:
        """Whether, as far as he can tell, that end may not give line clear."""
        inside = [s for s in self._movements(post) if s.what == "section"]
        on_its_way = any(step.working.mask & self.plan.closings & ~self.ledger.done for step in inside)
        return on_its_way or post.given_by not in ("", end)

    def _movements(self, post: Post) -> Iterable[Step]:
        return (
            s for end in (post.end, post.far) for s in self.plan.at[end, "movement"] if s in self.ledger.deeds
        )

    def _notice(self, event: Event, post: Post) -> None:
        self.now, theirs = max(self.now, event.time), event.end == post.far and bool(event.seat)
        lasts = bells.rhythm(event.what)[-1] if event.kind == "bell" and event.data.get("whole") else 0.0
        self.free_at = max(
            self.free_at, event.time + lasts + HABITS["reading" if event.kind in ("say", "cue") else "pace"]
        )
        if theirs and event.kind in ("beat", "bell", "release", "press"):
            post.far_tapping = event.kind == "beat"
            post.far_holding = bool(event.data.get("held"))
        if (deed := self.watch.deed(event)) is None:
            return
        deed.busy = deed.verb in ("say", "bell") and self.is_busy(post, deed.end)
        self.books.see(deed)
        self.progress.see(deed)
        if deed.refused or event.data.get("seen") == "nothing":
            post.refused.add(deed.act)
            post.jerked = post.jerked or deed.verb == "press"
            return
        if deed.verb not in ("write", "strike") and (theirs or deed.verb not in ("press", "release", "bell")):
            post.refused.clear()
        if deed.seat == self.seat and deed.verb not in ("bell", "release", "write", "strike"):
            # An act that has got him nowhere three times running will not do so a fourth.
            post.tries = [*post.tries[-2:], deed.act]
            post.refused |= {deed.act} if post.tries == [deed.act] * 3 and deed.verb != "say" else set()
        if deed.verb in ("bell", "say", "release"):
            post.quiet_since = event.time + lasts
        if deed.verb in ("bell", "say"):
            post.unanswered = 0 if theirs else post.unanswered + 1
        self._remember(deed, post, theirs)

    def _remember(self, deed: Deed, post: Post, theirs: bool) -> None:
        conduct = self.plan.conduct
        if deed.verb == "handle":
            setattr(post, "far_handle" if theirs else "handle", deed.what)
            post.jerked = post.jerked or theirs
            if post.handle == post.far_handle == "closed":
                post.given_by = ""
        if deed.act == "handle tcf" or (
            deed.verb == "say" and deed.what in conduct["gives"] and not deed.busy
        ):
            post.given_by = (
                deed.end if deed.step or deed.verb == "handle" or self._has_train(deed.end) else post.given_by
            )
        if deed.act in ("say failed", "say resume", "say arrived"):
            post.given_by = ""
            self.progress.wire(post.end).has_failed |= deed.what == "failed" and deed.step is not None
        if deed.act in ("indication tgt", "indication closed"):
            post.jerked = True
            post.given_by = "" if deed.what == "closed" else self.line.ends[deed.end].far
        if deed.verb == "say" and theirs:
            post.told = deed
            if deed.what in conduct["gives"]:
                post.stale = deed if self.numbers.is_repeated(deed, conduct["gives"]) else None
        elif deed.verb == "say":
            post.told = None
            post.said.append(deed)
        elif deed.verb in ("bell", "release", "press") and not theirs:
            post.holding, post.jerked = deed if deed.held else None, False

    def _has_train(self, giver: str) -> bool:
        """Whether a train has yet to leave for the end that is giving line clear."""
        start = self.line.ends[giver].far
        return any(
            s.what == "section" and s not in self.ledger.deeds for s in self.plan.at[start, "movement"]
        )
