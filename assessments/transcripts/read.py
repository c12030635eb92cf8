"""Reads a transcript's text into its heading and its lines."""

import codecs
import re
from dataclasses import dataclass, field

from assessments.content.notation import LONGEST_LINE, Unreadable, one_act, split, to_act
from blockworks.railway.acts import Act

__all__ = ["LONGEST_LINE", "WAITS", "Move", "Transcript", "Unreadable", "Wait", "decode", "one_act", "read"]

LARGEST_FILE = 2_000_000
MOST_LINES = 30_000
LONGEST_WAIT = 400 * 86_400

BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
TIME = re.compile(r"([0-9]{1,5}):([0-5][0-9]):([0-5][0-9](?:\.[0-9]{1,2})?)")
WAITS = {"enters": "section", "at-home": "entering", "arrives": "arrived"}


@dataclass(frozen=True)
class Wait:
    """For so many seconds, or until a train reaches a phase."""

    seconds: float = 0.0
    phase: str = ""
    train: str = ""


@dataclass(frozen=True)
class Move:
    line: int
    time: float | None
    do: Act | Wait


@dataclass
class Transcript:
    drill: str = ""
    drill_line: int = 1
    seed: int | None = None
    options: dict[str, str] = field(default_factory=dict)
    moves: list[Move] = field(default_factory=list)


def decode(data: bytes) -> str:
    """The text of a file, however an editor saved it."""
    if len(data) > LARGEST_FILE:
        raise Unreadable(1, f"a transcript may be at most {LARGEST_FILE:,} bytes")
    encoding = next((name for bom, name in BOMS if data.startswith(bom)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:200].count(0) > len(data[:200]) // 3:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8-sig":
            raise Unreadable(1, f"the file is damaged {encoding.upper()}; save it as UTF-8") from error
    # An old code page does no harm in comments. `split` refuses it anywhere else.
    return data.decode("utf-8-sig", "replace")


def _wait(number: int, words: list[str]) -> Wait:
    match words:
        case ["train", until] if until in WAITS:
            return Wait(phase=WAITS[until])
        case ["train", train, until] if until in WAITS:
            return Wait(phase=WAITS[until], train=train.upper())
        case [seconds] if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", seconds) and float(seconds) <= LONGEST_WAIT:
            return Wait(seconds=float(seconds))
    raise Unreadable(
        number, f"wait takes seconds (at most {LONGEST_WAIT:,}), or train {', train '.join(WAITS)}"
    )


def _heading(script: Transcript, number: int, words: list[str], args: dict[str, str]) -> None:
    if script.moves:
        raise Unreadable(number, f"“{words[0]}” belongs before the first act")
    match words:
        case ["drill", name] if not script.drill:
            script.drill, script.drill_line = name, number
        case ["seed", seed] if re.fullmatch(r"-?[0-9]{1,18}", seed):
            script.seed = int(seed)
        case ["option"] if args:
            script.options |= args
        case _:
            raise Unreadable(number, "expected one “drill NAME”, “seed NUMBER” or “option NAME=VALUE”")


def read(text: str) -> Transcript:
    script = Transcript()
    lines = re.split(r"\r\n|\r|\n", text)
    if len(lines) > MOST_LINES:
        raise Unreadable(MOST_LINES + 1, f"a transcript may have at most {MOST_LINES:,} lines")
    for number, line in enumerate(lines, 1):
        words, args = split(number, re.sub(r"^(\s*[A-Za-z])\s*:\s*(?=[A-Za-z]\s)", r"\1:", line))
        if not words and not args:
            continue
        if not script.drill and words[:1] != ["drill"]:
            raise Unreadable(
                number, "a transcript begins with its drill, such as “drill neale-ball/send-train”"
            )
        if words and words[0] in ("drill", "seed", "option"):
            _heading(script, number, words, args)
            continue
        time = None
        if words and (stamp := TIME.fullmatch(words[0])):
            time = round(int(stamp[1]) * 3600 + int(stamp[2]) * 60 + float(stamp[3]), 2)
            words.pop(0)
        do = _wait(number, words[1:]) if words[:1] == ["wait"] else to_act(number, words, args)
        script.moves.append(Move(number, time, do))
    if not script.drill:
        raise Unreadable(
            1, "the transcript is empty; it begins with a line such as “drill neale-ball/send-train”"
        )
    return script
