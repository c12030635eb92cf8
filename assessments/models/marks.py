"""How an attempt's marks are named, shown and ranked, on every page and in every file."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from django.utils.translation import gettext as _


@dataclass(frozen=True)
class Marks:
    score: int
    procedure: int
    register: int
    passed: bool
    finished: bool
    criticals: int
    began: bool = True
    void: bool = False
    # The foremost of the scorer's reasons for not passing.
    cause: str = ""

    @classmethod
    def of(cls, stored: Mapping[str, Any]) -> "Marks":
        return cls(**{name: stored[name] for name in COLUMNS if name in stored})

    @property
    def counts(self) -> bool:
        """Whether its figures are listed, charted, averaged and exported."""
        return self.began and not self.void

    @property
    def rank(self) -> tuple[bool, bool, bool, bool, int]:
        """The score comes last: a critical finding fails any, and the first scorer gave 100 for one right beat."""
        return self.passed, self.finished, not self.void, self.began, self.score

    @property
    def tone(self) -> str:
        return "passed" if self.passed else "void" if self.void else "failed"

    @property
    def outcome(self) -> str:
        if self.passed:
            return _("Passed")
        if self.void:
            return _("Void")
        if self.criticals:
            return _("Critical finding")
        if not self.began:
            return _("Not begun")
        if self.cause == "vital":
            return _("Vital step missed")
        if not self.finished:
            return _("Not finished")
        return _("Register mostly false") if self.cause == "register" else _("Below the pass mark")


# Each is a field of `Attempt` too, so that a list need not load the result.
COLUMNS = tuple(field.name for field in fields(Marks))
