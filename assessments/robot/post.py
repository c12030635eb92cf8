"""What a station master remembers at one instrument, beside the record and the tables."""

from collections import Counter
from dataclasses import dataclass, field

from assessments.scoring.deeds import Deed

MOST_SAYINGS = 3


def _mark(names: set[str], name: str, is_so: bool) -> None:
    (names.add if is_so else names.discard)(name)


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
    # Signals, switches and keys that he moved for no step, and the last thing that he did with a form.
    stray_signals: set[str] = field(default_factory=set)
    stray_switches: set[str] = field(default_factory=set)
    stray_keys: set[str] = field(default_factory=set)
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

    def note_refusal(self, deed: Deed) -> None:
        # Putting the key in mends that refusal, and comes first of its own accord.
        if deed.event.data.get("lock") != "key" or "key in" in self.refused:
            self.refused.add(deed.act)
            self.refusals[deed.act] += 1
            self.refused_at = deed.event.time
        self.jerked = self.jerked or deed.verb == "press"

    def note_bell(self, deed: Deed, error: str | None) -> None:
        """`error` is the code with which a signal is queried."""
        last, self.last_bell, theirs = self.last_bell, deed, deed.end == self.far
        is_same = last is not None and last.what == deed.what
        is_turn = last is not None and last.end != deed.end
        self.echoes = self.echoes + 1 if is_same and is_turn and not deed.held else 0
        self.far_repeats = self.far_repeats + 1 if theirs and is_same and not is_turn else 0
        if last and is_turn and not theirs and deed.what == error:
            self.queries[last.what] += 1
        if not theirs:
            again = deed.held and deed.what == self.held_code
            self.held_code, self.holds_running = deed.what, self.holds_running + 1 if again else deed.held

    def note_control(self, deed: Deed, is_early: bool) -> None:
        """One of his own levers, switches, tokens or forms, which a slip may have left out of place."""
        name, _space, position = deed.what.partition(" ")
        if deed.verb == "signal":
            self._note_lever(name, position == "off", deed.step is None, is_early)
        elif deed.verb == "switch":
            _mark(self.stray_switches, name, position == "on" and deed.step is None)
        elif deed.verb == "lock-key":
            _mark(self.stray_keys, name, position == "out" and deed.step is None)
        elif deed.verb == "token":
            self.gave_token_up = deed.what == "surrender" and deed.step is None
        elif deed.verb == "paper":
            self.last_paper = deed

    def _note_lever(self, name: str, is_off: bool, is_stray: bool, is_early: bool) -> None:
        # A home signal that was cleared for no step is rightly put back, and no train is owed it again.
        if name != "home" or not (is_stray and (is_off or name in self.stray_signals)):
            _mark(self.put_back, name, not is_off and (is_stray or is_early))
        _mark(self.stray_signals, name, is_off and is_stray)
