"""The cues that bring a failure about, and those that cure it."""

from msgspec.structs import replace

from blockworks.railway.words import _

from ..formats.drills import DrillCue
from .failure import Failure

BOTH = ("X:Y", "Y:X")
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


def _instead(failure: Failure) -> tuple[str, ...]:
    """The effects that put a special train in the place of the waiting one."""
    is_special = failure.train not in ("first", "second")
    return ("put-off train=first", f"bring train={failure.train}") if is_special else ()


def _symptom(failure: Failure) -> DrillCue:
    item, stage = failure.item, failure.stage
    # A test that is never made still shows at the first bell.
    tested = [f"X:Y {item.turns}"] if item.turns else [f"X:Y refused {act}" for act in failure.tests]
    shown_by = item.shown_by or stage.when
    when = (shown_by,) if shown_by else tuple(f"{each}|X:Y bell" for each in tested)
    effects = (
        f'fail dead="{" ".join(item.dead or ())}"',
        f"set-fact name=cause value={item.cause}",
        f"set-fact name=authority value={item.resume}",
        *(() if item.danger else _instead(failure)),
        *(item.strike or ()),
    )
    symptom = DrillCue(when=when, delay=item.delay or 0, at=failure.end, do=effects)
    if not item.silent:
        symptom = replace(symptom, says=item.symptom, who=item.who or "")
    # Only a refusal once the cue for it has come is the fault's doing.
    if stage.by_lock:
        ready = {"offered": "X:Y bell 2", "lever": "X:Y indication tgt", "cancelling": "X:Y bell 5"}
        symptom = replace(symptom, when=(ready.get(item.stage, "X:Y movement arrived"), *when), in_order=True)
    return symptom


def _onset(failure: Failure) -> dict[str, DrillCue]:
    item, end, far = failure.item, failure.end, ":".join(reversed(failure.end.split(":")))
    # Words said before the symptom may be taken back, so they move no train until the suspension is acknowledged.
    declared = (f"{end} cue symptom|{end} say suspend", f"{end} say failed|{far} say suspend-ack")
    cues = {"armed": DrillCue(at=failure.end, heard_at=(), do=item.arm or ()), "symptom": _symptom(failure)}
    if item.danger:
        cues["next-train"] = DrillCue(when=declared, in_order=True, at="X:Y", do=_instead(failure))
    if item.lost:
        cues["reported"] = DrillCue(when=declared, in_order=True, at=failure.end, heard_at=BOTH)
        cues["dropped"] = DrillCue(
            when=("X:Y movement arrived",), at=failure.end, heard_at=(), do=("move-token place=lost",)
        )
    if failure.stage.cancel:
        cues["held-back"] = DrillCue(
            when=("X:Y handle tgt|X:Y indication tgt",), at="X:Y", who=CONTROLLER, says=HELD_BACK
        )
    if failure.train == "second":
        cues["next-train"] = DrillCue(
            when=declared, in_order=True, at="X:Y", do=("put-off train=first", "bring train=second")
        )
    if failure.following:
        cues["following"] = DrillCue(
            when=("X:Y paper give", "X:Y movement section"),
            in_order=True,
            at="X:Y",
            who=CONTROLLER,
            says=FOLLOWING,
            do=(f"bring train={failure.following}", f"make-ready train={failure.following}"),
        )
    return cues


def _cure(failure: Failure) -> dict[str, DrillCue]:
    item, cues = failure.item, {}
    arrived = "X:Y say arrived" if item.special else "Y:X say arrived"
    done = ("X:Y paper give", arrived, *(failure.drill.and_after or ()))
    if item.no_train:
        done = (f"{failure.end} say suspend",)
    if item.special:
        cues["turns-back"] = DrillCue(
            when=("X:Y movement section",), delay=80, at="X:Y", do=(f"go train={failure.train} back=yes",)
        )
    if failure.custody:
        words = WANTS_TOKEN if "token" in failure.custody else WANTS_KEY
        cues["comes"] = DrillCue(
            when=done, in_order=True, delay=20, at=failure.end, who=item.technician, says=words
        )
        done = tuple(
            f"{failure.end} " + ("token surrender" if each == "token" else f"lock-key {each} give")
            for each in failure.custody
        )
    is_in_order = not failure.custody or len(failure.custody) == 1
    if failure.custody and is_in_order:
        done = (f"{failure.end} cue comes", *done)
    cure = DrillCue(
        when=done, in_order=is_in_order, delay=40, at=failure.end, heard_at=BOTH, who=item.technician
    )
    repair = (*(item.clear or ()), "restore")
    if item.resume == "officer":
        cues["repaired"] = replace(cure, says=AWAITING, do=repair)
        repaired = (f"{failure.end} cue repaired",)
        cure = replace(cure, when=repaired, delay=90, who=OFFICER, says=CERTIFIED, do=("authorise",))
    elif item.resume == "self":
        cure = replace(cure, who="", says=item.cleared, do=(*repair, "authorise"))
    elif item.lost and not item.returned:
        notice = ("move-token", f"post-notice form=lost-token-{item.book}")
        cure = replace(cure, says=PHASED, do=(*repair, *notice, "authorise"))
    else:
        cure = replace(cure, says=RECTIFIED, do=(*repair, "authorise"))
    return cues | {"cleared": cure}


def cues(failure: Failure) -> dict[str, DrillCue]:
    return _onset(failure) | _cure(failure)
