"""One act in words, as transcripts and drill files write it."""

import json
import re

from blockworks.railway.acts import Act

LONGEST_LINE = 2_000
WORD = re.compile(r'\s*(?:(#.*)|([^\s="#]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^\s"#]*)|([^\s="#]+))')
FLAGS = ("hold", "dropped", "planted")
INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\x1a"))


class Unreadable(ValueError):
    def __init__(self, line: int, reason: str) -> None:
        self.line = line
        super().__init__(f"line {line}: {reason}")


def split(number: int, line: str) -> tuple[list[str], dict[str, str]]:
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


def to_act(number: int, words: list[str], args: dict[str, str]) -> Act:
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
    return to_act(1, *split(1, line))
