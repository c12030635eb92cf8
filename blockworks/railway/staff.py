"""What a cue can make the staff do. An effect may return facts, for later effects and the cue's words."""

from collections.abc import Mapping
from typing import Any

from . import register, trains
from .line import End, Token
from .turn import Turn

# An effect's own arguments, with the facts that earlier ones returned. Both go into the cue's event.
Args = Mapping[str, Any]
Facts = dict[str, Any] | None


def _listed(tokens: list[Token]) -> dict[str, Any]:
    numbers = ", ".join(str(number) for number in sorted(token.number for token in tokens))
    return {"count": len(tokens), "numbers": numbers, "class": tokens[0].token_class if tokens else ""}


def bring(turn: Turn, end: End, args: Args) -> None:
    if (train := turn.line.trains[args["train"]]).phase == "due":
        trains.move(turn, train, "waiting")


def make_ready(turn: Turn, end: End, args: Args) -> None:
    turn.set(turn.line.trains[args["train"]], ready=True)


def stop(turn: Turn, end: End, args: Args) -> None:
    if (train := turn.line.trains[args["train"]]).phase == "section":
        trains.stop(turn, train)


def go(turn: Turn, end: End, args: Args) -> None:
    if (train := turn.line.trains[args["train"]]).phase in ("section", "stopped", "siding"):
        trains.restart(turn, train, back="back" in args)


def lock_in(turn: Turn, end: End, args: Args) -> None:
    """The train stands clear in the outlying siding, and its token goes into the auxiliary instrument."""
    train = turn.line.trains[args["train"]]
    for token in turn.line.carried(train):
        turn.set(token, place="auxiliary", at=end.id)
        turn.set(turn.line.sections[token.section], token_out="")
    if "too-soon" not in args:
        trains.stop(turn, train, "siding")


def ask_out(turn: Turn, end: End, args: Args) -> None:
    if any(token.place == "auxiliary" for token in turn.line.tokens.values()):
        turn.set(end, auxiliary=args["train"])


def _take_out(turn: Turn, end: End, count: int, place: str) -> dict[str, Any]:
    tokens = [turn.line.tokens[id] for id in end.magazine[-count:]]
    turn.set(end, magazine=end.magazine[:-count])
    for token in tokens:
        turn.set(token, place=place)
    return _listed(tokens) | {"balance": len(turn.line.ends[end.id].magazine)}


def remove_tokens(turn: Turn, end: End, args: Args) -> Facts:
    return _take_out(turn, end, int(args["count"]), "technician")


def condemn_token(turn: Turn, end: End, args: Args) -> Facts:
    return _take_out(turn, end, 1, "stores")


def deposit_tokens(turn: Turn, end: End, args: Args) -> Facts:
    tokens = [t for t in turn.line.tokens.values() if (t.place, t.section) == ("technician", end.section)]
    for token in tokens:
        turn.set(token, place="instrument", at=end.id)
    turn.set(end, magazine=(*end.magazine, *(token.id for token in tokens)))
    return _listed(tokens) | {"balance": len(end.magazine) + len(tokens)}


def new_token(turn: Turn, end: End, args: Args) -> Facts:
    number = 1 + max(token.number for token in turn.line.tokens.values() if token.section == end.section)
    id, token_class = f"{end.section}/{number}", turn.line.sections[end.section].token_class
    turn.add(
        Token, id, section=end.section, number=number, token_class=token_class, place="instrument", at=end.id
    )
    turn.set(end, magazine=(*end.magazine, id))
    return _listed([turn.line.tokens[id]]) | {"balance": len(end.magazine) + 1}


def list_tokens(turn: Turn, end: End, args: Args) -> Facts:
    return _listed([turn.line.tokens[id] for id in end.magazine])


def read_token(turn: Turn, end: End, args: Args) -> Facts:
    token = turn.line.tokens.get(turn.line.sections[end.section].token_out)
    return {"token": token.number if token else "?", "class": token.token_class if token else "?"}


def hand_back_key(turn: Turn, end: End, args: Args) -> None:
    turn.set(end, locks={lock: "hand" if place == "given" else place for lock, place in end.locks.items()})


def write(turn: Turn, end: End, args: Args) -> Facts:
    detail = args["detail"] % args
    row = register.enter_for_staff(
        turn, end.id, args.get("ink", "red"), note=args["note"], time=args["time"], detail=detail
    )
    return {"row": row}


def set_fact(turn: Turn, end: End, args: Args) -> None:
    section = turn.line.sections[end.section]
    turn.set(section, facts={**section.facts, args["name"]: args["value"]})


EFFECTS = (
    bring,
    make_ready,
    stop,
    go,
    lock_in,
    ask_out,
    remove_tokens,
    condemn_token,
    deposit_tokens,
    new_token,
    list_tokens,
    read_token,
    hand_back_key,
    write,
    set_fact,
)
