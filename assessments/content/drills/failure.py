"""A circumstance placed in a drill: its stage, its end, and the train that it puts on paper."""

from collections.abc import Mapping
from typing import Any

from assessments.content import folders, procedures
from blockworks import instruments
from blockworks.datafiles import read

Data = Mapping[str, Any]


class Failure:
    def __init__(self, drill: Data, family: str, item: Data) -> None:
        self.drill, self.family, self.item = drill, family, item
        self.manifest = instruments.families()[family].manifest
        self.stage: Data = {**read(folders.of_book(family) / "failure-stages.yaml")[item["stage"]], **item}
        self.between = ["X", "Y"] if item["at"] == "X" else ["Y", "X"]
        self.end = ":".join(self.between)
        custody = item.get("custody", [])
        self.custody: list[str] = [custody] if isinstance(custody, str) else custody
        self.tests = {
            step["do"]: step["step"]
            for step in procedures.table(f"{family}/checks")["steps"]
            if step.get("refused")
        }
        # The train that goes on paper.
        self.train = (
            item.get("special")
            or item.get("on_ticket")
            or ("second" if self.stage.get("gone") or "cancel" in self.stage else "first")
        )
        # The train that comes up behind that one, so that a second ticket can be written.
        spare = "second" if self.train == "first" else "" if self.stage.get("gone") else "first"
        self.following = spare if spare in drill["trains"] and not item.get("no_train") else ""

    def working(self, table: str, **keys: Any) -> Data:
        """A working of one of the rule book's own tables."""
        if changes := self.manifest.table_changes.get(table):
            keys["change"] = keys.get("change", {}) | changes
        return {"table": f"{self.manifest.book}/{table}", **keys}
