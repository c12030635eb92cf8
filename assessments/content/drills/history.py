"""The three trains that went through before a drill began, by which two station masters identify each other."""

from collections.abc import Mapping
from random import Random
from typing import Any

from blockworks.railway.words import minute

MINUTES_APART = 35


def add(layout: dict[str, Any], book: Mapping[str, Any], chance: Random) -> None:
    year, month, day = layout["date"].split("-")
    for section in layout["sections"]:
        section["past"] = []
        for row, ago in enumerate((3, 2, 1), 1):
            kind, numbers = chance.choice(book["trains"]), book["private_numbers"]
            train, pn = (
                str(chance.randint(*kind["numbers"])),
                str(chance.randint(numbers["from"], numbers["to"])),
            )
            asked, entered, out = (
                minute(layout["start"] - 60 * (ago * MINUTES_APART - after)) for after in (0, 2, 8)
            )
            section["past"].append([train, pn, out])
            cells = {"date": f"{day}-{month}-{year}", "train": train, "description": kind["description"]}
            cells |= {"direction": chance.choice(["Up", "Down"]), "asked": asked, "given": asked, "pn": pn}
            cells |= (
                {"token": f"{chance.randint(1, 20)} {section['token_class']}"}
                if section["token_class"]
                else {}
            )
            cells |= {"entered": entered, "out": out, "initials": book["initials"]}
            entries = [[column, text, "blue", "", False] for column, text in cells.items()]
            layout["rows"] += [
                {"id": f"{end}/{row}", "end": end, "number": row, "entries": entries}
                for end in section["ends"]
            ]
