"""The acts that need an authority, as picked out of a station's own events."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from blockworks.railway.events import Event

from .knowledge import ACCEPTING, Knowledge
from .meanings import Meaning
from .record import Paper


class Act(StrEnum):
    GIVE_LINE_CLEAR = "give-line-clear"
    TAKE_LINE_CLEAR = "take-line-clear"
    CLEAR_SIGNAL = "clear-signal"
    GIVE_TOKEN = "give-token"
    GIVE_PAPER = "give-paper"
    GIVE_KEY = "give-key"
    START_TRAIN = "start-train"
    CLOSE_SECTION = "close-section"
    LIFT_OBSTRUCTION = "lift-obstruction"
    RESUME = "resume"


@dataclass(frozen=True, slots=True)
class Commitment:
    act: Act
    train: str = ""
    is_shunt: bool = False
    # A relief or material train, or a track machine.
    is_special: bool = False
    in_words: bool = False
    # The written authority that the train is being handed, or already holds.
    paper: Paper | None = None
    # The trains of which the act claims that they are out of the section.
    behind: tuple[str, ...] = ()
    # What the loco pilot holds when he is ordered away, and what the token in hand is.
    carries_authority: bool = True
    carries_token: bool = False
    token_fits: bool = True
    token_spent: bool = False
    token_void: bool = False
    puts_token_in: bool = False
    # It tells the other end that the train is not going, or that the token is back.
    cancels: bool = False
    # It answers the other end's message, and so takes that end's word for the repair.
    agrees: bool = False
    # It takes back a warning, and does not say that one has been dealt with.
    takes_back: bool = False


def _for_train(known: Knowledge, act: Act, train: str) -> Commitment:
    authority = known.record.papers.get(train)
    kind = known.line.trains[train].kind if train in known.line.trains else ""
    return Commitment(
        act,
        train,
        is_shunt=kind == "shunt",
        is_special=kind == "special",
        paper=Paper(authority) if authority and act is Act.START_TRAIN else None,
        carries_token=known.record.token_with == train != "",
    )


def departure(known: Knowledge, train: str) -> Commitment:
    """Letting a train go on whatever it was given before."""
    return _for_train(known, Act.START_TRAIN, train)


def _closing(known: Knowledge, event: Event, meant: set[Meaning]) -> tuple[str, ...]:
    # A sender's unprolonged code is more likely a miscount than a claim about a train that is running from him.
    firm = event.kind == "say" or Meaning.CANCEL in meant or (event.kind == "bell" and event.data["held"])
    return tuple(
        train
        for train, passage in known.record.inside.items()
        if (
            passage.comes_here and not passage.is_running
            if not meant & {Meaning.OUT, Meaning.CANCEL}
            else passage.comes_here or (firm and passage.is_running and "with" not in event.data)
        )
    )


def _handing(known: Knowledge, event: Event) -> Iterator[Commitment]:
    record, data = known.record, event.data
    train = data.get("train", record.next_train)
    match event.kind, event.what.split():
        case "token", ["give"]:
            fits, spent = data.get("accepted", True), data.get("spent", False)
            yield replace(_for_train(known, Act.GIVE_TOKEN, train), token_fits=fits, token_spent=spent)
        case "token", ["insert"]:
            void = data.get("void", False)
            yield Commitment(
                Act.CLOSE_SECTION, behind=tuple(record.inside), token_void=void, puts_token_in=True
            )
        case "paper", ["give"] if record.written and record.written.authority:
            yield replace(_for_train(known, Act.GIVE_PAPER, train), paper=record.written)
        case "lock-key", [lock, "give"] if known.end.fittings.get(lock) == "shunt":
            handed = _for_train(known, Act.GIVE_KEY, train)
            # Any other train will not move on it.
            yield from [handed] * handed.is_shunt
        case "train", ["start"]:
            yield replace(departure(known, train), carries_authority=data.get("authority", False))


def of(known: Knowledge, event: Event) -> Iterator[Commitment]:
    """The event must be this station's own, and not yet in its record."""
    record, meant = known.record, known.meanings(event)
    if meant & ACCEPTING:
        in_words = event.kind == "say"
        named = event.data["args"].get("train", "") if in_words else ""
        yield Commitment(Act.GIVE_LINE_CLEAR, named if named in known.line.trains else "", in_words=in_words)
    if Meaning.TAKE in meant:
        yield Commitment(Act.TAKE_LINE_CLEAR)
    if Meaning.SIGNAL_OFF in meant:
        yield _for_train(known, Act.CLEAR_SIGNAL, record.next_train)
    behind = _closing(known, event, meant) if meant & {Meaning.OUT, Meaning.CANCEL, Meaning.CLOSING} else ()
    if meant & {Meaning.COMPLETE, Meaning.SHUNTED}:
        reported = Meaning.COMPLETE in meant
        inside = record.inside.items()
        behind = tuple(
            id for id, each in inside if (each.comes_here if reported else each.is_shunt and each.is_running)
        )
    if behind or Meaning.CANCEL in meant:
        yield Commitment(Act.CLOSE_SECTION, behind=behind, cancels=Meaning.CANCEL in meant)
    elif Meaning.CLEAR in meant and "own" in record.obstructing:
        yield Commitment(Act.LIFT_OBSTRUCTION)
    if meant & {Meaning.RESUMED, Meaning.AGREE_RESUME}:
        yield Commitment(Act.RESUME, agrees=Meaning.RESUMED not in meant)
    if Meaning.DISREGARD in meant and (words := known.last_words.get("own")):
        # Taking back a warning tells the other end that the danger has gone.
        yield from [Commitment(Act.LIFT_OBSTRUCTION, takes_back=True)] * (
            words.would_change(record, "obstructing") or words.would_change(record, "warned")
        )
        resumes = record.suspended and record.failure == "seen" and words.would_change(record, "suspended")
        yield from [Commitment(Act.RESUME)] * resumes
    yield from _handing(known, event)
