"""Why an attempt passed, or every reason that it did not, in the reader's words."""

from django.utils.translation import gettext, ngettext

from assessments.attempts.upgrades import upgraded_result
from assessments.common.stored_text import said
from assessments.content.formats.results import SeatResult
from assessments.models import Attempt
from blockworks.railway.words import Text


def percent_done(completed: float) -> int:
    """Of an unfinished attempt, which must not be rounded up to the whole."""
    return min(99, round(100 * completed))


def reasons(attempt: Attempt) -> list[str]:
    result, mark = upgraded_result(attempt.result), {"mark": attempt.marked_by.pass_mark}
    if attempt.passed:
        return [gettext("You reached the pass mark of %(mark)s with no critical finding.") % mark]
    if attempt.void:
        void = gettext(
            "The run was cut short, or the other station stopped working, before you could finish. "
            "This attempt is void: it is neither a pass nor a failure."
        )
        return [void, *_how_far(attempt, result)]
    found = []
    if attempt.criticals:
        critical = ngettext(
            "A critical finding fails the attempt, whatever the score.",
            "Critical findings fail the attempt, whatever the score.",
            attempt.criticals,
        )
        found += [critical, *_unauthorised(result)]
    if "vital" in (result.failed_by or ()):
        found.append(_vital(result))
    if "register" in (result.failed_by or ()):
        found.append(_false_register(*result.particulars or (0, 0)))
    if not attempt.finished:
        found += [gettext("The run ended before the drill was finished."), *_how_far(attempt, result)]
    if attempt.began and attempt.score < mark["mark"]:
        found.append(gettext("The score is below the pass mark of %(mark)s.") % mark)
    return found


def _unauthorised(result: SeatResult) -> list[str]:
    """What each act lacked, where a finding says what was needed first."""
    sentences = [
        gettext("You acted without authority (%(rule)s). %(lacking)s")
        % {"rule": each.rule, "lacking": said(lacking)}
        for each in result.counted
        if isinstance(lacking := each.named("lacking"), Text)
    ]
    return list(dict.fromkeys(sentences))


def _vital(result: SeatResult) -> str:
    rules = [each.rule for each in result.counted if each.vital]
    return ngettext(
        "You missed a vital step (%(rules)s). The drill is there to teach it, so the attempt fails whatever the score.",
        "You missed vital steps (%(rules)s). The drill is there to teach them, so the attempt fails whatever the score.",
        len(rules),
    ) % {"rules": ", ".join(dict.fromkeys(rules))}


def _false_register(true: int, due: int) -> str:
    return gettext(
        "The register is mostly false or blank, which fails the attempt whatever the score. "
        "Of its times, private numbers and tokens, you wrote %(true)s of %(due)s truly."
    ) % {"true": true, "due": due}


def _how_far(attempt: Attempt, result: SeatResult) -> list[str]:
    if not attempt.began:
        return [gettext("You had not begun, so there are no marks.")]
    if result.completed is not None:
        done = gettext("You had done %(percent)s%% of your part, and the score is out of the whole drill.")
        return [done % {"percent": percent_done(result.completed)}]
    if attempt.score >= attempt.marked_by.pass_mark:
        return [gettext("The score is only for the part that was worked. A pass needs the whole drill.")]
    return []
