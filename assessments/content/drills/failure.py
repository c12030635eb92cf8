"""A circumstance placed in a drill: its stage, its end, and the train that it puts on paper."""

from msgspec.structs import replace

from assessments.content import folders, tables
from assessments.content.formats.drills import DrillWorking, Story
from assessments.content.formats.faults import Circumstance, Stage
from blockworks.datafiles import combined, load


def stages(family: str) -> dict[str, Stage]:
    return load(folders.of_book(family) / "failure-stages.yaml", dict[str, Stage])


class Failure:
    def __init__(self, drill: Story, family: str, item: Circumstance) -> None:
        self.drill, self.family, self.item = drill, family, item
        self.manifest = folders.manifest(family)
        self.stage = combined(Stage, stages(family)[item.stage], item)
        self.between = ("X", "Y") if item.at == "X" else ("Y", "X")
        self.end = ":".join(self.between)
        self.custody = (item.custody,) if isinstance(item.custody, str) else item.custody or ()
        self.tests = {step.do: step.step for step in tables.table(f"{family}/checks").steps if step.refused}
        # The train that goes on paper.
        self.train = (
            item.special or item.on_ticket or ("second" if self.stage.gone or self.stage.cancel else "first")
        )
        # The train that comes up behind that one, so that a second ticket can be written.
        spare = "second" if self.train == "first" else "" if self.stage.gone else "first"
        self.following = spare if spare in (drill.trains or ()) and not item.no_train else ""

    def from_book(self, working: DrillWorking) -> DrillWorking:
        """The same working of one of the rule book's own tables, with the family's changes to that."""
        if changes := self.manifest.table_changes.get(working.table):
            working = replace(working, change=(working.change or {}) | changes)
        return replace(working, table=tables.qualified(working.table, self.family))
