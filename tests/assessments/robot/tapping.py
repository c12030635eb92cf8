"""A trainee who taps each code beat by beat, with a coach, beside robots."""

from assessments.robot.coach import Coach
from blockworks.railway import bells
from blockworks.railway.acts import Act
from tests.assessments.robot.partners import Desk
from tests.drills import snapshot

TO_THE_OFFER = ("X key in", "X bell 1", "X say station", "X say ask", "X say repeat", "X bell 1")


def movements(code, hold=False, gap=0.3, pause=1.0, button=""):
    """(verb, what, seconds from the first) for each movement of the hand."""
    now, moves = 0.0, []
    groups = [int(group) for group in code.split("-")]
    for place, beats in enumerate(groups):
        for beat in range(beats):
            now += 0 if not moves else gap if beat else pause
            if hold and (place, beat) == (len(groups) - 1, beats - 1):
                moves += [("button", f"{button} down", now)] * bool(button)
                return [*moves, ("plunger", "down", now), ("plunger", "settle", now + 0.85)]
            moves += [("plunger", "down", now), ("plunger", "up", now + 0.1)]
            now += 0.1
    return [*moves, ("plunger", "settle", now + 2.05)]


class Tapper(Desk):
    def __init__(self, drill, variant="", seat="X", **options):
        drawn = snapshot(drill, variant, **options)
        super().__init__(drawn, [each for each in drawn["seats"] if each != seat])
        self.seat, self.coach = seat, Coach(drawn, seat)
        self.listeners.append(self.coach)
        self.end = self.playing.line.ends_at(seat)[0].id

    @property
    def advice(self):
        return self.coach.advice(self.playing.line, self.playing.time)

    def move(self, verb, what):
        self.apply(Act(self.seat, verb, what, self.end, stamp=self.playing.time))

    def tap(self, code, **how):
        """Returns the slip that the coach then shows."""
        began = self.playing.time
        for verb, what, at in movements(code, **how):
            self.playing.time = round(began + at, 2)
            self.move(verb, what)
        return self.advice["slip"]

    def let_go(self, after):
        self.wait(after)
        self.move("plunger", "up")
        return self.advice["slip"]


def as_tapped(events):
    """A model run's events, with the beats that a hand would have made for each code."""
    for event in events:
        if event.kind == "bell":
            for at in bells.rhythm(event.what):
                for kind, stamp in (("beat", at), ("lift", at + bells.PRESS)):
                    yield type(event)(kind, "", event.seat, event.end, event.time, {"stamp": stamp})
        yield event
