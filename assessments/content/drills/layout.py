"""The line on which a drill is worked, varied by its seed. With no seed it is plain, and always the same."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from random import Random
from typing import TypeVar

from blockworks.datafiles import combined, given
from blockworks.railway.desk_words import DeskWords
from blockworks.railway.layout import Layout
from blockworks.railway.line import End, Habits, Section, Token, Train

from ..formats.drills import DrillTrain, Scenario
from ..formats.instruments import InstrumentSummary
from ..formats.words import BookWords
from . import custom_options, folded
from .script import seconds

T = TypeVar("T")


def _sheet(chance: Random, book: BookWords) -> tuple[str, ...]:
    if (numbers := book.private_numbers) is None:
        return ()
    return tuple(str(chance.randint(numbers.from_, numbers.to)) for _ in range(numbers.count))


def desk_words(drill: Scenario, book: BookWords) -> DeskWords:
    """The part of the rule book's words that this drill's desks need."""
    groups = [*(group for instrument in drill.fitted for group in instrument.phrases), *(drill.phrases or ())]
    words = combined(
        DeskWords,
        book,
        phrases={key: phrase for group in groups for key, phrase in book.phrases[group].items()},
        notices={} if drill.failure is None else book.notices,
        forms={key: book.forms[key] for key in drill.forms or ()},
        duties={
            act: label
            for group in drill.duties or ()
            for act, label in book.duties[group].items()
            if not act.startswith("token") or any(each.tokens for each in drill.fitted)
        },
    )
    return folded.with_failure_working(words, book)


class Survey:
    """Lays out one line. `seats` maps the drill's letters to the seats that play them."""

    def __init__(
        self,
        drill: Scenario,
        book: BookWords,
        seats: Mapping[str, str],
        seed: int | None,
        options: Mapping[str, str],
    ) -> None:
        self.options = options
        self.drill, self.book, self.seats, self.plain = drill, book, seats, seed is None
        self.chance = Random(f"layout {seed}")
        self.letters = drill.stations
        named = {value.casefold() for value in options.values()}
        places = [
            place for place in book.stations if not named & {place.name.casefold(), place.code.casefold()}
        ]
        places = places if self.plain else self.chance.sample(places, len(self.letters))
        self.stations = {
            letter: custom_options.station(options, letter, place)
            for letter, place in zip(self.letters, places, strict=False)
        }
        self.up_is_right = self.pick([True, False])
        # By the id of a train or an end, the fields that the drill gave it.
        self.traits: dict[str, list[str]] = {}
        self.trains: dict[str, Train] = {}
        for name, train in (drill.trains or {}).items():
            self.trains[name] = self._train(train)
        self._sections, self._ends, self._tokens = list[Section](), list[End](), list[Token]()

    def pick(self, choices: Sequence[T]) -> T:
        return choices[0] if self.plain else self.chance.choice(choices)

    def direction(self, seat: str, far: str) -> str:
        return "up" if (self.letters.index(far) > self.letters.index(seat)) == self.up_is_right else "down"

    def _train(self, train: DrillTrain) -> Train:
        runs = list(pairwise(self.seats[letter] for letter in train.route))
        ends = [f"{seat}:{far}" for seat, far in runs]
        own_number, own_description = custom_options.train(self.options, len(self.trains) + 1)
        wanted = own_description or train.description
        kind = self.pick(
            [each for each in self.book.trains if each.description == wanted] or self.book.trains
        )
        taken = {each.id for each in self.trains.values()} | set(self.options.values())
        while (number := f"{kind.prefix}{self.chance.randint(*kind.numbers)}") in taken:
            pass
        id = own_number or number
        traits = {name: value for name, value in given(train).items() if name not in ("route", "description")}
        self.traits[id] = list(traits)
        return Train(
            id, wanted or kind.description, self.direction(*runs[0]), ends[0], tuple(ends[1:]), **traits
        )

    def _at(self, end: str, said: Mapping[str, T] | None) -> T | None:
        """What the drill says of the instrument that this end plays."""
        letters = {seat: letter for letter, seat in self.seats.items()}
        return (said or {}).get(":".join(letters[seat] for seat in end.split(":")))

    def _end(self, seat: str, far: str, side: str, instrument: InstrumentSummary, tokens: list[Token]) -> End:
        """An end of the section that was laid out last."""
        id = f"{seat}:{far}"
        fittings = instrument.fittings | (self._at(id, self.drill.fittings) or {})
        end = End(
            id,
            seat,
            f"{far}:{seat}",
            self._sections[-1].id,
            side,
            self.direction(seat, far),
            bell="gong" if len(self._sections) % 2 == 0 else "bell",
            magazine=tuple(token.id for token in tokens),
            sheet=_sheet(self.chance, self.book),
            counters={name: self.chance.randint(*self.book.counters) for name in instrument.counters},
            key="out" if instrument.key else "in",
            fittings=fittings,
            locks=dict.fromkeys(fittings, "in"),
        )
        if (traits := self._at(id, self.drill.ends)) is None:
            return end
        self.traits[id] = list(given(traits))
        return replace(end, **given(traits))

    def _section(self, instrument: InstrumentSummary, left: str, right: str, token_class: str) -> None:
        id, (shortest, longest) = f"{left}-{right}", self.book.running_time
        self._sections.append(
            Section(
                id,
                (f"{left}:{right}", f"{right}:{left}"),
                instrument.id,
                token_class if instrument.tokens else "",
                f"{self.stations[left].code}-{self.stations[right].code}",
                self.pick(range(shortest, longest + 1, 10)),
            )
        )
        count = int(self.options.get("tokens") or instrument.tokens) if instrument.tokens else 0
        numbers = self.chance.sample(range(1, count + 1), count)
        at_right = self._at(f"{right}:{left}", self.drill.balance) or len(numbers) // 2
        half = self._at(f"{left}:{right}", self.drill.balance) or len(numbers) - at_right
        for seat, far, side, held in (
            (left, right, "right", numbers[:half]),
            (right, left, "left", numbers[half:]),
        ):
            tokens = [Token(f"{id}/{n}", id, n, token_class, "instrument", f"{seat}:{far}") for n in held]
            self._tokens += tokens
            self._ends.append(self._end(seat, far, side, instrument, tokens))

    def _start(self) -> int:
        if self.plain or self.drill.start:
            return seconds(self.drill.start or self.book.plain_start)
        first, last = self.book.hours
        return self.chance.randrange(first * 60, last * 60) * 60

    def layout(self) -> Layout:
        """It has no cues, facts or register rows yet."""
        date, start = self.book.first_date + datetime.timedelta(days=self.pick(range(300))), self._start()
        # Neighbouring sections never share a class, so that a token fits only its own instruments.
        classes = list(self.book.token_classes)
        for (left, right), instrument in zip(pairwise(self.letters), self.drill.fitted, strict=True):
            wanted = self.options.get("token-class", "")
            classes.remove(token_class := wanted if wanted in classes else self.pick(classes))
            self._section(instrument, left, right, token_class)
        return Layout(
            date=date.isoformat(),
            start=start,
            habits=combined(Habits, self.book.habits),
            book=desk_words(self.drill, self.book),
            facts={},
            stations=tuple(self.stations.values()),
            sections=tuple(self._sections),
            ends=tuple(self._ends),
            tokens=tuple(self._tokens),
            trains=tuple(self.trains.values()),
            rows=(),
            cues=(),
        )
