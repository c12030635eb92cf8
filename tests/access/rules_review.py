from assessments.attempts.current_marks import keys
from assessments.instructor.review import amending, rescoring
from assessments.instructor.review.forms import AddForm
from assessments.scoring.assess import default_rubric
from tests.access.rule import OWNER, OWNER_AND_STAFF, STAFF, Rule

ADDED = {"kind": "procedure minor", "happened": "Left the office.", "reason": "Seen"}
FIGURES = {"minor": 1, "major": 5, "pass_mark": 60, "procedure": 50, "register": 50, "reason": "Gentler"}


def group(world):
    return [world.group.pk]


def run(world):
    return [world.ended_run.pk]


def amended(world):
    if not world.attempt.amendments.exists():
        form = AddForm(world.ended_run, ADDED | {"happened": "Was asleep."})
        assert form.is_valid()
        amending.add(world.attempt.pk, form.finding(), world.instructor, "Seen")
        world.attempt.refresh_from_db()
    return [world.ended_run.pk, "X"]


def about_a_finding(action):
    def fields(world):
        amended(world)
        return {"action": action, "key": keys(world.attempt.result["findings"])[-1], "reason": "Because"}

    return fields


def a_rescoring(world):
    job = rescoring.create(
        [world.attempt.pk], group=world.group, by=world.instructor, rubric=default_rubric()
    )
    rescoring.work(job.pk)
    return [world.group.pk, job.pk]


RULES = {
    "replay": Rule(OWNER_AND_STAFF, run),
    "replay-recording": Rule(OWNER_AND_STAFF, run),
    "replay-desk": Rule(OWNER_AND_STAFF, lambda world: [*run(world), "Y"]),
    "review-finding": [
        Rule(OWNER, amended, post=about_a_finding("query")),
        Rule(STAFF, amended, post=about_a_finding("waive")),
    ],
    "review-add": Rule(STAFF, amended, post=ADDED),
    "review-earlier": Rule(OWNER_AND_STAFF, lambda world: [*amended(world), 1]),
    "class-review": Rule(STAFF, group),
    "class-rubric": [Rule(STAFF, group), Rule(STAFF, group, post=FIGURES | default_rubric()["seconds"])],
    "class-rescore": Rule(STAFF, group),
    "class-rescoring": [Rule(STAFF, a_rescoring), Rule(STAFF, a_rescoring, post={"action": "apply"})],
}
