"""One seeded walk: a model run's beginning, then arbitrary acts mixed with stretches of right working."""

from dataclasses import dataclass, replace
from random import Random

from blockworks.railway import acts
from blockworks.railway.acts import Act, BadAct
from tests.assessments.walks.gambits import gambit
from tests.assessments.walks.run import Run
from tests.assessments.walks.stages import stage
from tests.assessments.walks.whims import whim

# A walk with robots costs several without. The rest get their right working by replaying the model's acts.
WITH_ROBOTS = 0.3
GAPS = (1, 2, 2, 2, 2, 3, 5)
WAITS = (4, 8, 12, 16, 30, 125, 340)
# Long enough for a train that is starting to enter.
LAST_WAIT = 16


@dataclass
class Walk:
    number: int
    run: Run
    # How many of its acts are the model's, and the seats that only the robot works.
    fork: int
    robots: tuple[str, ...]
    crash: Exception | None = None


class Walker:
    def __init__(self, number: int) -> None:
        self.chance = chance = Random(f"walk {number}")
        begun = stage(number)
        self.model = begun.model
        self.place = chance.choices(range(len(begun.weights)), begun.weights)[0]
        self.run = self.model.fork(self.place)
        seats = sorted(self.run.line.stations)
        count = chance.randrange(1, len(seats)) if chance.random() < WITH_ROBOTS else 0
        self.walk = Walk(number, self.run, self.place, tuple(sorted(chance.sample(seats, count))))

    def wait(self, seconds: float) -> None:
        self.run.wait(self.walk.robots, self.run.time + seconds)

    def do(self, act: Act, gap: float | None = None) -> None:
        self.wait(self.chance.choice(GAPS) if gap is None else gap)
        if act.seat in self.walk.robots:
            return
        try:
            act = acts.checked(act, self.run.line)
        except BadAct:
            return
        self.run.do(act, self.run.time)

    def whims(self) -> None:
        for _ in range(self.chance.randint(1, 4)):
            line = self.run.line
            ends = [line.ends[id] for id in sorted(line.ends) if line.ends[id].seat not in self.walk.robots]
            self.do(whim(self.chance, line, self.chance.choice(ends)))

    def gambit(self) -> None:
        for each in gambit(self.chance, self.run.line):
            self.do(each) if isinstance(each, Act) else self.wait(each)

    def idle(self) -> None:
        self.wait(self.chance.choice(WAITS))

    def work_rightly(self) -> None:
        length = self.chance.randint(2, 14)
        if not self.walk.robots:
            self._replay(length)
            return
        for _ in range(length):
            if not self.run.turn(sorted(self.run.line.stations)):
                return

    def _replay(self, length: int) -> None:
        done = self.model.done
        if self.chance.random() < 0.25:
            # Leaving steps out, or going over old ones, is how a train goes unasked or a line clear serves twice.
            self.place = max(0, self.place + self.chance.randint(-12, 8))
        while length and self.place < len(done):
            act, gap = done[self.place].act, done[self.place].time - done[max(self.place - 1, 0)].time
            self.place += 1
            if act.verb != "write":
                length -= 1
                self.do(replace(act, args={}) if act.verb in ("say", "form") else act, gap)

    def go(self) -> None:
        for _ in range(self.chance.randint(1, 3)):
            self.chance.choices((self.gambit, self.whims, self.idle), (5, 5, 1))[0]()
            if self.chance.random() < 0.7:
                self.work_rightly()
        self.wait(LAST_WAIT)


def walk(number: int) -> Walk:
    walker = Walker(number)
    try:
        walker.go()
    except Exception as error:
        walker.walk.crash = error
    return walker.walk
