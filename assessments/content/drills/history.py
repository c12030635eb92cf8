"""The three trains that went through before a drill began, by which two station masters identify each other."""

import dataclasses
from random import Random

from msgspec.structs import replace

from blockworks.railway.layout import Layout
from blockworks.railway.line import Row
from blockworks.railway.words import minute

from ..formats.words import BookWords

MINUTES_APART = 35


def added(layout: Layout, book: BookWords, chance: Random) -> Layout:
    year, month, day = layout.date.split("-")
    sections, rows, numbers = [], list(layout.rows), book.private_numbers
    for section in layout.sections:
        past = []
        for row, ago in enumerate((3, 2, 1), 1):
            kind = chance.choice(book.trains)
            train = str(chance.randint(*kind.numbers))
            pn = str(chance.randint(numbers.from_, numbers.to)) if numbers else ""
            asked, entered, out = (
                minute(layout.start - 60 * (ago * MINUTES_APART - after)) for after in (0, 2, 8)
            )
            past.append((train, pn, out))
            cells = {"date": f"{day}-{month}-{year}", "train": train, "description": kind.description}
            cells |= {"direction": chance.choice(["Up", "Down"]), "asked": asked, "given": asked, "pn": pn}
            cells |= (
                {"token": f"{chance.randint(1, 20)} {section.token_class}"} if section.token_class else {}
            )
            cells |= {"entered": entered, "out": out, "initials": book.initials}
            entries = tuple((column, text, "blue", "", False) for column, text in cells.items() if text)
            rows += [Row(f"{end}/{row}", end, row, entries) for end in section.ends]
        sections.append(dataclasses.replace(section, past=tuple(past)))
    return replace(layout, sections=tuple(sections), rows=tuple(rows))
