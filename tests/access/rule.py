"""Who may use a route. Each rules_*.py beside this has `RULES = {url name: Rule, or a list of them}`.

    "class-rename": Rule(STAFF, lambda world: [world.group.pk], post={"name": "New"})

A file may also have `SOCKETS = {the socket's route as written: Rule}`, whose `args` gives the path.
"""

from collections.abc import Callable
from dataclasses import dataclass

# The owner and the other trainee are classmates. The outsider instructs another class.
CAST = ("guest", "owner", "other", "instructor", "outsider", "administrator")

ANYONE = frozenset(CAST)
SIGNED_IN = ANYONE - {"guest"}
ADMINISTRATOR = frozenset({"administrator"})
STAFF = ADMINISTRATOR | {"instructor"}
INSTRUCTORS = STAFF | {"outsider"}
OWNER = frozenset({"owner"})
OWNER_AND_STAFF = OWNER | STAFF


@dataclass(frozen=True)
class Rule:
    """Everyone not in `allowed` must get a 403, a 404 or the sign-in page, and change nothing.

    `args` takes the `World` and may make whatever rows it needs. With `post` (a dict, or a function of the
    world that gives one) the route is tried by POST. `query` is the same for a GET.
    """

    allowed: frozenset | set
    args: Callable = lambda world: []
    post: dict | Callable | None = None
    query: dict | Callable | None = None
