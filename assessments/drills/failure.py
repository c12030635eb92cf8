"""A circumstance, made into the cues that bring it about and the workings that answer it.

The run goes by the book up to the circumstance's stage. Then come the suspension, the train already in the section
if there is one, a train worked on paper, and the resumption.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from assessments import procedures
from blockworks.railway.words import _

from . import circumstances

Data = Mapping[str, Any]
Cues = dict[str, dict[str, Any]]

BOTH = ["X:Y", "Y:X"]
HELD_BACK = _("Train %(first)s is to stay where it is. Cancel its line clear.")
WANTS_TOKEN = _("I have come about the failure. I will take the token from you.")
WANTS_KEY = _("I have come about the failure. I will take the key from you.")
RECTIFIED = _("I have put the fault right and tested the instruments. You may resume block working.")
PHASED = _(
    "The token is not to be found. I have phased and tested the instruments, and you may resume block working."
)
AWAITING = _("I have put the fault right and my tests are good, but this is one for the officer to certify.")
CERTIFIED = _("I have examined the instruments myself. You have my authority to resume block working.")
OFFICER, CONTROLLER = _("Assistant Signal and Telecommunication Engineer"), _("Controller")


class Failure:
    def __init__(self, drill: Data, family: str, item: Data) -> None:
        self.drill, self.family, self.item = drill, family, item
        self.stage: Data = {**procedures.read(Path(__file__).with_name("stages.yaml"))[item["stage"]], **item}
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

    def _role(self, letter: str) -> str:
        return "X" if letter == self.item["at"] else "Y"

    def _shunt_keys(self, step: str) -> list[str]:
        """That step, for each role whose shunt key stays in the instrument."""
        out = self.stage.get("shunt_key", []) if self.family != "neale" else []
        return [f"{step}{self._role(letter).lower()}" for letter in "XY" if letter not in out]

    def _before(self) -> list[Data]:
        stage, turns = self.stage, self.item.get("turns")
        # Once a test has failed, the others no longer matter.
        tests = {
            id: {"refused": None} if act == turns else {"optional": True} for act, id in self.tests.items()
        }
        workings: list[Data] = [
            {"table": "checks", "change": tests | {"0": {"optional": True}} if turns else {}}
        ]
        if part := {key: stage[key] for key in ("to", "tries", "without") if key in stage}:
            workings.append({"table": "send-train", "train": "first", **part})
        if "cancel" in stage:
            workings += [
                {"table": "india/held-back"},
                {"table": "cancel", "train": "first", **stage["cancel"]},
            ]
        return workings

    def _suspension(self) -> Data:
        item, dead = self.item, self.item.get("dead", [])
        lever = self.stage.get("lever") or item.get("turns") == "signal lss off"
        wanted = {
            "1x": lever and item["at"] == "X",
            "1y": lever and item["at"] == "Y",
            "2a": "token" in self.custody,
        }
        wanted |= {
            "2b": "tgt" in self.custody,
            "2c": "tcf" in self.custody,
            "3a": bool(dead),
            "3b": len(dead) > 1,
        }
        wanted |= {"6": item.get("accident"), "7": item.get("trolley"), "symptom": not item.get("danger")}
        without = (
            [id for id, needed in wanted.items() if not needed]
            + self._shunt_keys("8a")
            + self._shunt_keys("8b")
        )
        change = {"4": {"rule": item["rule"], **({"within": None} if item.get("danger") else {})}}
        return {
            "name": "suspend",
            "table": "india/suspend",
            "between": self.between,
            "without": without,
            "change": change,
        }

    def _trains(self) -> list[Data]:
        item, stage, workings = self.item, self.stage, list[Data]()
        if stage.get("gone") or item.get("stray"):
            way = {"train": "stray", "between": ["Y", "X"]} if item.get("stray") else {"train": "first"}
            part = {"from": {"home": "2", "checked": "4"}.get(stage.get("in", ""), "")}
            workings.append({"table": "india/see-it-in", "beside": True, **way, **part})
        workings += self.drill.get("meanwhile", [])
        if item.get("special"):
            change = {"3": {"do": f"form {item['form']}"}} if "form" in item else {}
            workings.append({"table": "india/special-train", "train": self.train, "change": change})
        elif not item.get("no_train"):
            without = [] if item.get("t369") else ["6a", "6b"]
            change = {} if self.family == "neale" else {id: {"rule": "GR 3.70"} for id in ("6a", "6b")}
            workings.append(
                {"table": "india/paper-line-clear", "train": self.train, "without": without, "change": change}
            )
        return [*workings, *self.drill.get("then_on_paper", [])]

    def _resumption(self) -> Data:
        item = self.item
        wanted = {
            "comes": self.custody,
            "1a": "token" in self.custody,
            "1b": "tgt" in self.custody,
            "1c": "tcf" in self.custody,
        }
        wanted |= {"repaired": item["resume"] == "officer"}
        without = [id for id, needed in wanted.items() if not needed] + self._shunt_keys("5")
        change = {"2": {"rule": item["resuming"]}}
        return {"table": "india/resume", "between": self.between, "without": without, "change": change}

    def workings(self) -> list[Data]:
        danger = self.drill.get("danger", [])
        lost = (
            [{"table": "lost-token", "between": self.between, "beside": True}]
            if self.item.get("lost")
            else []
        )
        return [
            *self._before(),
            *danger,
            self._suspension(),
            *lost,
            *self._trains(),
            self._resumption(),
            *self.drill.get("then", []),
        ]

    def _onset(self) -> Cues:
        item, stage = self.item, self.stage
        # A test that is never made still shows at the first bell.
        tested = [f"X:Y {item['turns']}"] if "turns" in item else [f"X:Y refused {act}" for act in self.tests]
        shown_by = item.get("shown_by") or stage.get("when")
        when = [shown_by] if shown_by else [f"{each}|X:Y bell" for each in tested]
        facts = [
            f"set-fact name=cause value={item['cause']}",
            f"set-fact name=authority value={item['resume']}",
        ]
        instead = (
            ["put-off train=first", f"bring train={self.train}"]
            if self.train not in ("first", "second")
            else []
        )
        facts += [] if item.get("danger") else instead
        symptom = {
            "when": when,
            "delay": item.get("delay", 0),
            "at": self.end,
            "do": [f'fail dead="{" ".join(item.get("dead", []))}"', *facts, *item.get("strike", [])],
            **({} if item.get("silent") else {"says": item["symptom"], "who": item.get("who", "")}),
        }
        cues: Cues = {
            "armed": {"at": self.end, "heard_at": [], "do": item.get("arm", [])},
            "symptom": symptom,
        }
        if item.get("danger"):
            cues["next-train"] = {"when": [f"{self.end} say failed"], "at": "X:Y", "do": instead}
        if item.get("lost"):
            cues["reported"] = {"when": [f"{self.end} say failed"], "at": self.end, "heard_at": BOTH}
            cues["dropped"] = {
                "when": ["X:Y movement arrived"],
                "at": self.end,
                "heard_at": [],
                "do": ["move-token place=lost"],
            }
        # Only a refusal once the cue for it has come is the fault's doing.
        if stage.get("by_lock"):
            ready = {"offered": "X:Y bell 2", "lever": "X:Y indication tgt", "cancelling": "X:Y bell 5"}
            symptom |= {"when": [ready.get(item["stage"], "X:Y movement arrived"), *when], "in_order": True}
        if "cancel" in stage:
            cues["held-back"] = {
                "when": ["X:Y handle tgt|X:Y indication tgt"],
                "at": "X:Y",
                "who": CONTROLLER,
                "says": HELD_BACK,
            }
        if self.train == "second":
            last = "Y:X say arrived" if stage.get("gone") else f"{self.end} say failed"
            cues["next-train"] = {
                "when": [last],
                "at": "X:Y",
                "do": ["put-off train=first", "bring train=second"],
            }
        return cues

    def _cure(self) -> Cues:
        item, technician = self.item, self.item["technician"]
        done = ["X:Y paper give", "X:Y say arrived" if item.get("special") else "Y:X say arrived"]
        done = [f"{self.end} say suspend"] if item.get("no_train") else done + self.drill.get("and_after", [])
        cues: Cues = {}
        if item.get("special"):
            cues["turns-back"] = {
                "when": ["X:Y movement section"],
                "delay": 80,
                "at": "X:Y",
                "do": [f"go train={self.train} back=yes"],
            }
        if self.custody:
            words = WANTS_TOKEN if "token" in self.custody else WANTS_KEY
            cues["comes"] = {
                "when": done,
                "in_order": True,
                "delay": 20,
                "at": self.end,
                "who": technician,
                "says": words,
            }
            done = [
                f"{self.end} " + ("token surrender" if each == "token" else f"lock-key {each} give")
                for each in self.custody
            ]
        cure = {
            "when": done,
            "in_order": not self.custody,
            "delay": 40,
            "at": self.end,
            "heard_at": BOTH,
            "who": technician,
        }
        repair = [*item.get("clear", []), "restore"]
        if item["resume"] == "officer":
            cues["repaired"] = {**cure, "says": AWAITING, "do": repair}
            cure |= {
                "when": [f"{self.end} cue repaired"],
                "delay": 90,
                "who": OFFICER,
                "says": CERTIFIED,
                "do": ["authorise"],
            }
        elif item["resume"] == "self":
            cure |= {"who": "", "says": item["cleared"], "do": [*repair, "authorise"]}
        elif item.get("lost") and not item.get("returned"):
            notice = ["move-token", f"post-notice form=lost-token-{item['book']}"]
            cure |= {"says": PHASED, "do": [*repair, *notice, "authorise"]}
        else:
            cure |= {"says": RECTIFIED, "do": [*repair, "authorise"]}
        return cues | {"cleared": cure}

    def cues(self) -> Cues:
        return self._onset() | self._cure()


def composed(drill: Data, family: str, item: Data | None) -> dict[str, Any]:
    """The drill with this circumstance in it, or with none."""
    if item is None:
        return {**drill, "workings": [{"table": "checks"}, {"table": "send-train", "train": "first"}]}
    failure = Failure(drill, family, item)
    revealed = circumstances.revealed(item)
    cues = {
        name: cue | {"who": item["technician"]} if cue.get("who") == "technician" else cue
        for name, cue in drill.get("cues", {}).items()
    }
    return {**drill, "workings": failure.workings(), "cues": failure.cues() | cues, "fault": revealed}
