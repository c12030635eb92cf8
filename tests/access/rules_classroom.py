from assessments.instructor.classroom import assigning
from tests.access.rule import SIGNED_IN, STAFF, Rule
from tests.access.world import DRILL


def group(world):
    return [world.group.pk]


def run(world):
    return [world.run.pk]


def a_round(world):
    made = assigning.assign(world.group, [DRILL], "learn", lambda size: [[world.owner.pk, None]])
    return [world.group.pk, made.pk]


RULES = {
    "my-work": Rule(SIGNED_IN),
    "class-wall": Rule(STAFF, lambda world: [world.run.in_class.group_id]),
    "class-assign": [
        Rule(STAFF, group),
        Rule(STAFF, group, post={"drills": DRILL, "mode": "learn", "pairs": "random"}),
    ],
    "class-order": Rule(STAFF, lambda world: [world.run.in_class.group_id], post={"do": "pause"}),
    "class-swap": Rule(STAFF, a_round, post={}),
    "pair": Rule(STAFF, run),
    "pair-order": Rule(STAFF, run, post={"do": "pause"}),
}
