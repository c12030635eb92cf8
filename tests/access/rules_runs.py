"""The course, and a run's own pages and socket."""

from assessments.content.drills import catalogue
from blockworks.live import retries, runs, seats
from tests.access.rule import ANYONE, INSTRUCTORS, OWNER, OWNER_AND_STAFF, STAFF, Rule
from tests.access.world import DRILL


def run(world):
    return [world.run.pk]


def seat(world):
    return [world.run.pk, "X"]


def open_invitation(world):
    """Whoever is given the code of a run outside any class may join it."""
    return [runs.create(catalogue.build(DRILL, 7, {})).code]


def ended_retry(world):
    retry = retries.create(world.ended_run, 0, ["X"])
    seats.take(retry, "X", seats.Visitor(user=world.owner), world.owner.name)
    runs.end(retry)
    return [retry.pk, "X"]


RULES = {
    "home": Rule(ANYONE),
    "start": Rule(ANYONE, post={"drill": DRILL}),
    "bell-timing": Rule(ANYONE, post={"timing": "relaxed"}),
    "course": [Rule(ANYONE), Rule(ANYONE, lambda world: ["neale-ball"])],
    "drill": Rule(ANYONE, lambda world: [DRILL]),
    "procedures": Rule(ANYONE),
    "procedure": Rule(ANYONE, lambda world: ["neale/send-train"]),
    "authorities": [Rule(ANYONE, lambda world: ["india"]), Rule(ANYONE, lambda world: ["britain"])],
    "coverage": Rule(ANYONE),
    "tour": Rule(ANYONE, lambda world: ["neale-ball"]),
    "bell-trainer": Rule(ANYONE, lambda world: ["india"]),
    "suspend-round": Rule(ANYONE, lambda world: ["neale-ball"]),
    "join-by-code": Rule(ANYONE),
    "join": Rule(ANYONE, open_invitation),
    "history": Rule(ANYONE),
    "results": Rule(INSTRUCTORS),
    "run": Rule(OWNER_AND_STAFF, run),
    "both": Rule(OWNER_AND_STAFF, run),
    "again": Rule(OWNER_AND_STAFF, lambda world: [world.ended_run.pk], post={}),
    "retry": Rule(OWNER, lambda world: [world.ended_run.pk, "X"], post={"event": 0}),
    "carry-on": Rule(OWNER, seat, post={}),
    "relax-timing": Rule(OWNER, seat, post={}),
    "transcript": Rule(OWNER_AND_STAFF, lambda world: [world.ended_run.pk]),
    "debrief": [
        Rule(OWNER_AND_STAFF, lambda world: [world.ended_run.pk, "X"]),
        Rule(OWNER_AND_STAFF, ended_retry),
    ],
    "desk": [Rule(OWNER_AND_STAFF, seat), Rule(STAFF, lambda world: [world.run.pk, "Y"])],
    "register-page": Rule(OWNER_AND_STAFF, seat),
    "register-pdf": Rule(OWNER_AND_STAFF, seat),
    "seat-robot": Rule(OWNER, lambda world: [world.run.pk, "Y"], post={}),
}

SOCKETS = {
    "ws/runs/<uuid:run_id>/<str:seat>/": [
        Rule(OWNER_AND_STAFF, lambda world: f"/ws/runs/{world.run.pk}/X/"),
        Rule(STAFF, lambda world: f"/ws/runs/{world.run.pk}/Y/"),
    ]
}
