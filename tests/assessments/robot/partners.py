"""A robot at one seat and someone less reliable at the others."""

from dataclasses import replace

from assessments.robot.robot import Robot
from assessments.scoring.assess import assess
from assessments.transcripts.play import Playing
from assessments.transcripts.read import one_act, read
from blockworks.railway import acts, engine
from blockworks.railway.view import view


class Desk:
    """A live run in miniature: robots act at their own pace between the trainee's acts."""

    def __init__(self, snapshot, robots, errs=False):
        self.playing = Playing(snapshot)
        self.robots = {seat: Robot(snapshot, seat, errs) for seat in robots}
        self.listeners = list(self.robots.values())

    def _tell(self, since):
        for listener in self.listeners:
            listener.hear(self.playing.events[since:])

    def apply(self, act):
        since = len(self.playing.events)
        self.playing.apply(act)
        self._tell(since)

    def pending(self):
        line = self.playing.line
        intents = [
            intent for seat, robot in self.robots.items() if (intent := robot.intent(view(line, seat)))
        ]
        due = engine.due(line)
        # As in a live run, what falls due at the same moment is heard first.
        return min(
            [*([(due, acts.TICK)] if due else []), *((i.at, i.act) for i in intents)],
            key=lambda x: x[0],
            default=None,
        )

    def wait(self, seconds, most=400):
        """Lets the robots and the clock run. Fails if they never come to rest."""
        until = self.playing.time + seconds
        for _ in range(most):
            if not (coming := self.pending()) or coming[0] > until:
                self.playing.time = max(self.playing.time, until)
                return
            self.playing.time = max(self.playing.time, coming[0])
            self.apply(coming[1])
        raise AssertionError("The robot is going round in circles.")

    def do(self, *lines, pause=8):
        """Does each act, and returns what the robots did in reply to the last."""
        for line in lines:
            since = len(self.playing.events)
            if line.startswith("wait"):
                self.wait(float(line.split()[1]))
            else:
                self.apply(acts.checked(one_act(line), self.playing.line))
                self.wait(pause)
        return [
            f"{e.kind} {e.what}".strip() + " hold" * bool(e.data.get("held"))
            for e in self.playing.events[since:]
            if e.seat in self.robots and e.kind != "write"
        ]

    def result(self):
        return assess(self.playing.snapshot, self.playing.events)["seats"]


def blunder(chance, act, repertoire):
    """Something that a muddled trainee might do in place of this act."""
    match chance.randrange(4):
        case 0 if act.verb == "bell":
            return replace(act, what=str(chance.randint(1, 6)))
        case 1 if act.verb == "bell":
            return replace(act, args={} if act.args else {"hold": ""})
        case 0 | 1 if act.verb == "say":
            return replace(act, what=chance.choice(["wrong", "noted", "time"]), args={})
    return chance.choice(repertoire)


def repertoire(model, seats):
    moves = [move.do for move in read(model.text).moves if isinstance(move.do, acts.Act)]
    return [
        acts.checked(act, model.playing.line) for act in moves if act.seat in seats and act.verb != "write"
    ]
