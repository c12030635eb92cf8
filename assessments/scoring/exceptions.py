"""When a train may lawfully go without its token, or into an occupied section (TS4 3.7.2, 7 and 8)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from blockworks.railway.line import End, Line


@dataclass
class Arrangement:
    """What the two ends have agreed for one section, beyond ordinary line clear."""

    # The end that has the other's permission, and whether its Train entering section has since been acknowledged.
    permitted: str = ""
    signalled: bool = False
    # The driver has been told that the line is worked as a one-train line.
    one_train: bool = False


def is_stranded(line: Line, end: End) -> bool:
    """Whether a failed train, or part of one, is standing in the section or its clearing point."""
    far = line.far(end)
    for train in line.trains.values():
        if train.end in (end.id, far.id) and (
            train.phase == "stopped" or (train.phase == "arrived" and not train.complete)
        ):
            return True
    return end.fouled or far.fouled


def may_start(line: Line, end: End, agreed: Arrangement, order: Mapping[str, Any]) -> bool:
    if end.pilotman or (agreed.one_train and order["token"]):
        return True
    if agreed.permitted != end.id or not is_stranded(line, end):
        return False
    if line.trains[order["train"]].kind == "shunt":
        return True
    # The token protects an assisting train, whether it carries it or the failed train has it.
    with_failed_train = any(
        token.place == "train" and token.section == end.section for token in line.tokens_out()
    )
    return agreed.signalled and with_failed_train
