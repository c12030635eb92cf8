"""Every drill in every variant, and its model run."""

from functools import cache

from assessments.content.drills.catalogue import build, drills
from assessments.robot.demonstrate import Demonstration

EVERY_FORM = [(drill.id, variant) for drill in drills() for variant in drill.variants or [""]]
# The tablet's drills are the ball's own files, so the slower tests take each once.
DISTINCT_FORMS = [form for form in EVERY_FORM if not form[0].startswith("neale-tablet/")]


def snapshot(drill, variant="", seed=None, **options):
    return build(drill, seed, options | ({"variant": variant} if variant else {}))


@cache
def model(drill, variant=""):
    return Demonstration(snapshot(drill, variant)).run()
