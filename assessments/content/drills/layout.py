"""The line on which a drill is worked, varied by its seed. With no seed it is plain, and always the same."""

import datetime
from collections.abc import Mapping
from itertools import pairwise
from random import Random
from typing import Any

from . import custom_options, folded
from .script import seconds

Data = Mapping[str, Any]


def _sheet(chance: Random, book: Data) -> list[str]:
    numbers = book.get("private_numbers", {"count": 0})
    return [str(chance.randint(numbers["from"], numbers["to"])) for _ in range(numbers["count"])]


class Survey:
    """Lays out one line. `seats` maps the drill's letters to the seats that play them."""

    def __init__(
        self, drill: Data, book: Data, seats: Mapping[str, str], seed: int | None, options: Mapping[str, str]
    ) -> None:
        self.options = options
        self.drill, self.book, self.seats, self.plain = drill, book, seats, seed is None
        self.chance = Random(f"layout {seed}")
        self.letters: list[str] = drill["stations"]
        named = {value.casefold() for value in options.values()}
        places = [
            place
            for place in book["stations"]
            if not named & {place["name"].casefold(), place["code"].casefold()}
        ]
        places = places if self.plain else self.chance.sample(places, len(self.letters))
        self.stations = {
            letter: {"id": letter, **place, **custom_options.station(options, letter)}
            for letter, place in zip(self.letters, places, strict=False)
        }
        self.up_is_right = self.pick([True, False])
        self.trains: dict[str, dict[str, Any]] = {}
        for name, train in drill.get("trains", {}).items():
            self.trains[name] = self._train(train)

    def pick(self, choices: list[Any]) -> Any:
        return choices[0] if self.plain else self.chance.choice(choices)

    def direction(self, seat: str, far: str) -> str:
        return "up" if (self.letters.index(far) > self.letters.index(seat)) == self.up_is_right else "down"

    def _train(self, train: Data) -> dict[str, Any]:
        runs = list(pairwise(self.seats[letter] for letter in train["route"]))
        ends = [f"{seat}:{far}" for seat, far in runs]
        given = custom_options.train(self.options, len(self.trains) + 1)
        wanted = given.get("description") or train.get("description")
        kind = self.pick(
            [each for each in self.book["trains"] if each["description"] == wanted] or self.book["trains"]
        )
        taken = {each["id"] for each in self.trains.values()} | set(self.options.values())
        while (number := f"{kind.get('prefix', '')}{self.chance.randint(*kind['numbers'])}") in taken:
            pass
        return {
            **{trait: value for trait, value in train.items() if trait != "route"},
            "id": number,
            "description": wanted or kind["description"],
            "direction": self.direction(*runs[0]),
            "end": ends[0],
            "onward": ends[1:],
            **given,
        }

    def _section(
        self, layout: dict[str, Any], instrument: Data, left: str, right: str, token_class: str
    ) -> None:
        id = f"{left}-{right}"
        shortest, longest = self.book["running_time"]
        layout["sections"].append(
            {
                "id": id,
                "ends": [f"{left}:{right}", f"{right}:{left}"],
                "instrument": instrument["id"],
                "token_class": token_class if instrument.get("tokens") else "",
                "codes": f"{self.stations[left]['code']}-{self.stations[right]['code']}",
                "running_time": self.pick(list(range(shortest, longest + 1, 10))),
            }
        )
        count = int(self.options.get("tokens") or instrument["tokens"]) if instrument.get("tokens") else 0
        numbers = self.chance.sample(range(1, count + 1), count)
        at_right = self._at(f"{right}:{left}", "balance") or len(numbers) // 2
        half = self._at(f"{left}:{right}", "balance") or len(numbers) - at_right
        bell = "gong" if len(layout["sections"]) % 2 == 0 else "bell"
        for seat, far, side, held in (
            (left, right, "right", numbers[:half]),
            (right, left, "left", numbers[half:]),
        ):
            end = f"{seat}:{far}"
            layout["tokens"] += [
                {
                    "id": f"{id}/{n}",
                    "section": id,
                    "number": n,
                    "token_class": token_class,
                    "place": "instrument",
                    "at": end,
                }
                for n in held
            ]
            layout["ends"].append(
                {
                    "id": end,
                    "seat": seat,
                    "far": f"{far}:{seat}",
                    "section": id,
                    "side": side,
                    "direction": self.direction(seat, far),
                    "bell": bell,
                    "magazine": [f"{id}/{n}" for n in held],
                    "sheet": _sheet(self.chance, self.book),
                    "counters": {
                        name: self.chance.randint(*self.book["counters"])
                        for name in instrument.get("counters", [])
                    },
                    "key": "out" if instrument.get("key", True) else "in",
                    **(self._at(end, "ends") or {}),
                    "fittings": (
                        fittings := instrument.get("fittings", {}) | (self._at(end, "fittings") or {})
                    ),
                    "locks": dict.fromkeys(fittings, "in"),
                }
            )

    def _at(self, end: str, key: str) -> Any:
        """What the drill says of the instrument that this end plays."""
        letters = {seat: letter for letter, seat in self.seats.items()}
        return self.drill.get(key, {}).get(":".join(letters[seat] for seat in end.split(":")))

    def _words(self, instruments: list[Data]) -> dict[str, Any]:
        """The part of the rule book's words that this drill's desks need."""
        book, drill = self.book, self.drill
        groups = [
            *(group for instrument in instruments for group in instrument["phrases"]),
            *drill.get("phrases", []),
        ]
        return {
            **{key: book[key] for key in ("codes", "columns", "note_columns", "notes", "staff", "fields")},
            "phrases": {key: phrase for group in groups for key, phrase in book["phrases"][group].items()},
            "terms": book.get("terms", {}),
            "edition": book.get("edition", ""),
            "initials": book["initials"],
            "balance_in_remarks": book.get("balance_in_remarks", False),
            "notices": book.get("notices", {}) if "failure" in drill else {},
            "forms": {key: book["forms"][key] for key in drill.get("forms", [])},
            "duties": {
                act: label
                for group in drill.get("duties", [])
                for act, label in book["duties"][group].items()
                if not act.startswith("token") or any(each.get("tokens") for each in instruments)
            },
        }

    def _start(self) -> int:
        if self.plain or "start" in self.drill:
            return seconds(self.drill.get("start") or self.book["plain_start"])
        first, last = self.book["hours"]
        return self.chance.randrange(first * 60, last * 60) * 60

    def layout(self, instruments: list[Data]) -> dict[str, Any]:
        date = self.book["first_date"] + datetime.timedelta(days=self.pick(list(range(300))))
        layout = {
            "date": date.isoformat(),
            "start": self._start(),
            "habits": dict(self.book["habits"]),
            "book": folded.with_failure_working(self._words(instruments), self.book),
            "rows": [],
            "stations": list(self.stations.values()),
            "sections": [],
            "ends": [],
            "tokens": [],
            "trains": list(self.trains.values()),
        }
        # Neighbouring sections never share a class, so that a token fits only its own instruments.
        classes = list(self.book["token_classes"])
        for (left, right), instrument in zip(pairwise(self.letters), instruments, strict=True):
            wanted = self.options.get("token-class", "")
            classes.remove(token_class := wanted if wanted in classes else self.pick(classes))
            self._section(layout, instrument, left, right, token_class)
        return layout
