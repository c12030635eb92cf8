"""Effects by which a cue makes things go wrong, and by which the signal staff put them right."""

from typing import Any

from blockworks.datafiles import as_json

from . import trains
from .instruments import tokenless
from .line import End, Token
from .staff import Args, Facts
from .turn import Turn
from .words import minute


def _token_out(turn: Turn, end: End) -> Token | None:
    section = turn.line.sections[end.section]
    return turn.line.tokens.get(section.token_out or next(iter(section.strays), ""))


def _named(token: Token | None) -> dict[str, Any]:
    return {"token": token.number if token else "?", "class": token.token_class if token else "?"}


def fault(turn: Turn, end: End, args: Args) -> None:
    turn.set(end, faults={**end.faults, args["name"]: args.get("symptom", "")})


def fail(turn: Turn, end: End, args: Args) -> None:
    """From this moment block working must stop. A later `authorise` lets it start again."""
    turn.set(
        turn.line.sections[end.section],
        failed_at=turn.time,
        may_resume=False,
        dead=tuple(args.get("dead", "").split()),
    )


def authorise(turn: Turn, end: End, args: Args) -> None:
    turn.set(turn.line.sections[end.section], may_resume=True, rectified_at=turn.time)


def restore(turn: Turn, end: End, args: Args) -> None:
    """Both instruments are left sound and at Line Closed. A token still astray is phased out."""
    token = _token_out(turn, end)
    section = turn.line.sections[end.section]
    if token and token.place == "technician" and not token.void:
        put_back(turn, end, args)
    elif token and section.token_out:
        turn.set(token, void=True)
        turn.set(section, token_out="", strays=(*section.strays, token.id))
    turn.set(section, block="", free_at=None, dead=(), means="block-phone")
    for each in (turn.line.ends[end.id], turn.line.far(end)):
        # The shunt key stays in the station master's custody until he has resumed.
        locks = {lock: place if lock == "shunt" else "in" for lock, place in each.locks.items()}
        turn.set(each, faults={}, handle="closed", buzzer="", switches=(), pushing_back=False, locks=locks)


def put_back(turn: Turn, end: End, args: Args) -> Facts:
    token, section = _token_out(turn, end), turn.line.sections[end.section]
    if token and token.place == "technician":
        turn.set(token, place="instrument", at=end.id, void=False, spent=False)
        turn.set(end, magazine=(*end.magazine, token.id))
        strays = tuple(id for id in section.strays if id != token.id)
        turn.set(section, token_out="" if section.token_out == token.id else section.token_out, strays=strays)
    return _named(token)


def move_token(turn: Turn, end: End, args: Args) -> Facts:
    """The token that is out goes to `place`: lost, ground, hand or stores. `void` makes it no authority."""
    if token := _token_out(turn, end):
        place = args.get("place", token.place)
        turn.set(
            token,
            place=place,
            at=args.get("train", token.at) if place == "train" else end.id,
            void=token.void or "void" in args,
        )
    return _named(token)


def drain(turn: Turn, end: End, args: Args) -> None:
    """Every token has gathered at the far end."""
    far = turn.line.far(end)
    for id in end.magazine:
        turn.set(turn.line.tokens[id], at=far.id)
    turn.set(far, magazine=(*far.magazine, *end.magazine))
    turn.set(end, magazine=())


def fit_key(turn: Turn, end: End, args: Args) -> None:
    turn.set(
        end,
        fittings={**end.fittings, args["lock"]: args["key"]},
        locks={**end.locks, args["lock"]: args["place"]},
    )


def mislay_sheet(turn: Turn, end: End, args: Args) -> None:
    turn.set(end, sheet_lost="found" not in args)


def bolt(turn: Turn, end: End, args: Args) -> None:
    """The loco pilot goes with whatever he has. With `held`, he is first noticed at the far home signal."""
    trains.enter(turn, turn.line.trains[args["train"]])
    if "held" in args:
        trains.move(turn, turn.line.trains[args["train"]], "held")


def put_off(turn: Turn, end: End, args: Args) -> None:
    """The train is no longer the next to go."""
    if (train := turn.line.trains[args["train"]]).phase == "waiting":
        turn.set(train, phase="due")


def hold(turn: Turn, end: End, args: Args) -> None:
    """The driver is not ready to go."""
    turn.set(turn.line.trains[args["train"]], ready=False)


def account(turn: Turn, end: End, args: Args) -> None:
    """Every vehicle of a train that came in divided has been found, none of them in the section."""
    start = turn.line.trains[args["train"]].end
    turn.emit("movement", "accounted", "", start, train=args["train"], goal=end.id, train_kind="")


def divide(turn: Turn, end: End, args: Args) -> None:
    turn.set(turn.line.trains[args["train"]], complete="no" in args)


def mark(turn: Turn, end: End, args: Args) -> None:
    """Something comes into the clearing point or leaves it, or the pilotman comes or goes."""
    turn.set(end, **{name: args[name] == "yes" for name in ("fouled", "pilotman") if name in args})


def couple(turn: Turn, end: End, args: Args) -> None:
    """The train, or what it left in the section, is now part of another."""
    trains.move(turn, turn.line.trains[args["train"]], "coupled")


def call_on(turn: Turn, end: End, args: Args) -> None:
    """The driver passes the home signal at danger, as he has been told to."""
    if (train := turn.line.trains[args["train"]]).phase == "held":
        trains.move(turn, train, "entering", turn.line.habits.entering)


def send_back(turn: Turn, end: End, args: Args) -> None:
    """A train that has arrived goes back into the section."""
    trains.restart(turn, turn.line.trains[args["train"]], back=True)


def stray_beats(turn: Turn, end: End, args: Args) -> None:
    turn.emit("stray", args["code"], "", end.id, heard_at=[end.id], whole=True, held=False)


def show_block(turn: Turn, end: End, args: Args) -> None:
    """The instruments show Train On Line, or stop showing it, with no train to cause that."""
    turn.set(tokenless.section(turn.line, end), block=args.get("block", ""))
    for each in (end, turn.line.far(end)) if "closed" in args else ():
        turn.set(each, handle="closed")


def leap(turn: Turn, end: End, args: Args) -> Facts:
    """Days pass, for everyone at once."""
    until = turn.time + 86_400 * int(args["days"])
    turn.emit("skip", "", "", "", seconds=until - turn.time, until=until)
    turn.time = until
    return {"time": minute(until)}


def post_notice(turn: Turn, end: End, args: Args) -> None:
    """A form that staff write, and that is printed with the station's own."""
    form, line = as_json(turn.line.book.notices[args["form"]]), turn.line
    for each in (end, line.far(end)):
        said = {name: str(value) for name, value in args.items()} | {
            "section": line.sections[end.section].codes
        }
        turn.emit("notice", args["form"], "", each.id, heard_at=[each.id], **form, args=said, labels={})


EFFECTS = (
    fault,
    fail,
    authorise,
    restore,
    put_back,
    move_token,
    drain,
    fit_key,
    mislay_sheet,
    bolt,
    put_off,
    hold,
    account,
    divide,
    mark,
    couple,
    call_on,
    send_back,
    stray_beats,
    show_block,
    leap,
    post_notice,
)
