"""A simulated learner: slow, uneven and mistaken, but obedient to the coach, which is all that he reads."""

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cache
from random import Random

from assessments.content.drills import catalogue
from assessments.robot.coach import Coach
from assessments.scoring.assess import assess
from assessments.transcripts.read import read
from blockworks.railway import acts, engine
from blockworks.railway.acts import Act
from blockworks.railway.view import view
from tests.assessments.learners import slips
from tests.assessments.walks.run import Run
from tests.drills import model

QUICKEST, SLOWEST = 0.5, 90
MOST_SLIPS = 5
# He gives up after being told the same thing so many times with nothing else done, or after so many acts to each model act.
MOST_REPEATS, MOST_ACTS = 25, 6


@cache
def seats():
    """Every seat of every drill."""
    return [(drill.id, seat) for drill in catalogue.drills() for seat in drill.seats]


@cache
def model_acts(drill, variant, seat):
    moves = (move.do for move in read(model(drill, variant).text).moves)
    return [act for act in moves if isinstance(act, Act) and act.seat == seat]


@dataclass
class Outcome:
    number: int
    drill: str
    seat: str
    run: Run
    # finished or critical, or else what went wrong: hang, loop or unfinished.
    ending: str = ""
    last_advice: str = ""
    # The event to which the coach offered to go back, after a hang or a loop.
    back_to: int | None = None
    # The moment of the first finding at a robot's seat.
    fault_time: float = 0.0
    slips: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


class Learner:
    def __init__(self, number, most_slips):
        self.chance = chance = Random(f"learner {number}")
        drill, self.seat = seats()[number % len(seats())]
        snapshot = catalogue.build(drill, chance.randrange(1000))
        self.run, self.coach, self.told = Run(snapshot), Coach(snapshot, self.seat), 0
        self.robots = [seat for seat in snapshot["seats"] if seat != self.seat]
        self.model, self.place = model_acts(drill, snapshot["variant"], self.seat), 0
        self.length = max(len(self.model), 30 * ("fault" in snapshot), 5)
        self.slip_at = set(chance.sample(range(self.length), min(self.length, chance.randint(0, most_slips))))
        self.outcome = Outcome(number, drill, self.seat, self.run)

    def coming(self, act):
        """The few acts that come after this one in the model run."""
        same = (n for n, each in enumerate(self.model) if (each.verb, each.what) == (act.verb, act.what))
        self.place = min(same, key=lambda n: abs(n - self.place), default=self.place)
        later = (each for each in self.model[self.place + 1 :] if each.verb not in ("write", "release"))
        return list(later)[:3]

    def advice(self):
        self.coach.hear(self.run.events[self.told :])
        self.told = len(self.run.events)
        return self.coach.advice(self.run.line, self.run.time)

    def wait(self, seconds):
        self.run.wait(self.robots, self.run.time + seconds)

    def do(self, act):
        act, took = slips.unevenly(self.chance, act) if act.verb == "bell" else (act, 0.0)
        try:
            self.run.do(acts.checked(act, self.run.line), self.run.time)
        except acts.BadAct:
            return
        self.run.time += took

    def skip(self):
        """As a live run does, the robots first finish what they have in hand."""
        if any(each and each.at <= self.run.time + 10 for each in map(self.run.intent, self.robots)):
            self.run.turn(self.robots)
        else:
            self.do(Act(self.seat, "skip"))

    def idle(self, advice):
        """False if nothing will ever happen."""
        until = advice["until"] or math.inf
        if self.run.turn(self.robots, until):
            return True
        self.run.time = max(self.run.time, until + 0.01) if advice["until"] else self.run.time
        return bool(advice["until"])

    def check_order(self, advice):
        """From the line and the log, and not from the coach's own record."""
        if advice["control"].startswith(("write", "strike", "skip")):
            self.outcome.faults += owed(self.run, self.seat, advice["control"].split()[0])

    def sent_back(self, ending, way_back):
        """Being told to go back is still a fault of the coach's, but a lesser one."""
        self.outcome.back_to, self.outcome.last_advice = way_back["back_to"], way_back["text"]
        return ending

    def work(self):
        count, repeats = 0, Counter()
        for _ in range(40 * self.length + 400):
            advice = self.advice()
            self.outcome.last_advice = advice["text"]
            if advice["critical"]:
                return "critical"
            if advice["control"] == "sign-off":
                return "finished"
            self.check_order(advice)
            if way_back := self.coach.way_back(self.run.line, is_at_rest=False):
                return self.sent_back("loop", way_back)
            if not advice["act"]:
                if advice["control"] == "skip":
                    self.skip()
                elif not self.idle(advice):
                    return self.sent_back("hang", self.coach.way_back(self.run.line, is_at_rest=True))
                continue
            self.wait(math.exp(self.chance.uniform(math.log(QUICKEST), math.log(SLOWEST))))
            if self.told < len(self.run.events) and not (advice := self.advice())["act"]:
                continue
            if self.chance.random() < 0.2 and self.coach.may_skip(self.run.line, self.run.time):
                self.skip()
                continue
            told = advice["act"]
            args = told["args"] | ({"hold": ""} if told["hold"] else {})
            done = [Act(self.seat, told["verb"], told["what"], told["end"], args)]
            self.coming(done[0])
            if count in self.slip_at:
                name, done = slips.slip(self, done[0])
                self.outcome.slips.append(f"{name}: " + ", ".join(f"{a.verb} {a.what}" for a in done))
            for act in done:
                self.do(replace(act, end=act.end or told["end"]))
                self.run.time += 0.5
            count += 1
            repeats[told["verb"], told["what"], advice["step"], self.coach.robot.mind.ledger.done] += 1
            if count > MOST_ACTS * self.length + 100 or max(repeats.values()) > MOST_REPEATS:
                return "loop"
        return "loop"


