"""The cues that bring a failure about, and those that cure it."""

from typing import Any

from blockworks.railway.words import _

from .failure import Failure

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
FOLLOWING = _(
    "Another train is at your station behind that one. It is in no hurry, and may wait for the next shift."
)
OFFICER, CONTROLLER = _("Assistant Signal and Telecommunication Engineer"), _("Controller")


def _onset(failure: Failure) -> Cues:
    item, stage = failure.item, failure.stage
    # A test that is never made still shows at the first bell.
    tested = [f"X:Y {item['turns']}"] if "turns" in item else [f"X:Y refused {act}" for act in failure.tests]
    shown_by = item.get("shown_by") or stage.get("when")
    when = [shown_by] if shown_by else [f"{each}|X:Y bell" for each in tested]
    facts = [
        f"set-fact name=cause value={item['cause']}",
        f"set-fact name=authority value={item['resume']}",
    ]
    instead = (
        ["put-off train=first", f"bring train={failure.train}"]
        if failure.train not in ("first", "second")
        else []
    )
    facts += [] if item.get("danger") else instead
    symptom = {
        "when": when,
        "delay": item.get("delay", 0),
        "at": failure.end,
        "do": [f'fail dead="{" ".join(item.get("dead", []))}"', *facts, *item.get("strike", [])],
        **({} if item.get("silent") else {"says": item["symptom"], "who": item.get("who", "")}),
    }
    cues: Cues = {
        "armed": {"at": failure.end, "heard_at": [], "do": item.get("arm", [])},
        "symptom": symptom,
    }
    if item.get("danger"):
        cues["next-train"] = {"when": [f"{failure.end} say failed"], "at": "X:Y", "do": instead}
    if item.get("lost"):
        cues["reported"] = {"when": [f"{failure.end} say failed"], "at": failure.end, "heard_at": BOTH}
        cues["dropped"] = {
            "when": ["X:Y movement arrived"],
            "at": failure.end,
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
    if failure.train == "second":
        cues["next-train"] = {
            "when": [f"{failure.end} say failed"],
            "at": "X:Y",
            "do": ["put-off train=first", "bring train=second"],
        }
    if failure.following:
        cues["following"] = {
            "when": ["X:Y paper give", "X:Y movement section"],
            "in_order": True,
            "at": "X:Y",
            "who": CONTROLLER,
            "says": FOLLOWING,
            "do": [f"bring train={failure.following}", f"make-ready train={failure.following}"],
        }
    return cues


def _cure(failure: Failure) -> Cues:
    item, technician = failure.item, failure.item["technician"]
    done = ["X:Y paper give", "X:Y say arrived" if item.get("special") else "Y:X say arrived"]
    done = (
        [f"{failure.end} say suspend"] if item.get("no_train") else done + failure.drill.get("and_after", [])
    )
    cues: Cues = {}
    if item.get("special"):
        cues["turns-back"] = {
            "when": ["X:Y movement section"],
            "delay": 80,
            "at": "X:Y",
            "do": [f"go train={failure.train} back=yes"],
        }
    if failure.custody:
        words = WANTS_TOKEN if "token" in failure.custody else WANTS_KEY
        cues["comes"] = {
            "when": done,
            "in_order": True,
            "delay": 20,
            "at": failure.end,
            "who": technician,
            "says": words,
        }
        done = [
            f"{failure.end} " + ("token surrender" if each == "token" else f"lock-key {each} give")
            for each in failure.custody
        ]
    cure = {
        "when": done,
        "in_order": not failure.custody,
        "delay": 40,
        "at": failure.end,
        "heard_at": BOTH,
        "who": technician,
    }
    repair = [*item.get("clear", []), "restore"]
    if item["resume"] == "officer":
        cues["repaired"] = {**cure, "says": AWAITING, "do": repair}
        cure |= {
            "when": [f"{failure.end} cue repaired"],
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


def cues(failure: Failure) -> Cues:
    return _onset(failure) | _cure(failure)
