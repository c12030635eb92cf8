"""A stored run as a transcript that gets the same marks."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Mapping

from assessments.content.notation import FLAGS
from assessments.scoring.deeds import NOT_LOCKS
from blockworks.datafiles import Plain, from_json
from blockworks.railway.acts import AT_ANY_END, Act
from blockworks.railway.events import Event
from blockworks.railway.layout import Heading, Opening


def _value(value: str) -> str:
    if re.fullmatch(r'[^\s"#=\\\ufeff\u200b\ufffd]+', value):
        return value
    # The reader drops or refuses these three unless they are escaped.
    return re.sub(
        "[\ufeff\u200b\ufffd]", lambda c: f"\\u{ord(c[0]):04x}", json.dumps(value, ensure_ascii=False)
    )


def _moment(time: float) -> str:
    minutes, hundredths = divmod(round(time * 100), 6000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{hundredths / 100:05.2f}"


def _args(args: Mapping[str, str]) -> list[str]:
    # Sorted, since a database need not keep an object's keys in order.
    flags = [name for name in FLAGS if name in args]
    return [*flags, *(f"{name}={_value(value)}" for name, value in sorted(args.items()) if name not in FLAGS)]


def words(act: Act, name_end: bool) -> str:
    where = act.end if name_end and act.verb not in AT_ANY_END else act.seat
    return " ".join(filter(None, [where, act.verb, act.what, *_args(act.args)])).replace(
        " hold with=", " hold ", act.verb == "bell"
    )


def _act(event: Event) -> Act | None:
    data = event.data
    if (
        not event.seat
        or event.kind in ("beat", "lift")
        or data.get("implied")
        or data.get("derived")
        or data.get("lock") in NOT_LOCKS
    ):
        return None
    verb, what, args = data.get("verb", event.kind), event.what, dict(data.get("args", {}))
    if verb == "plunger":
        verb, what = "bell", "1"
    elif event.kind == "bell":
        args |= {"hold": ""} if data["held"] else {}
        args |= {"with": data["with"] or "none"} if "with" in data else {}
        args |= {"took": f"{event.time - data['began']:.2f}"} if event.time > data["began"] else {}
    return Act(event.seat, verb, what, event.end, args)


def heading(snapshot: Heading) -> list[str]:
    lines = [f"drill {snapshot.id}"]
    lines += [] if snapshot.seed is None else [f"seed {snapshot.seed}"]
    return lines + [f"option {name}={_value(value)}" for name, value in sorted(snapshot.options.items())]


def transcript(snapshot: Opening | Plain, events: Iterable[Event]) -> str:
    opening = from_json(snapshot, Opening)
    instruments = Counter(end.seat for end in opening.layout.ends)
    lines, last = heading(opening), None
    for event in events:
        if act := _act(event):
            refused = "  # refused" if event.kind == "refused" else ""
            lines.append(f"{_moment(event.time)} {words(act, instruments[act.seat] > 1)}{refused}")
            last = None
        elif event.kind in ("end", "inject", "pace"):
            lines.append(f"{_moment(event.time)} {event.kind} {event.what}".rstrip())
            last = None
        elif not event.seat and event.kind != "unseen":
            lines.append(
                f"# {_moment(event.time)} {event.kind} {event.what} {event.data.get('train', '')}".rstrip()
            )
            last = event.time
    if last is not None:
        lines.append(f"{_moment(last)} wait 0")
    return "\n".join(lines) + "\n"