def owed(run, seat, advised):
    """What must come before any writing or skipping: a bell to answer, or a signal to put back."""
    found, seen = [], view(run.line, seat)
    for end in run.line.ends_at(seat):
        section = run.line.sections[end.section]
        on_wire = [e for e in run.events if e.end in section.ends and e.kind in ("bell", "say")]
        last = on_wire[-1] if on_wire else None
        heard = last and last.kind == "bell" and not {"lost", "garbled", "silenced"} & last.data.keys()
        calling = None
        for event in (e for e in on_wire if "silenced" not in e.data):
            # Whoever speaks has heard any call, but his own may still be answered.
            if event.kind == "say" and calling and calling.end == event.end:
                continue
            answers = calling and calling.end != event.end
            calling = event if (event.kind, event.what) == ("bell", "1") and not answers else None
        fresh = heard and calling is last and last.end == end.far and not last.data["held"]
        if fresh and not section.suspended and not section.failed_at:
            found.append(f"{advised} before answering a call")
        sixes = [e for e in on_wire[-2:] if (e.kind, e.what) == ("bell", "6") and "lost" not in e.data]
        warned = len(sixes) == 1 and sixes[0] is last and last.end == end.far and heard
        waiting = any(t["outbound"] and t["phase"] in ("waiting", "leaving") for t in seen["trains"])
        if warned and waiting and seen["ends"][end.id]["lss"]["aspect"] == "off":
            found.append(f"{advised} with the signal OFF towards an obstruction")
    return found


def learn(number, most_slips=MOST_SLIPS):
    learner = Learner(number, most_slips)
    outcome, run = learner.outcome, learner.run
    outcome.ending = learner.work()
    for end in run.line.ends_at(learner.seat):
        learner.do(Act(learner.seat, "release", "", end.id))
    learner.wait(600 if outcome.ending == "finished" and engine.due(run.line) is None else 40)
    run.do(acts.checked(Act(learner.seat, "end"), run.line), run.time)
    seats = assess(run.snapshot, run.events)["seats"]
    if outcome.ending == "finished" and not seats[learner.seat]["finished"]:
        outcome.ending = "unfinished"
    if outcome.ending in ("finished", "critical"):
        for seat in learner.robots:
            outcome.fault_time = outcome.fault_time or next(
                (each["time"] for each in seats[seat]["findings"]), 0.0
            )
            outcome.faults += [
                f"robot {each['area']} {each['kind']} {each['table']} {each['step']}: {each['text'][:90]}"
                for each in seats[seat]["findings"]
            ]
    if outcome.ending not in ("finished", "critical"):
        outcome.faults.insert(0, f"{outcome.ending}: {outcome.last_advice}")
    outcome.faults = list(dict.fromkeys(outcome.faults))
    return outcome
