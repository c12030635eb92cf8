from tests.access.rule import ADMINISTRATOR, ANYONE, INSTRUCTORS, SIGNED_IN, STAFF, Rule


def group(world):
    return [world.group.pk]


def member(world):
    world.group.entrusted.add(world.owner)
    return [world.group.pk, world.owner.pk]


RULES = {
    "sign-in": Rule(ANYONE),
    "sign-out": Rule(ANYONE, post={}),
    "language": Rule(ANYONE, post={"language": "en"}),
    "sign-up": Rule(ANYONE),
    "setup": Rule(ANYONE, lambda world: ["spent"]),
    "change-password": Rule(SIGNED_IN),
    "first-password": Rule(SIGNED_IN),
    "people": [Rule(ADMINISTRATOR), Rule(ADMINISTRATOR, post={"staff_number": "I9", "name": "New"})],
    "person": Rule(ADMINISTRATOR, lambda world: [world.owner.pk]),
    "person-reset": Rule(ADMINISTRATOR, lambda world: [world.owner.pk], post={}),
    "classes": [Rule(INSTRUCTORS), Rule(INSTRUCTORS, post={"name": "New"})],
    "class-roster": [Rule(STAFF, group), Rule(STAFF, group, post={"staff_number": "T9", "name": "New"})],
    "class-details": [Rule(STAFF, group), Rule(STAFF, group, post={"colleague": "I2"})],
    "class-remove-instructor": Rule(STAFF, lambda world: [world.group.pk, world.instructor.pk], post={}),
    "class-slips": Rule(STAFF, group, post={}),
    "roster-import": Rule(STAFF, group),
    "roster-confirm": Rule(STAFF, group, post={}),
    "roster-trainee": Rule(STAFF, member),
    "roster-reset": Rule(STAFF, member, post={}),
    "roster-remove": Rule(STAFF, member, post={}),
}
