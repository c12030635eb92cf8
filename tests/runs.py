"""Runs written as transcripts, for tests."""

import re

from assessments.transcripts.play import play, report
from assessments.transcripts.read import read

# BWM 4.28(i), written from the manual. Each line ends with the step that it is.
SEND_TRAIN = """
X key in            # 1
X bell 1            # 2
Y key in            # 3a
Y bell 1            # 3b
Y say station       # 3c
X say station       # 4
X say ask           # 5
Y say grant         # 6
X say repeat        # 7
X bell 1            # 8
Y bell 1            # 9
X bell 2 hold       # 10a
Y handle tcf        # 11a
X release           # 10b
Y bell 2 hold       # 11b
X handle tgt        # 12
Y release           # 13
X bell 1            # 14
Y bell 1            # 15
X say token         # 16
Y say repeat-token  # 17
X signal lss off    # 18a
X token give        # 18b
wait train enters   # enters
X signal lss on     # 18c
X bell 1            # 19
Y bell 1            # 20
X bell 3            # 21
Y bell 3            # 22
Y signal home off   # 23a
wait train arrives  # arrives
Y check complete    # 23b
Y signal home on    # 23c
Y token take        # 23d(i)
Y token check       # 23d(ii)
Y bell 1            # 24
X bell 1            # 25
Y token insert      # 26
Y bell 4 hold       # 27a
X handle closed     # 28a
Y release           # 27b
X bell 4 hold       # 28b
Y handle closed     # 29a
X release           # 28c
Y key out           # 29b
"""


class Script:
    """A transcript that is edited by step number. Every edit gives a new one."""

    def __init__(self, text=SEND_TRAIN, heading="drill neale-ball/send-train"):
        self.heading = heading
        self.lines = [line.strip() for line in text.strip().splitlines()] if isinstance(text, str) else text

    @property
    def steps(self):
        return [line.partition("#")[2].strip() for line in self.lines]

    def act(self, step):
        return self.lines[self.steps.index(step)].partition("#")[0].strip()

    def _with(self, lines):
        return Script(lines, self.heading)

    def without(self, *steps):
        return self._with(
            [line for line, step in zip(self.lines, self.steps, strict=True) if step not in steps]
        )

    def up_to(self, step, *then):
        return self._with([*self.lines[: self.steps.index(step) + 1], *then])

    def after(self, step, *added):
        place = self.steps.index(step) + 1
        return self._with([*self.lines[:place], *added, *self.lines[place:]])

    def instead(self, step, *acts):
        return self.after(step, *acts).without(step)

    def moved(self, *steps, after):
        return self.without(*steps).after(after, *(f"{self.act(step)} # {step}" for step in steps))

    @property
    def text(self):
        return "\n".join([self.heading, *self.lines])

    def played(self):
        return play(read(self.text))

    def report(self):
        return report(self.text)

    def findings(self, areas=("procedure", "safety")):
        """Each as "seat kind step", or "seat kind" if it has no step."""
        return [
            f"{name} {finding['kind']} {finding['step'] or ''}".strip()
            for name, seat in self.report()["seats"].items()
            for finding in seat["findings"]
            if finding["area"] in areas
        ]

    def refusals(self):
        return [refusal["reason"] for refusal in self.report()["refused"]]

    def written_up(self):
        """The plain send-train with both registers kept. Its figures are those that the desks show."""
        line = self.played().line
        train = next(iter(line.trains))
        token = re.sub(r".*/", "", line.ends["Y:X"].magazine[-1])
        heads = f"date=2-3-2026 train={train} description=Passenger direction=Up"
        first = f"{heads} asked=10:01 given=10:01 pn={line.ends['Y:X'].sheet[0]} token={token}A"
        return (
            self.after("17", f'X write 1 {first} remarks="Balance 17"', f"Y write 1 {first}")
            .after("22", "X write 1 entered=10:02", "Y write 1 entered=10:02")
            .after("29b", "X write 1 out=10:06 initials=AK", 'Y write 1 out=10:06 remarks="19" initials=RS')
        )


# BWM 4.28(ii), once the token is drawn.
CANCEL = [
    *("X bell 1", "Y bell 1", "X say cancel", "Y say consent", "X token insert"),
    *("X bell 5 hold", "Y handle closed", "X release", "Y bell 5 hold", "X handle closed", "Y release"),
]
# Six beats after line clear: the train is held, line clear is cancelled, and it is taken again after four beats.
OBSTRUCTED = Script().up_to(
    "17",
    *("Y bell 6", "X bell 6", *CANCEL, "Y bell 1", "X bell 1", "Y bell 4", "X bell 4"),
    *Script().without("1", "3a").lines,
)
