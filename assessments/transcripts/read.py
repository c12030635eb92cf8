"""Reads a transcript's text into its heading and its lines."""

import codecs
import json
import re
from dataclasses import dataclass, field

from blockworks.railway.acts import Act

LARGEST_FILE = 2_000_000
MOST_LINES = 30_000
LONGEST_LINE = 2_000
LONGEST_WAIT = 400 * 86_400

BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
WORD = re.compile(r'\s*(?:(#.*)|([^\s="#]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s"#]*)|([^\s="#]+))')
TIME = re.compile(r"([0-9]{1,5}):([0-5][0-9]):([0-5][0-9](?:\.[0-9]{1,2})?)")
FLAGS = ("hold", "dropped", "planted")
WAITS = {"enters": "section", "at-home": "entering", "arrives": "arrived"}
INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\x1a"))


class Unreadable(ValueError):
    def __init__(self, line: int, reason: str) -> None:
        self.line = line
        super().__init__(f"line {line}: {reason}")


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
    # An old code page does no harm in comments. `_words` refuses it anywhere else.
    return data.decode("utf-8-sig", "replace")


def _words(number: int, line: str) -> tuple[list[str], dict[str, str]]:
    if len(line) > LONGEST_LINE:
        raise Unreadable(number, f"a line may be at most {LONGEST_LINE:,} characters")
    words: list[str] = []
    args: dict[str, str] = {}
    line, place = line.translate(INVISIBLE).rstrip(), 0
    while place < len(line):
        found = WORD.match(line, place)
        if not found:
            raise Unreadable(
                number, f"cannot read {line[place:].strip()[:40]!r}; is a quotation mark missing?"
            )
        comment, name, value, word = found.groups()
        place = found.end()
        if comment is None and "\ufffd" in found[0]:
            raise Unreadable(number, "this line is not UTF-8; save the file as UTF-8")
        if word:
            words.append(word.lower())
        elif name:
            try:
                args[name.lower()] = json.loads(value, strict=False) if value.startswith('"') else value
                args[name.lower()] = re.sub(" *\t[ \t]*", " ", args[name.lower()])
            except ValueError as error:
                raise Unreadable(number, f"cannot read the quoted text after {name}=") from error
    return words, args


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


def _act(number: int, words: list[str], args: dict[str, str]) -> Act:
    if words in (["end"], ["end", "early"]):
        # Ended by the clock, or early by the instructor, and not by a seat.
        return Act("", "end", "".join(words[1:]))
    if len(words) == 2 and (
        words[0] == "inject" or re.fullmatch(r"pace [0-9]{1,2}(\.[0-9]+)?", " ".join(words))
    ):
        return Act("", words[0], words[1])
    if len(words) < 2:
        raise Unreadable(number, f"expected a seat and an act, such as “X bell 1”, not {' '.join(words)!r}")
    where, verb, *rest = words
    seat = where.upper().partition(":")[0] or where
    if verb == "plunger":
        raise Unreadable(number, "a transcript gives whole codes, such as “X bell 3”")
    if "hold" in rest[:-1] and rest[-1] not in FLAGS:
        args["with"] = rest.pop()
    args |= dict.fromkeys((word for word in rest if word in FLAGS), "")
    what = " ".join(word for word in rest if word not in FLAGS)
    if verb == "bell":
        what = re.sub(r"\s*[-\u2010-\u2015\u2212]\s*", "-", what)
    return Act(seat, verb, what, where.upper() if ":" in where else "", args)


def one_act(line: str) -> Act:
    return _act(1, *_words(1, line))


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
        words, args = _words(number, re.sub(r"^(\s*[A-Za-z])\s*:\s*(?=[A-Za-z]\s)", r"\1:", line))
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
        do = _wait(number, words[1:]) if words[:1] == ["wait"] else _act(number, words, args)
        script.moves.append(Move(number, time, do))
    if not script.drill:
        raise Unreadable(
            1, "the transcript is empty; it begins with a line such as “drill neale-ball/send-train”"
        )
    return script
